package org.cinch.flatzinc;

import java.io.PrintWriter;
import java.util.List;
import org.cinch.Solver;
import org.cinch.flatzinc.syntax.Parser;
import org.cinch.flatzinc.translation.Translation;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/** A FlatZinc file that has been read, and can be solved with the output that MiniZinc expects of a solver. */
public final class FlatZinc {
    /** The whole answer if a limit passes before the file has been read. */
    public static final String UNKNOWN = Answer.UNKNOWN;

    private final Translation translation;
    private final Answer answer;
    private final double secondsToRead;

    /**
     * What to print.
     *
     * @param solutions the most solutions of a model without an objective; they differ in their output variables
     * @param intermediate whether to print each improving solution of a model with an objective, or only the last
     * @param statistics whether to end with statistics
     */
    public record Options(long solutions, boolean intermediate, boolean statistics) {
        /** Checks that a solution is wanted. */
        public Options {
            if (solutions < 1) {
                throw new IllegalArgumentException("the number of solutions must be 1 or more, not " + solutions);
            }
        }
    }

    private FlatZinc(Translation translation, double secondsToRead) {
        this.translation = translation;
        this.secondsToRead = secondsToRead;
        answer = new Answer(translation);
        translation.model().setLegend(answer);
        translation.model().markRounded();
    }

    /**
     * Reads a whole file.
     *
     * @param freeSearch whether the search annotations are only a hint
     */
    public static FlatZinc read(TextSource source, boolean freeSearch) throws InputException {
        long started = System.nanoTime();
        Translation translation = new Translation(Parser.parse(source), source, !freeSearch);
        return new FlatZinc(translation, Math.rint((double) (System.nanoTime() - started) / 1e6) / 1000);
    }

    /** The model. Of variables that are equal but for a sign and an offset it has only one, and of fixed ones none. */
    public Model model() {
        return translation.model();
    }

    /**
     * Solves the model, and prints each solution at once.
     *
     * @throws org.cinch.result.SolveException as {@link Solver#solve} does, after the best solution has been printed
     */
    public Result solve(Solver solver, Options options, PrintWriter out) {
        Run run = new Run(options, out);
        Solver started = translation.start().isEmpty() ? solver : solver.startFrom(translation.start());
        Result result =
                translation.hasObjective() || options.solutions() == 1 ? run.findBest(started) : run.list(solver);
        if (options.statistics()) {
            run.print(answer.statistics(result, secondsToRead));
        }
        return result;
    }

    /** One solve. */
    private final class Run {
        private final Options options;
        private final PrintWriter out;
        private long found;

        /** The best solution so far, unless it has been printed. */
        private @Nullable Solution withheld;

        Run(Options options, PrintWriter out) {
            this.options = options;
            this.out = out;
        }

        Result findBest(Solver solver) {
            Result result;
            try {
                result = solver.onIncumbent(this::improve).solve(model());
            } finally {
                release();
            }
            conclude(result.status(), translation.hasObjective() && !translation.isNearAssumedBound(result.bound()));
            return result;
        }

        /** Floats have no end of values, so a list with one of those is never complete. */
        Result list(Solver solver) {
            List<Variable> printed = translation.outputs().variables();
            List<Variable> integers =
                    printed.stream().filter(Variable::isInteger).toList();
            Result result = solver.enumerate(model(), integers, solution -> {
                print(answer.solved(solution));
                return ++found < options.solutions() && !out.checkError();
            });
            conclude(result.status(), integers.size() == printed.size());
            return result;
        }

        private void improve(Solution solution) {
            found++;
            withheld = solution;
            if (options.intermediate() || !translation.hasObjective()) {
                release();
            }
        }

        private void release() {
            if (withheld != null) {
                print(answer.solved(withheld));
                withheld = null;
            }
        }

        private void conclude(Status status, boolean canComplete) {
            if (status == Status.INFEASIBLE) {
                print(answer.infeasible());
            } else if (status == Status.UNBOUNDED) {
                print(Answer.UNBOUNDED);
            } else if (status == Status.OPTIMAL && canComplete) {
                print(Answer.COMPLETE);
            } else if (found == 0) {
                print(answer.undecided());
            }
        }

        private void print(String lines) {
            out.print(lines + '\n');
            out.flush();
        }
    }
}
