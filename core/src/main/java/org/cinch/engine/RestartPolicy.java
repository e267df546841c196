package org.cinch.engine;

import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.search.Node;
import org.cinch.search.Tree;
import org.cinch.tree.NodeQueue;

/**
 * Decides when starting again beats going on: when many integers are fixed (Achterberg 2007, 10.9), or when the tree
 * promises to be huge (Anderson, Hendel, Le Bodic and Viernickel 2019). The tree's progress is measured by its weight,
 * the share of a complete binary tree that lies below no open node.
 */
final class RestartPolicy {
    private static final double URGENT_SHARE = 0.25;
    private static final double ROOT_SHARE = 0.1;

    /** Each further restart repeats a cut loop that has already stalled once, and so has to promise more. */
    private static final double REPEATED_ROOT_SHARE = 0.2;

    /** In the tree, a restart is taken to save this many times the fixed share of the work that remains. */
    private static final double SAVING_PER_FIXED = 1.5;

    /** A tree is huge if it has less than this weight, and this many open nodes for each processed one. */
    private static final double HUGE_TREE_WEIGHT = 0.01;

    private static final double HUGE_TREE_OPEN_SHARE = 0.4;

    /** That is believed after as many nodes as so many plunges take, and this many times the work before the tree. */
    private static final int LEAST_PLUNGES = 8;

    private static final int LEAST_WORK_FACTOR = 4;

    /** The tree is weighed each time that it has grown by this factor. */
    private static final double GROWTH = 1.2;

    private final TrailedDomain domain;
    private final Tree tree;
    private final NodeQueue queue;
    private final SolveMonitor monitor;
    private final boolean mayRestart;
    private final boolean isFirstTree;
    private final long workAtStart;
    private long workAtRootEnd;
    private double nextWeighing = 10;

    RestartPolicy(TrailedDomain domain, Tree tree, NodeQueue queue, SolveMonitor monitor, boolean mayRestart) {
        this.domain = domain;
        this.tree = tree;
        this.queue = queue;
        this.monitor = monitor;
        this.mayRestart = mayRestart;
        isFirstTree = monitor.nodes() <= tree.restarts();
        workAtStart = monitor.work();
    }

    /** Whether even the root should be left unfinished. */
    boolean isUrgent() {
        return mayRestart && domain.fixedShare() > URGENT_SHARE;
    }

    /** Whether to restart rather than branch or take the next node. */
    boolean isDue() {
        if (tree.nodeCount() <= 1) {
            workAtRootEnd = monitor.work();
            return mayRestart && domain.fixedShare() > (tree.restarts() == 0 ? ROOT_SHARE : REPEATED_ROOT_SHARE);
        }
        // A tree that has had to go depth-first for lack of memory would only do so again.
        if (!mayRestart
                || tree.nodeCount() < nextWeighing
                || monitor.meter().heap().isTight()) {
            return false;
        }
        nextWeighing = GROWTH * tree.nodeCount();
        double weight = 1;
        for (Node open : queue.nodes()) {
            weight -= Math.scalb(1.0, -open.depth());
        }
        return fixingsPay(weight) || isHuge(weight);
    }

    /** A restart costs another root, and the tree so far. The weight of a tree that has few open nodes runs behind. */
    private boolean fixingsPay(double weight) {
        double done = Math.max(weight, Math.pow(1 - openShare(), 4));
        double remaining = (monitor.work() - workAtRootEnd) * (1 - done) / Math.max(done, HUGE_TREE_WEIGHT);
        return domain.fixedShare() > ROOT_SHARE
                && Math.min(1, SAVING_PER_FIXED * domain.fixedShare()) * remaining > monitor.work() - workAtStart;
    }

    /** The top of the first tree was branched on by guesses, which a huge tree pays for many times over. */
    private boolean isHuge(double weight) {
        return isFirstTree
                && weight < HUGE_TREE_WEIGHT
                && openShare() > HUGE_TREE_OPEN_SHARE
                && tree.nodeCount() > (long) LEAST_PLUNGES * tree.maxDepth()
                && monitor.work() > LEAST_WORK_FACTOR * workAtRootEnd;
    }

    private double openShare() {
        return Math.min(1, (double) queue.size() / tree.nodeCount());
    }
}
