package org.cinch.barrier.quadratic;

import java.util.Locale;
import org.cinch.barrier.Barrier;
import org.cinch.barrier.BarrierResult;
import org.cinch.barrier.BarrierStatus;
import org.cinch.barrier.QuadraticProgram;
import org.cinch.barrier.convex.ConvexProblem;
import org.cinch.barrier.convex.Programs;
import org.cinch.barrier.convex.Quadratic;
import org.cinch.parameter.Parameters;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.search.Messages;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a convex problem's objective over its linear rows and bounds, by the barrier.
 *
 * <p>The barrier's tolerances are relative, and those of a solution are not. So an answer counts only if it passes the
 * solution check and its duals show it to be optimal. One that just fails is polished: the barrier solves for the
 * correction to it, whose sides and objective value are near zero.
 */
final class ContinuousSolve {
    /** An answer is worth polishing if the barrier's own gap is below this share. */
    private static final double NEARLY = 1e-3;

    private final ConvexProblem convex;
    private final Problem problem;
    private final Quadratic objective;
    private final Reformulator.Context context;

    /** The barrier's gap is absolute below one, so an objective with small coefficients is multiplied by this. */
    private final double scale;

    ContinuousSolve(ConvexProblem convex, Reformulator.Context context) {
        this.convex = convex;
        this.context = context;
        problem = convex.problem();
        objective = convex.objective();
        double largest = objective.largestCoefficient();
        scale = Math.scalb(1.0, largest == 0 ? 0 : Math.max(0, -Math.getExponent(largest)));
    }

    /** Returns null if there is no optimum, or it has not been found. */
    Reformulation.@Nullable Solved run() {
        KktPoint first = solveFrom(new double[problem.columnCount()]);
        if (first == null || first.isOptimal()) {
            return first == null ? null : solved(first);
        }
        KktPoint second = solveFrom(first.values());
        return second != null && second.isOptimal() ? solved(second) : null;
    }

    private Reformulation.Solved solved(KktPoint optimum) {
        KktPoint snapped = optimum.snapped();
        KktPoint chosen = snapped.isOptimal() ? snapped : optimum;
        objective.addSlopesOfFixed(chosen.values(), chosen.reducedCosts());
        return new Reformulation.Solved(convex.complete(chosen.values()), chosen.duals(), chosen.reducedCosts());
    }

    /** Solves for the step from a point. Returns null unless the barrier gets near an optimum. */
    private @Nullable KktPoint solveFrom(double[] origin) {
        Barrier barrier = new Barrier().threads(context.settings().get(Parameters.THREADS));
        BarrierResult result = Programs.solve(barrier, shifted(origin), context.effort());
        context.messages()
                .send(
                        Messages.Level.INFO,
                        () -> "the barrier ends " + result.status().name().toLowerCase(Locale.ROOT) + " after "
                                + result.iterations() + " iterations");
        double gap = Math.abs(result.objective() - result.dualBound());
        boolean isNear = result.status() == BarrierStatus.FAILED
                && gap <= NEARLY * (1 + Math.abs(result.objective() + scale * objective.value(origin)));
        if (result.status() != BarrierStatus.OPTIMAL && !isNear) {
            return null;
        }
        double[] values = result.values();
        for (int column = 0; column < values.length; column++) {
            values[column] += origin[column];
        }
        double[] duals = result.duals();
        for (int row = 0; row < duals.length; row++) {
            duals[row] /= scale;
        }
        return new KktPoint(convex, context.settings().tolerances(), values, duals);
    }

    private QuadraticProgram shifted(double[] origin) {
        IntDoubleHashMap gradient = objective.gradient(origin);
        double[] cost = new double[origin.length];
        for (int column = 0; column < cost.length; column++) {
            cost[column] = scale * gradient.get(column);
        }
        QuadraticProgram program = Programs.of(problem, cost, objective.hessianByColumn(cost.length, scale));
        for (int column = 0; column < cost.length; column++) {
            program.lower()[column] -= origin[column];
            program.upper()[column] -= origin[column];
        }
        for (int row = 0; row < program.left().length; row++) {
            double activity = problem.rows().get(row).activity(origin);
            program.left()[row] -= activity;
            program.right()[row] -= activity;
        }
        return program;
    }
}
