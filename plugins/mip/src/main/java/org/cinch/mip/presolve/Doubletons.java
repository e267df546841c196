package org.cinch.mip.presolve;

import org.cinch.numerics.Row;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.presolve.Reductions;
import org.cinch.state.Side;

/** Eliminates one column of an equation with two, after handing its bounds to the other (Achterberg 2007, 10.1.1). */
record Doubletons(Presolving presolving) implements Presolver.OfRows {
    /** The eliminated column inherits the other's errors times their ratio, which an exact integer does not have. */
    private static final double LARGEST_RATIO = 10;

    private static final double LARGEST_RATIO_TO_INTEGER = 1e6;

    @Override
    public void presolve(MatrixRow row) {
        if (row.size() == 2 && row.isEquation()) {
            int shorter = row.column(0).size() <= row.column(1).size() ? 0 : 1;
            if (!eliminate(row, shorter)) {
                eliminate(row, 1 - shorter);
            }
        }
    }

    /** Replaces a column that is not pinned by {@code offset + step * other}, or else adds that equation. */
    boolean aggregate(MatrixColumn column, double offset, double step, MatrixColumn other) {
        int[] pair = {column.index(), other.index()};
        return eliminate(presolving.reductions().add(Row.of(offset, pair, new double[] {1, -step}, offset)), 0);
    }

    /** Eliminates the column at a position of such an equation, and returns whether that was possible. */
    boolean eliminate(MatrixRow row, int position) {
        MatrixColumn column = row.column(position);
        MatrixColumn other = row.column(1 - position);
        double ratio = Math.abs(row.coefficient(1 - position) / row.coefficient(position));
        if (column.isPinned()
                || ratio > (other.isInteger() ? LARGEST_RATIO_TO_INTEGER : LARGEST_RATIO)
                || ratio < 1 / LARGEST_RATIO_TO_INTEGER
                || !Pivots.isAccurate(row, position)
                || !Implied.type(row, position, Side.UPPER)) {
            return false;
        }
        Reductions reductions = presolving.reductions();
        reductions.propagate(row, 1 - position, Side.LOWER);
        reductions.propagate(row, 1 - position, Side.UPPER);
        // A bound too large for the activities has not been handed over.
        if (!Implied.bound(column, Side.LOWER) || !Implied.bound(column, Side.UPPER)) {
            return false;
        }
        reductions.substitute(row, position);
        return true;
    }
}
