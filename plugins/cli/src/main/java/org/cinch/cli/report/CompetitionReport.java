package org.cinch.cli.report;

import java.io.PrintWriter;
import org.cinch.format.FormulaReader.Encoding;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Solution;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/** The {@code o}, {@code s} and {@code v} lines of one solve. The values have the cost that was printed last. */
public final class CompetitionReport {
    private final PrintWriter out;
    private final Evaluation evaluation;
    private final Encoding formula;
    private @Nullable Solution best;
    private long bestCost;

    /** A report that has printed nothing yet. */
    public CompetitionReport(PrintWriter out, Evaluation evaluation, Encoding formula) {
        this.out = out;
        this.evaluation = evaluation;
        this.formula = formula;
    }

    /** A log whose lines are comments to the evaluations. */
    public static PrintWriter comments(PrintWriter out) {
        return new PrintWriter(
                new LineWriter(line -> {
                    out.println("c " + line);
                    out.flush();
                }),
                true);
    }

    /** Answers for a file that was refused. */
    public static void printRefusal(PrintWriter out, Evaluation evaluation) {
        out.println("s " + evaluation.refusal());
    }

    /** Answers for a file that could not be read in time. */
    public static void printUnread(PrintWriter out) {
        out.println("s UNKNOWN");
    }

    /** The model to solve. */
    public Model model() {
        return formula.model();
    }

    /** Announces a solution if it is better. By its true cost, an incumbent need not be. */
    public synchronized void offer(Solution solution) {
        long cost = formula.cost().map(exact -> exact.applyAsLong(solution)).orElse(0L);
        if (best == null || (model().sense() == Sense.MINIMIZE ? cost < bestCost : cost > bestCost)) {
            best = solution;
            bestCost = cost;
            if (formula.cost().isPresent()) {
                out.println("o " + cost);
                out.flush();
            }
        }
    }

    /** Prints the status and the best solution. */
    public synchronized void printAnswer(Result result) {
        result.best().ifPresent(this::offer);
        Solution solution = best;
        if (solution == null) {
            out.println(result.status() == Status.INFEASIBLE ? "s UNSATISFIABLE" : "s UNKNOWN");
        } else {
            boolean optimum =
                    result.status() == Status.OPTIMAL && formula.cost().isPresent();
            out.println(optimum ? "s OPTIMUM FOUND" : "s SATISFIABLE");
            evaluation.printValues(out, formula.variableCount(), number -> isTrue(solution, number));
        }
        out.flush();
    }

    private boolean isTrue(Solution solution, int number) {
        return model().variable("x" + number).map(solution::value).orElse(0.0) > 0.5;
    }
}
