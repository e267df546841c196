package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * Tightens bounds to what rows imply (Achterberg 2007, 7.1). Continuous columns wait until the reductions that need
 * free columns have had their turn, and in an LP they are left alone: implied bounds would only make it degenerate.
 */
record BoundTightening(Presolving presolving, boolean integers) implements Presolver.OfRows {
    /** A larger bound says nothing useful, and would cost the activities their precision. */
    private static final double LARGEST_BOUND = 1e8;

    /** Dividing by a smaller coefficient would magnify the errors of the activity beyond the tolerance. */
    private static final double LEAST_COEFFICIENT = 1e-6;

    /** An integer with at most so many values is tightened by any step; all others only by a share of their range. */
    private static final double SMALL_RANGE = 1000;

    private static final double LEAST_SHARE = 0.05;
    private static final double LEAST_CONTINUOUS_STEP = 1e-2;

    static BoundTightening ofIntegers(Presolving presolving) {
        return new BoundTightening(presolving, true);
    }

    static BoundTightening ofContinuous(Presolving presolving) {
        return new BoundTightening(presolving, false);
    }

    @Override
    public void presolve(MatrixRow row) {
        propagate(row, Side.LOWER);
        propagate(row, Side.UPPER);
    }

    private void propagate(MatrixRow row, Side side) {
        double slack = Inequality.slack(row, side);
        for (int position = 0; position < row.size() && row.has(side); position++) {
            MatrixColumn column = row.column(position);
            double magnitude = Math.abs(row.coefficient(position));
            if (column.isInteger() == integers
                    && magnitude * column.range() >= slack
                    && magnitude >= LEAST_COEFFICIENT) {
                Side bound = row.sideFacing(position, side);
                double implied = row.impliedBound(position, bound);
                double step = bound.sign() * (implied - column.bound(bound));
                if (Math.abs(implied) <= LARGEST_BOUND && step > leastStep(column, implied)) {
                    presolving.reductions().propagate(row, position, bound);
                }
            }
        }
    }

    private double leastStep(MatrixColumn column, double implied) {
        double range = column.range();
        if (integers && Math.min(range, Math.abs(implied)) <= SMALL_RANGE) {
            return 0;
        }
        return Math.max(LEAST_CONTINUOUS_STEP, LEAST_SHARE * (Double.isFinite(range) ? range : Math.abs(implied)));
    }
}
