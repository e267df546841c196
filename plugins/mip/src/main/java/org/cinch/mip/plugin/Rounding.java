package org.cinch.mip.plugin;

/**
 * A family of cuts for one mixed-integer knapsack. The generic separator sums rows, relaxes each sum to a knapsack,
 * takes the cuts back to the problem's columns, and keeps the most efficacious one of each sum.
 */
@FunctionalInterface
public interface Rounding {
    /** Adds any number of inequalities that hold for every point of the knapsack. They need not be violated. */
    void round(MixedKnapsack knapsack, KnapsackCuts cuts);

    /** Whether its cuts allow for a continuous part. If not, it is shown only knapsacks that have none. */
    default boolean handlesContinuous() {
        return false;
    }
}
