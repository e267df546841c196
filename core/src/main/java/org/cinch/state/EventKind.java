package org.cinch.state;

/** What a {@link Listener} can subscribe to. */
public enum EventKind {
    /** A variable's lower bound has risen. */
    LOWER_TIGHTENED,
    /** A variable's upper bound has fallen. */
    UPPER_TIGHTENED,
    /** A variable's bounds have met. */
    FIXED,
    /** Bounds and reversible values have been restored to an earlier state. */
    BACKTRACKED,
    /** A node has become the current one. */
    NODE_STARTED,
    /** The current node has been pruned or branched on. */
    NODE_FINISHED,
    /** A better solution has been found. */
    INCUMBENT,
    /** This search is about to give way to one on a newly presolved problem. */
    RESTART,
    /** This search has ended, for whatever reason: the time to release resources. */
    SEARCH_ENDED;

    /** The event of one side being tightened. */
    public static EventKind tightened(Side side) {
        return side == Side.LOWER ? LOWER_TIGHTENED : UPPER_TIGHTENED;
    }

    /** Whether the event concerns one variable, rather than the search. */
    public boolean isAboutVariable() {
        return compareTo(FIXED) <= 0;
    }
}
