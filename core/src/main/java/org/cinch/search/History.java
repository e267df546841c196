package org.cinch.search;

import org.cinch.state.Side;

/**
 * What tightening each bound has achieved in the past. The side is that of the new bound, so branching up is {@link
 * Side#LOWER}. Where a variable has no record, the average over all variables stands in.
 */
public interface History {
    /** The mean objective gain per unit of change. */
    double pseudocost(int variable, Side side);

    /** The number of gains observed. */
    int observations(int variable, Side side);

    /** The mean number of bound changes that propagation drew. */
    double inferences(int variable, Side side);

    /** The share of tries that proved infeasible. */
    double cutoffRate(int variable, Side side);

    /** How much the bound took part in recent conflicts, relative to the average, which is 1. */
    double conflictScore(int variable, Side side);

    /** The mean of all gains per unit. */
    double averagePseudocost();

    /** The mean of all inference counts. */
    double averageInferences();

    /** The share of all tries that proved infeasible. */
    double averageCutoffRate();

    /** Records that moving a variable by a positive distance raised the LP's objective by a gain. */
    void recordGain(int variable, Side side, double distance, double gain);

    /** Records a try: how many bound changes it led to, and whether it proved infeasible. */
    void recordTry(int variable, Side side, int inferences, boolean infeasible);
}
