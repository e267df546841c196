package org.cinch.mip.plugin;

/**
 * The set {@code sum(weight * item) - continuous <= capacity}, and the LP solution in its terms (Marchand and Wolsey
 * 2001). Each item is an integer from 0 to its range: a variable's distance from one of its global bounds. The
 * continuous part is non-negative. A knapsack is valid only during the call that it is passed to. Cinch implements
 * it; you need not.
 */
public interface MixedKnapsack {
    /** The number of items. */
    int size();

    /** The items below this number are strictly between their bounds in the LP solution; the others are at one. */
    int insideCount();

    /** An item's weight, of either sign. */
    double weight(int item);

    /** An item's value in the LP solution. One that is at a bound has the value 0, unless it has been complemented. */
    double value(int item);

    /** An item's greatest value, which may be infinite. */
    double range(int item);

    /** The right-hand side, raised by a bound on the rounding errors that it has met. */
    double capacity();

    /**
     * An excess over the capacity that is at most this may be due to tolerances and rounding errors. No cut may rest on
     * one, so add this to the capacity before rounding it down or looking for a cover.
     */
    double uncertainty();

    /** Whether there is a continuous part. Without one, read it as 0. */
    boolean hasContinuous();

    /** The value of the continuous part in the LP solution. */
    double continuousValue();

    /** The sum of the squared coefficients of the continuous part's positive terms, for judging efficacy. */
    double continuousSquares();

    /**
     * Replaces an item by its range less itself, which changes its weight, its value and the capacity. Later roundings
     * of the same separator see the change.
     *
     * @throws IllegalArgumentException if the range is infinite
     */
    void complement(int item);
}
