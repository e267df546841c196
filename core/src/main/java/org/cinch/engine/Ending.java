package org.cinch.engine;

/** How the work on a node ended, or on a whole search. */
public enum Ending {
    /** Nothing better than the incumbent is left in it. */
    EXHAUSTED,
    /** The node has children. */
    BRANCHED,
    /** A limit was reached. */
    STOPPED,
    /** So much is fixed that presolving again will pay. */
    RESTART,
    /** If the problem has any solution, it has ever better ones. */
    UNBOUNDED_IF_FEASIBLE,
    /** It could be neither solved nor split, for numerical reasons. */
    UNDECIDED
}
