package org.cinch.mip.presolve;

import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/** Compares a row's activities with its sides: a side may be out of reach, only just in reach, or never passed. */
record RowActivities(Presolving presolving) implements Presolver.OfRows {
    @Override
    public void presolve(MatrixRow row) {
        examine(row, Side.LOWER);
        examine(row, Side.UPPER);
    }

    private void examine(MatrixRow row, Side side) {
        if (!row.has(side)) {
            return;
        }
        double slack = Inequality.slack(row, side);
        if (slack < -row.tolerance()) {
            presolving.reductions().declareInfeasible();
        } else if (slack <= Tolerances.EPSILON && slack <= negligible(row)) {
            force(row, side);
        } else {
            double excess = Inequality.excess(row, side);
            if (excess <= Tolerances.EPSILON && excess <= negligible(row) && !row.isEquation()) {
                presolving.reductions().dropSide(row, side);
            }
        }
    }

    /** Propagation leaves the reason that the duals need, and fixes a column only where rounding errors allow it. */
    private void force(MatrixRow row, Side side) {
        for (int position = 0; position < row.size(); position++) {
            presolving.reductions().propagate(row, position, row.sideFacing(position, side));
        }
    }

    /** An activity that would move no column of the row noticeably. */
    private static double negligible(MatrixRow row) {
        double smallest = 1;
        for (int position = 0; position < row.size(); position++) {
            smallest = Math.min(smallest, Math.abs(row.coefficient(position)));
        }
        return Tolerances.EPSILON * smallest;
    }
}
