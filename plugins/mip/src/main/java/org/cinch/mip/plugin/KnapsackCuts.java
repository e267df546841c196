package org.cinch.mip.plugin;

import java.util.function.IntToDoubleFunction;

/** Takes the cuts that a {@link Rounding} finds for a {@link MixedKnapsack}. Cinch implements it; you need not. */
public interface KnapsackCuts {
    /**
     * Adds {@code sum(coefficient * item) - continuousFactor * continuous <= side}, with the items as they are
     * complemented now.
     *
     * @param coefficients asked once for each item, before this method returns
     */
    void add(IntToDoubleFunction coefficients, double continuousFactor, double side);

    /** Adds {@code sum(coefficient * item) <= side}, for a knapsack without a continuous part. */
    default void add(IntToDoubleFunction coefficients, double side) {
        add(coefficients, 0, side);
    }
}
