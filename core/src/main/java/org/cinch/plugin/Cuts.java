package org.cinch.plugin;

import org.cinch.numerics.Row;

/**
 * Collects a round's cuts. The kernel cleans each of unsafe coefficients, pools it, and chooses which enter the LP.
 * Both ways to add return whether the cut is violated enough to be a candidate.
 */
public interface Cuts {
    /** Offers a cut that holds in the whole tree. */
    boolean add(Row cut);

    /** Offers a cut that holds only below the current node. */
    boolean addLocal(Row cut);

    /** The number of earlier rounds at this node. */
    int round();

    /** The number of candidates so far in this round. */
    int count();
}
