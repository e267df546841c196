package org.cinch.mip.linear;

import org.cinch.state.Side;

/**
 * Propagates a fixed set of rows. One that works incrementally follows every change; one that works in rounds needs
 * only to say that it has work, and read the domain when its turn comes. Either gives each deduction the handler as its
 * reason, with the {@link RowHandler#tag} of the side that it came from.
 */
interface BoundsTightener {
    /** Takes note of a tightened bound, and returns whether there may be something to deduce. */
    boolean boundTightened(int variable, Side side, double oldBound, double newBound);

    /** Forgets work that is pending, because the changes that caused it have been undone. */
    void backtracked();

    /** Deduces bounds, the first time from all rows. Returns false if it has stopped short of a fixed point. */
    boolean tighten();
}
