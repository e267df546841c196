package org.cinch.engine;

import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;

/**
 * Decides when starting again beats going on: when many integers are fixed (Achterberg 2007, 10.9), or when the tree
 * promises to be huge (Anderson, Hendel, Le Bodic and Viernickel 2019). The tree's progress is measured by its weight,
 * the share of a complete binary tree that lies below no open node. With threads, the tree is that of them all.
 */
final class RestartPolicy {
    private static final double URGENT_SHARE = 0.25;
    private static final double ROOT_SHARE = 0.1;

    /** Each further restart repeats a cut loop that has already stalled once, and so has to promise more. */
    private static final double REPEATED_ROOT_SHARE = 0.2;

    /** In the tree, a restart is taken to save this many times the fixed share of the work that remains. */
    private static final double SAVING_PER_FIXED = 1.5;

    private static final double LEAST_DONE = 0.01;

    /**
     * A tree is huge if so many weighings in a row find less than this share of the missing weight gained. The weight
     * itself says less, since a lopsided branching near the root gives half of it at once.
     */
    private static final int HUGE_TREE_STALLS = 3;

    private static final double LEAST_GAIN = 0.01;

    /** It also has this many open nodes for each processed one. */
    private static final double HUGE_TREE_OPEN_SHARE = 0.4;

    /** That is believed after as many nodes as so many plunges take, and this many times the work before the tree. */
    private static final int LEAST_PLUNGES = 8;

    private static final int LEAST_WORK_FACTOR = 4;

    /** The tree is weighed at so many nodes, and then each time that it has grown by this factor. */
    private static final int FIRST_WEIGHING = 10;

    private static final double GROWTH = 1.2;

    private final TrailedDomain domain;
    private final TreeView tree;
    private final SolveMonitor monitor;
    private final boolean mayRestart;
    private final boolean isFirstTree;
    private final long workAtStart;
    private long workAtRootEnd;
    private double nextWeighing = FIRST_WEIGHING;
    private double lastMissing = 1;
    private int stalls;

    RestartPolicy(TrailedDomain domain, TreeView tree, SolveMonitor monitor, boolean mayRestart) {
        this.domain = domain;
        this.tree = tree;
        this.monitor = monitor;
        this.mayRestart = mayRestart;
        isFirstTree = monitor.nodes() <= tree.restarts();
        workAtStart = monitor.work();
    }

    /** Whether even the root, or a tree too small to be weighed, should be left unfinished. */
    boolean isUrgent() {
        return mayRestart && domain.fixedShare() > URGENT_SHARE;
    }

    /** Whether to restart rather than branch at the root. */
    boolean isDueAtRoot() {
        return mayRestart && domain.fixedShare() > (tree.restarts() == 0 ? ROOT_SHARE : REPEATED_ROOT_SHARE);
    }

    /** Takes note of a node that has been processed, and returns whether to restart rather than take the next. */
    boolean recordNode() {
        if (tree.nodeCount() <= 1) {
            workAtRootEnd = monitor.work();
            return isDueAtRoot();
        }
        // A tree that has had to go depth-first for lack of memory would only do so again.
        return mayRestart && !monitor.meter().heap().isTight() && weigh(tree.totals());
    }

    /** Weighs the tree if it has grown enough since the last time, and returns whether that calls for a restart. */
    private boolean weigh(TreeTotals totals) {
        if (totals.nodes() < nextWeighing) {
            return totals.nodes() < FIRST_WEIGHING && isUrgent();
        }
        nextWeighing = GROWTH * totals.nodes();
        stalls = totals.openWeight() > (1 - LEAST_GAIN) * lastMissing ? stalls + 1 : 0;
        lastMissing = totals.openWeight();
        return fixingsPay(totals) || isHuge(totals);
    }

    /**
     * A restart costs another root and the tree so far, on the variables that are left. The weight of a tree that has
     * few open nodes runs behind.
     */
    private boolean fixingsPay(TreeTotals totals) {
        double done = Math.max(1 - totals.openWeight(), Math.pow(1 - openShare(totals), 4));
        double remaining = (totals.work() - workAtRootEnd) * (1 - done) / Math.max(done, LEAST_DONE);
        double fixed = domain.fixedShare();
        return fixed > ROOT_SHARE
                && Math.min(1, SAVING_PER_FIXED * fixed) * remaining > (1 - fixed) * (totals.work() - workAtStart);
    }

    /** The top of the first tree was branched on by guesses, which a huge tree pays for many times over. */
    private boolean isHuge(TreeTotals totals) {
        return isFirstTree
                && stalls >= HUGE_TREE_STALLS
                && openShare(totals) > HUGE_TREE_OPEN_SHARE
                && totals.nodes() > (long) LEAST_PLUNGES * tree.maxDepth()
                && totals.work() > LEAST_WORK_FACTOR * workAtRootEnd;
    }

    private static double openShare(TreeTotals totals) {
        return Math.min(1, (double) totals.open() / totals.nodes());
    }
}
