package org.cinch.barrier;

/** How the interior-point method ended. */
public enum BarrierStatus {
    /** The residuals and the gap are within the tolerance. */
    OPTIMAL,
    /** The ray holds checked row multipliers, with the signs of duals, that prove that no point is feasible. */
    INFEASIBLE,
    /** The ray is a checked direction in which the objective falls for ever. There need not be a feasible point. */
    UNBOUNDED,
    /** It was asked to stop. */
    STOPPED,
    /** The factor would not fit into the heap. */
    TOO_LARGE,
    /** It made no more progress, and nothing is proved. */
    FAILED
}
