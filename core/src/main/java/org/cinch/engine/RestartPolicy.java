package org.cinch.engine;

import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.search.Tree;

/**
 * Decides when starting again beats going on: when many integers are fixed (Achterberg 2007, 10.9), or when the tree
 * promises to be huge.
 */
record RestartPolicy(TrailedDomain domain, Tree tree, SolveMonitor monitor, boolean mayRestart) {
    private static final double URGENT_SHARE = 0.25;
    private static final double ROOT_SHARE = 0.1;

    /** Each further restart repeats a cut loop that has already stalled once, and so has to promise more. */
    private static final double REPEATED_ROOT_SHARE = 0.2;

    private static final double TREE_SHARE = 0.25;

    /** A tree that has grown beyond this holds too much work to throw away. */
    private static final long YOUNG_TREE = 1000;

    /** A young tree with this many open nodes for each processed one has hardly begun to close. */
    private static final double HUGE_TREE_OPEN_SHARE = 0.4;

    /** Whether even the root should be left unfinished. */
    boolean isUrgent() {
        return hasFixed(URGENT_SHARE);
    }

    /** Whether to restart rather than branch or take the next node. */
    boolean isDue() {
        long nodes = tree.nodeCount();
        double rootShare = tree.restarts() == 0 ? ROOT_SHARE : REPEATED_ROOT_SHARE;
        return nodes <= YOUNG_TREE && (hasFixed(nodes <= 1 ? rootShare : TREE_SHARE) || isFirstHugeTree());
    }

    /**
     * The top of the first tree was branched on by guesses, which a huge tree pays for many times over. One that has
     * had to go depth-first for lack of memory would only do so again.
     */
    private boolean isFirstHugeTree() {
        return tree.nodeCount() == YOUNG_TREE
                && monitor.nodes() < 2 * YOUNG_TREE
                && tree.openCount() > HUGE_TREE_OPEN_SHARE * YOUNG_TREE
                && mayRestart
                && !monitor.meter().heap().isTight();
    }

    private boolean hasFixed(double share) {
        return mayRestart && domain.hasFixedGlobally(share);
    }
}
