package org.cinch.mip.heuristic.budget;

/** What a heuristic of each family may take of the total that {@link TotalBudget} describes. */
public enum BudgetShare {
    /** A pass or two over the matrix. */
    ROUNDING(0.02, 0.1, 0),
    /** A pass of propagation, and perhaps one LP solve. */
    FIXING(0.04, 0.25, 0),
    /** Local search without an LP. */
    JUMP(0.1, 0.25, 0),
    /** Local search from the incumbent. */
    LOCAL_SEARCH(0.06, 0.15, 0),
    /** A chain of LP solves under tightening bounds. */
    DIVE(0.06, 0.5, 0),
    /** A chain of LP solves under changing costs. */
    PUMP(0.15, 0.75, 0),
    /**
     * A whole search without an LP, for a model that has long resisted all others. Its calls are long and few: a unit
     * of its work takes about three times as long as the LP's, and the other heuristics wait while it is repaid.
     */
    LEARNING_SEARCH(0.2, 1, 10),
    /** A sub-MIP on the way to a first solution. */
    REPAIR(0.2, 0.25, 6),
    /** A sub-MIP. */
    SUB_MIP(0.25, 1, 1.5),
    /** A sub-MIP that is worth trying only once the model has proved hard. */
    DELAYED_SUB_MIP(0.15, 0.35, 5);

    /** The share of the total for all of one plugin's calls; for a scheduled heuristic, its prior in the bandit. */
    final double total;

    /** The share of the total that a single call may take even beyond that, since half an attempt finds nothing. */
    final double call;

    /** The first call waits until the total has grown to this multiple of its starting size. */
    final double entry;

    BudgetShare(double total, double call, double entry) {
        this.total = total;
        this.call = call;
        this.entry = entry;
    }
}
