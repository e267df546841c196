package org.cinch.presolve;

import org.cinch.state.Side;

/** A linear constraint as it stands now. Activities count a term as infinite if it is too large to be summed safely. */
public interface MatrixRow extends MatrixLine {
    /** The column at a position below {@link #size()}. */
    MatrixColumn column(int position);

    /** The left-hand or right-hand side, which may be infinite. */
    double side(Side side);

    /** Whether a side is finite. */
    default boolean has(Side side) {
        return Double.isFinite(side(side));
    }

    /** Whether the sides are equal. */
    default boolean isEquation() {
        return side(Side.LOWER) == side(Side.UPPER);
    }

    /** The least or greatest sum of the terms within the bounds. */
    double activity(Side end);

    /** The least or greatest sum of all terms but one. */
    double residual(Side end, int position);

    /** The side that the activity nears when the column at a position moves towards one of its bounds. */
    default Side sideFacing(int position, Side bound) {
        return coefficient(position) > 0 ? bound : bound.opposite();
    }

    /** The bound, not rounded, that this row and the bounds of its other columns put on the column at a position. */
    default double impliedBound(int position, Side bound) {
        Side side = sideFacing(position, bound);
        return (side(side) - residual(side.opposite(), position)) / coefficient(position);
    }

    /** The violation that proves nothing: the feasibility tolerance, plus what rounding may have cost this row. */
    double tolerance();

    /**
     * How far rounding may have moved the sides, in the model or since. Whoever multiplies the row, or divides it by a
     * small coefficient, magnifies this.
     */
    default double roundingError() {
        return 0;
    }
}
