package org.cinch.presolve;

import org.cinch.state.Side;

/** A variable as it stands now. Its cost is to be minimised. */
public interface MatrixColumn extends MatrixLine {
    /** The row at a position below {@link #size()}. */
    MatrixRow row(int position);

    /** The position that this column has in the row at a position. */
    int positionInRow(int position);

    /** The lower or upper bound, which is whole for an integer. */
    double bound(Side side);

    /** The objective coefficient. */
    double cost();

    /** Whether it takes only whole values. */
    boolean isInteger();

    /** Whether a constraint that is not linear uses it. Then nothing but its bounds may be changed. */
    boolean isPinned();

    /** How many rows and other constraints can be violated by a move towards a bound. It takes a pass to count them. */
    int locks(Side towards);

    /** The distance between the bounds. */
    default double range() {
        return bound(Side.UPPER) - bound(Side.LOWER);
    }

    /** Whether it is still in the problem, with more than one value to choose from. */
    default boolean isOpen() {
        return !isRemoved() && range() > 0;
    }

    /** Whether it is an integer with the bounds 0 and 1. */
    default boolean isBinary() {
        return isInteger() && bound(Side.LOWER) == 0 && bound(Side.UPPER) == 1;
    }
}
