package org.cinch.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cinch.Solver;
import org.cinch.cli.report.ProgressTable;
import org.cinch.cli.report.Summary;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Duals;
import org.cinch.result.Result;
import org.cinch.result.SolveException;

/** A solve on behalf of a modelling tool, which takes its answer from a file and shows the log as it is. */
final class ClientSolve {
    private static final double LEAST_FOLLOW_UP_SECONDS = 1;

    private final Runnable beforeSolving;
    private final PrintWriter log;
    private final Solver limited;
    private final Solver unlimited;
    private final double started = ProcessClock.seconds();

    /** Checks the parameters. These tools write a flag as 0 or 1 too. */
    ClientSolve(Streams streams, Runnable beforeSolving, Map<String, String> settings, boolean logs)
            throws UsageException {
        this.beforeSolving = beforeSolving;
        log = logs ? streams.out() : new PrintWriter(Writer.nullWriter());
        Solver withLimits = Console.connect(Solver.standard(), streams);
        Solver withoutLimits = withLimits;
        try {
            for (Map.Entry<String, String> setting : settings.entrySet()) {
                String name = setting.getKey();
                String value = setting.getValue();
                if (withLimits.parameter(name).defaultValue() instanceof Boolean && value.matches("[01]")) {
                    value = Boolean.toString(value.equals("1"));
                }
                withLimits = withLimits.set(name, value);
                withoutLimits = name.startsWith("limits.") ? withoutLimits : withoutLimits.set(name, value);
            }
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        }
        limited = withLimits;
        unlimited = withoutLimits;
    }

    /** The solver with the client's settings. */
    Solver solver() {
        return limited;
    }

    /** Solves a model or its relaxation. The time limit counts from the start of the process. */
    Result solve(Model model, Map<Variable, Double> start, boolean relaxed) {
        Summary.printModel(log, model, ProcessClock.seconds() - started);
        double secondsLeft = Math.max(0, limited.get(Parameters.TIME_LIMIT) - ProcessClock.seconds());
        Solver solver = limited.set(Parameters.TIME_LIMIT, secondsLeft).onProgress(new ProgressTable(log));
        solver = isUseful(start, model) ? solver.startFrom(start) : solver;
        beforeSolving.run();
        try {
            Result result = relaxed ? solver.solveRelaxation(model) : solver.solve(model);
            Summary.printResult(log, result, ProcessClock.seconds());
            return result;
        } finally {
            // An interrupt has done its job, and would now close the channel that the answer is written to.
            Thread.interrupted();
        }
    }

    /** A result that, if it is a MIP's, has the duals of the LP that is left with the best solution's integers. */
    Result withFixedDuals(Model model, Result result) {
        if (result.duals().isPresent() || result.best().isEmpty() || !hasInteger(model.variables())) {
            return result;
        }
        Optional<Duals> duals = followUp(
                result,
                solver -> solver.solveFixed(model, result.best().orElseThrow()).duals());
        return new Result(result.status(), result.solutions(), result.bound(), duals, result.statistics());
    }

    /** For an infeasible LP, the best of the points within the bounds that violate the rows least in sum. */
    Optional<Solution> leastInfeasible(Model model, Result result) {
        return hasInteger(model.variables())
                ? Optional.empty()
                : followUp(
                        result,
                        solver -> solver.repair(model, row -> 1, variable -> Double.POSITIVE_INFINITY)
                                .solution());
    }

    /** An addition to the answer may take as long as the solve did, and its failure must not cost the answer. */
    private <T> Optional<T> followUp(Result result, Function<Solver, Optional<T>> question) {
        double seconds = Math.max(LEAST_FOLLOW_UP_SECONDS, result.statistics().seconds());
        try {
            return question.apply(unlimited.set(Parameters.TIME_LIMIT, seconds));
        } catch (SolveException failure) {
            log.println("the solve for duals or for a nearest point has failed: " + failure.getMessage());
            return Optional.empty();
        } finally {
            Thread.interrupted();
        }
    }

    /** The tools write zeros for what the user has not set, and a start is completed only from its integers. */
    private static boolean isUseful(Map<Variable, Double> start, Model model) {
        return start.values().stream().anyMatch(value -> value != 0)
                && (start.size() == model.variables().size() || hasInteger(start.keySet()));
    }

    private static boolean hasInteger(Collection<Variable> variables) {
        return variables.stream().anyMatch(Variable::isInteger);
    }
}
