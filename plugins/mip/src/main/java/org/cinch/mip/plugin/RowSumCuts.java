package org.cinch.mip.plugin;

import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Cuts;

/** Derives cuts from sums of rows by means of its own, where a {@link Rounding} would not do. */
@FunctionalInterface
public interface RowSumCuts {
    /**
     * Offers the cuts that follow from one sum, and returns whether one has become a candidate.
     *
     * @param multipliers by the rows of the relaxation; the sum is to be tried with both signs
     */
    boolean separate(SparseVector multipliers, Cuts cuts);
}
