package org.cinch.barrier.quadratic;

import org.cinch.barrier.convex.ConvexProblem;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/** Values and duals for a convex objective over linear rows and bounds, and whether they show an optimum. */
final class KktPoint {
    /** The duality gap that is allowed, as a share of the objective value or else of its coefficients. */
    private static final double RELATIVE_GAP = 2e-7;

    private static final double ABSOLUTE_GAP = 2e-8;

    /** A reduced cost below this share of its terms is an error of the duals, and says nothing about a far bound. */
    private static final double DUAL_ERROR = 1e-6;

    /** The share of the objective's terms that the rounding of the values may cost. */
    private static final double ROUNDING = 1e-13;

    /** A value this near to the bound that its reduced cost presses it against is meant to be there. */
    private static final double NEAR_BOUND = 1e-7;

    private final ConvexProblem convex;
    private final Problem problem;
    private final Tolerances tolerances;
    private final double[] values;
    private final double[] duals;
    private final double[] reducedCosts;

    /** For each column, the sum of the magnitudes of its reduced cost's terms. */
    private final double[] magnitudes;

    /** Takes over the arrays, moves the values within their bounds, and drops the duals of sides that are missing. */
    KktPoint(ConvexProblem convex, Tolerances tolerances, double[] values, double[] duals) {
        this.convex = convex;
        this.tolerances = tolerances;
        this.values = values;
        this.duals = duals;
        problem = convex.problem();
        for (int column = 0; column < values.length; column++) {
            values[column] = Math.min(Math.max(values[column], problem.lower(column)), problem.upper(column)) + 0.0;
        }
        IntDoubleHashMap gradient = convex.objective().gradient(values);
        reducedCosts = new double[values.length];
        magnitudes = new double[values.length];
        for (int column = 0; column < values.length; column++) {
            reducedCosts[column] = gradient.get(column);
            magnitudes[column] = Math.abs(reducedCosts[column]);
        }
        for (int index = 0; index < duals.length; index++) {
            Row row = problem.rows().get(index);
            duals[index] = Double.isFinite(duals[index] > 0 ? row.lower() : row.upper()) ? duals[index] : 0;
            for (int position = 0; position < row.size(); position++) {
                reducedCosts[row.column(position)] -= duals[index] * row.coefficient(position);
                magnitudes[row.column(position)] += Math.abs(duals[index] * row.coefficient(position));
            }
        }
    }

    double[] values() {
        return values;
    }

    double[] duals() {
        return duals;
    }

    double[] reducedCosts() {
        return reducedCosts;
    }

    /** This point with the values that an interior method leaves just off their bounds put on them. */
    KktPoint snapped() {
        double[] moved = values.clone();
        double unit = convex.objective().largestCoefficient();
        for (int column = 0; column < moved.length; column++) {
            double distance = distanceToBound(column);
            if (distance <= NEAR_BOUND && distance * unit <= Math.abs(reducedCosts[column])) {
                moved[column] = reducedCosts[column] > 0 ? problem.lower(column) : problem.upper(column);
            }
        }
        return new KktPoint(convex, tolerances, moved, duals);
    }

    private boolean isFeasible() {
        for (Row row : problem.rows()) {
            if (!row.isSatisfied(values, tolerances)) {
                return false;
            }
        }
        return problem.isWithinBounds(values, tolerances);
    }

    /** By convexity, no point is better by more than the sum of each dual times its distance. */
    boolean isOptimal() {
        double unit = Math.min(1, convex.objective().largestCoefficient());
        double largest = unit;
        for (double magnitude : magnitudes) {
            largest = Math.max(largest, magnitude);
        }
        double gap = 0;
        for (int index = 0; index < duals.length; index++) {
            Row row = problem.rows().get(index);
            if (duals[index] != 0) {
                gap += Math.abs(duals[index] * (row.activity(values) - (duals[index] > 0 ? row.lower() : row.upper())));
            }
        }
        double terms = 0;
        for (int column = 0; column < values.length; column++) {
            double rate = Math.abs(reducedCosts[column]);
            boolean isError = rate <= DUAL_ERROR * (magnitudes[column] + 0.01 * largest);
            gap += rate
                    * (isError ? Math.min(distanceToBound(column), Math.abs(values[column])) : distanceToBound(column));
            terms += magnitudes[column] * Math.abs(values[column]);
        }
        double value = convex.objective().value(values);
        return gap <= RELATIVE_GAP * Math.abs(value) + ABSOLUTE_GAP * unit + ROUNDING * terms && isFeasible();
    }

    private double distanceToBound(int column) {
        return reducedCosts[column] > 0
                ? values[column] - problem.lower(column)
                : problem.upper(column) - values[column];
    }
}
