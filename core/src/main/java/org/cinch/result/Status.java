package org.cinch.result;

/** Why a solve ended. */
public enum Status {
    /** No solution is better than the best one found. */
    OPTIMAL,
    /** There is no solution. */
    INFEASIBLE,
    /** There are solutions with ever better objective values. */
    UNBOUNDED,
    /** The time limit was reached. */
    TIME_LIMIT,
    /** The node limit was reached. */
    NODE_LIMIT,
    /** The gap limit was reached. */
    GAP_LIMIT,
    /** The heap is nearly full. */
    MEMORY_LIMIT,
    /** The thread was interrupted, a stop condition held, or the limit on solutions or on work was reached. */
    INTERRUPTED
}
