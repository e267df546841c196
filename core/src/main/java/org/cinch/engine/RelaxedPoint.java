package org.cinch.engine;

import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** The solution of a node's relaxation and, if that is unbounded, a direction in which it improves for ever. */
final class RelaxedPoint {
    private final SearchState state;
    private final Problem problem;
    private final double[] point;
    private final double[] ray;
    private double[] values;
    private boolean unbounded;

    RelaxedPoint(SearchState state) {
        this.state = state;
        this.problem = state.problem;
        point = new double[problem.columnCount()];
        ray = new double[point.length];
        values = point;
    }

    void load(Relaxed relaxed) {
        unbounded = relaxed == Relaxed.LP_UNBOUNDED;
        if (relaxed == Relaxed.PSEUDO) {
            loadPseudoSolution();
            return;
        }
        values = state.lp().solution().values();
        if (unbounded) {
            double[] withGenerated = new double[state.lp().solver().columnCount()];
            state.lp().solver().unboundedRay(withGenerated);
            System.arraycopy(withGenerated, 0, ray, 0, ray.length);
            double largest = 0;
            for (double step : ray) {
                largest = Math.max(largest, Math.abs(step));
            }
            for (int column = 0; column < ray.length; column++) {
                ray[column] = Math.abs(ray[column]) <= Tolerances.EPSILON * largest ? 0 : ray[column] / largest;
            }
        }
    }

    double[] values() {
        return values;
    }

    boolean isUnbounded() {
        return unbounded;
    }

    /** Whether moving along the ray can violate a constraint that is not a row. */
    boolean isRayLocked() {
        Locks locks = Locks.ofConstraints(problem);
        for (int column = 0; column < ray.length; column++) {
            if ((ray[column] > 0 && locks.up(column) > 0) || (ray[column] < 0 && locks.down(column) > 0)) {
                return true;
            }
        }
        return false;
    }

    /** The point at a distance along the ray, or null if an integer is fractional there. Far enough out, none is. */
    double @Nullable [] along(double distance) {
        double[] far = values.clone();
        for (int column = 0; column < far.length; column++) {
            far[column] += distance * ray[column];
            boolean isFractional = problem.isInteger(column) && !state.tolerances.isIntegral(far[column]);
            if (isFractional && distance < Tolerances.INFINITE_BOUND) {
                return null;
            }
            far[column] = problem.isInteger(column) ? Math.rint(far[column]) : far[column];
        }
        return far;
    }

    /** The unfixed integer that is farthest from whole, although within the tolerance; -1 if all are exact. */
    int leastExactInteger() {
        int worst = -1;
        double worstError = 0;
        for (int column = 0; column < values.length; column++) {
            double error = Math.abs(values[column] - Math.rint(values[column]));
            if (problem.isInteger(column) && error > worstError && !state.domain.isFixed(column)) {
                worst = column;
                worstError = error;
            }
        }
        return worst;
    }

    /** Whether the rows hold, both as the values are and with the integers rounded. */
    boolean satisfiesRows() {
        double[] rounded = values.clone();
        for (int column = 0; column < rounded.length; column++) {
            rounded[column] = problem.isInteger(column) ? Math.rint(rounded[column]) : rounded[column];
        }
        for (Row row : problem.rows()) {
            if (!row.isSatisfied(rounded, state.tolerances) || !row.isSatisfied(values, state.tolerances)) {
                return false;
            }
        }
        return true;
    }

    /** Each variable at its cheapest bound; one with no cost, or no such bound, as near to zero as it can be. */
    private void loadPseudoSolution() {
        values = point;
        for (int column = 0; column < point.length; column++) {
            double cost = problem.cost(column);
            double cheapest = state.domain.bound(column, Side.minimizing(cost));
            boolean endless = cost != 0 && Double.isInfinite(cheapest);
            ray[column] = endless && !unbounded ? Math.signum(cheapest) : 0;
            unbounded |= endless;
            point[column] = cost != 0 && !endless
                    ? cheapest
                    : Math.max(state.domain.lower(column), Math.min(0, state.domain.upper(column)));
        }
    }
}
