package org.cinch.barrier.quadratic;

import org.cinch.barrier.convex.ConvexProblem;
import org.cinch.barrier.convex.Programs;
import org.cinch.model.Constraint;
import org.cinch.model.QuadraticConstraint;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Settings;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.result.Status;

/**
 * Takes a problem if all its quadratic parts are convex. The barrier solves it without integrality and without all
 * constraints but the linear ones. If that is the whole problem, it is done; otherwise, or if the barrier fails, the
 * search gets the problem in squares around that optimum.
 */
final class ConvexReformulator implements Reformulator {
    @Override
    public Reformulation reformulate(Context context) {
        Problem problem = context.problem();
        boolean isQuadratic = false;
        for (Constraint constraint : problem.constraints()) {
            isQuadratic |= constraint instanceof QuadraticConstraint;
        }
        ConvexProblem convex =
                isQuadratic && !problem.isRigorous() ? ConvexProblem.of(problem, context.effort()) : null;
        if (convex == null) {
            return Reformulation.Verdict.UNCHANGED;
        }
        if (hasEmptyRange(convex)) {
            return Reformulation.Verdict.INFEASIBLE;
        }
        boolean isCurved = convex.objective().columns().length > 0;
        boolean wantsDuals =
                convex.isQuadraticProgram() && convex.objective().linear().size() > 0;
        Reformulation.Solved relaxed = null;
        if ((isCurved || wantsDuals) && context.settings().get(QuadraticPlugins.BARRIER)) {
            relaxed = new ContinuousSolve(convex, context).run();
        }
        if (relaxed != null && convex.isQuadraticProgram()) {
            return relaxed;
        }
        if (relaxed == null && !context.effort().isStopped()) {
            if (isCurved && !hasLinearSolution(context)) {
                return Reformulation.Verdict.INFEASIBLE;
            }
            if (convex.others().isEmpty() && Recession.isUnbounded(convex, context)) {
                return Reformulation.Verdict.UNBOUNDED_IF_FEASIBLE;
            }
        }
        Reformulation squares = new Disaggregation(convex, context).around(relaxed == null ? null : relaxed.values());
        return context.effort().isStopped() ? Reformulation.Verdict.UNCHANGED : squares;
    }

    /** Such a row may have been taken for a definition, which always holds. */
    private static boolean hasEmptyRange(ConvexProblem convex) {
        for (Constraint constraint : convex.problem().constraints()) {
            if (constraint instanceof QuadraticConstraint row
                    && (row.lower() > row.upper() + Tolerances.EPSILON
                            || row.lower() == Double.POSITIVE_INFINITY
                            || row.upper() == Double.NEGATIVE_INFINITY)) {
                return true;
            }
        }
        return false;
    }

    /** The simplex has the last word on infeasibility, so that it means the same as in an LP. */
    private static boolean hasLinearSolution(Context context) {
        Problem linear = Programs.linearPart(context.problem()).build();
        Settings settings = Programs.toTheEnd(context.settings());
        return context.subsolver()
                        .solve(linear, settings, Double.POSITIVE_INFINITY, values -> {})
                        .status()
                != Status.INFEASIBLE;
    }
}
