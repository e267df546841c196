package org.cinch.mip.cut.rounding;

/** A family of inequalities for the mixed-integer knapsack. */
@FunctionalInterface
public interface Rounding {
    /** Looks for a violated one, and returns whether it has put one into the cut. Items may be left complemented. */
    boolean round(MixedKnapsack knapsack, KnapsackCut cut);
}
