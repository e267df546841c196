package org.cinch.mip.plugin;

import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Cuts;

/**
 * Derives cuts from the sums of rows that the generic separator finds. Unlike a {@link Rounding}, it is given the rows'
 * multipliers and not a knapsack, so it can sum them in its own arithmetic, as exact solving does.
 */
@FunctionalInterface
public interface RowSumSeparator {
    /**
     * Offers the cuts that follow from one sum, and returns whether one has become a candidate.
     *
     * @param multipliers by the rows of the relaxation; the sum is to be tried with both signs
     */
    boolean separate(SparseVector multipliers, Cuts cuts);
}
