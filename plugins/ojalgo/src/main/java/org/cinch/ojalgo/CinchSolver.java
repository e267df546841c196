package org.cinch.ojalgo;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Solves ojAlgo's linear, mixed-integer and convex quadratic models.
 *
 * <pre>{@code
 * ExpressionsBasedModel.addIntegration(CinchSolver.INTEGRATION);
 * }</pre>
 *
 * <p>A solve that stops at a limit is {@code FEASIBLE} if it has a solution, and else {@code UNEXPLORED}. One that
 * can't be done throws what {@link org.cinch.Solver#solve} does.
 */
public final class CinchSolver implements Optimisation.Solver {
    /** Takes every model, and solves it under the model's options. */
    public static final ExpressionsBasedModel.Integration<CinchSolver> INTEGRATION =
            integration(UnaryOperator.identity());

    private final ModelCopy copy;
    private final Optimisation.Options options;
    private final org.cinch.Solver standard;
    private final UnaryOperator<org.cinch.Solver> configuration;

    private CinchSolver(
            ExpressionsBasedModel model, org.cinch.Solver standard, UnaryOperator<org.cinch.Solver> configuration) {
        copy = new ModelCopy(model);
        options = model.options;
        this.standard = standard;
        this.configuration = configuration;
    }

    /** As {@link #INTEGRATION}, with changes to the solver that override the model's options. */
    public static ExpressionsBasedModel.Integration<CinchSolver> integration(
            UnaryOperator<org.cinch.Solver> configuration) {
        org.cinch.Solver standard = org.cinch.Solver.standard();
        return new ExpressionsBasedModel.Integration<>() {
            @Override
            public CinchSolver build(ExpressionsBasedModel model) {
                return new CinchSolver(model, standard, configuration);
            }

            @Override
            public boolean isCapable(ExpressionsBasedModel model) {
                return true;
            }

            /** Without a candidate, ojAlgo would make one up from the bounds. */
            @Override
            public Optimisation.@Nullable Result prepareSolverCandidate(
                    Optimisation.@Nullable Result candidate, ExpressionsBasedModel model) {
                return candidate;
            }
        };
    }

    /**
     * Solves the model. A MIP starts from the candidate, or else from its variables' values if all integers have one.
     */
    @Override
    public Optimisation.Result solve(Optimisation.@Nullable Result candidate) {
        org.cinch.Solver solver = Limits.apply(options, copy.hasIntegers(), standard);
        Map<Variable, Double> start = copy.start(candidate);
        solver = start.isEmpty() ? solver : solver.startFrom(start);
        if (options.logger_appender != null
                && options.logger_solver != null
                && options.logger_solver.isInstance(this)) {
            solver =
                    solver.onIncumbent(best -> options.logger_appender.println("Cinch: objective " + best.objective()));
        }
        org.cinch.result.Result result = configuration.apply(solver).solve(copy.model);

        double[] values = new double[copy.variables.size()];
        result.best().ifPresent(best -> Arrays.setAll(values, index -> best.value(copy.variables.get(index))));
        double objective = result.best().map(Solution::objective).orElse(Double.NaN);
        Optimisation.Result answer = Optimisation.Result.of(objective, state(result), values);
        return result.duals()
                .map(duals -> Multipliers.attach(answer, copy, duals))
                .orElse(answer);
    }

    private static Optimisation.State state(org.cinch.result.Result result) {
        return switch (result.status()) {
            case OPTIMAL, GAP_LIMIT -> Optimisation.State.OPTIMAL;
            case INFEASIBLE -> Optimisation.State.INFEASIBLE;
            case UNBOUNDED -> Optimisation.State.UNBOUNDED;
            case TIME_LIMIT, NODE_LIMIT, MEMORY_LIMIT, INTERRUPTED ->
                result.best().isPresent() ? Optimisation.State.FEASIBLE : Optimisation.State.UNEXPLORED;
        };
    }
}
