package org.cinch.mip.tightening;

import org.cinch.state.Side;

/**
 * Propagates a fixed set of rows in one search. One that works incrementally follows every change; one that works in
 * rounds needs only to say that it has work. Either applies what it finds through {@link TighteningTask}.
 */
public interface BoundsTightener extends AutoCloseable {
    /** Takes note of a tightened bound, and returns whether there may be something to deduce. */
    boolean boundTightened(int variable, Side side, double oldBound, double newBound);

    /** Forgets work that is pending, because the changes that caused it have been undone. */
    void backtracked();

    /** Runs one round, the first over all rows. Returns whether another is needed. */
    boolean round();

    /** Releases threads and devices. */
    @Override
    default void close() {}
}
