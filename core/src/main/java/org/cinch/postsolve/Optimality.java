package org.cinch.postsolve;

import org.cinch.numerics.Row;
import org.cinch.problem.Problem;

/** The optimality conditions of an LP. */
public final class Optimality {
    /** A multiplier up to this may have either sign, and the duality gap may be this share of the objective value. */
    private static final double TOLERANCE = 1e-6;

    private Optimality() {}

    /** The costs less what the rows' duals explain. */
    public static double[] reducedCosts(Problem problem, double[] duals) {
        double[] reducedCosts = new double[problem.columnCount()];
        for (int column = 0; column < reducedCosts.length; column++) {
            reducedCosts[column] = problem.cost(column);
        }
        for (int index = 0; index < problem.rows().size(); index++) {
            Row row = problem.rows().get(index);
            for (int position = 0; position < row.size(); position++) {
                reducedCosts[row.column(position)] -= duals[index] * row.coefficient(position);
            }
        }
        return reducedCosts;
    }

    /** Whether duals prove that a feasible point is optimal. */
    public static boolean holds(Problem problem, double[] values, double[] duals) {
        double gap = 0;
        for (int index = 0; index < problem.rows().size(); index++) {
            Row row = problem.rows().get(index);
            gap += gap(duals[index], row.lower(), row.activity(values), row.upper());
        }
        double[] reducedCosts = reducedCosts(problem, duals);
        for (int column = 0; column < reducedCosts.length; column++) {
            gap += gap(reducedCosts[column], problem.lower(column), values[column], problem.upper(column));
        }
        return gap <= TOLERANCE * Math.max(1, Math.abs(problem.objective(values)));
    }

    private static double gap(double multiplier, double lower, double value, double upper) {
        return Math.abs(multiplier) <= TOLERANCE ? 0 : multiplier * (value - (multiplier > 0 ? lower : upper));
    }
}
