package org.cinch.engine;

/** What bounding has found out about the current node, and so which solution the handlers will be shown. */
enum BoundingStatus {
    /** It holds nothing better than the incumbent. */
    PRUNED,
    /** A limit was reached. */
    STOPPED,
    /** The LP has failed, and nothing can take its place. */
    UNDECIDED,
    /** The LP has an optimum within the cutoff. */
    LP_OPTIMAL,
    /** The LP is unbounded. */
    LP_UNBOUNDED,
    /** There is no LP solution, so the pseudo solution stands in. */
    PSEUDO
}
