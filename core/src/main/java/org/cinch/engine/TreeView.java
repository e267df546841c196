package org.cinch.engine;

import java.util.List;
import org.cinch.domain.EventBus;
import org.cinch.effort.SolveMonitor;
import org.cinch.search.Decision;
import org.cinch.search.Tree;
import org.cinch.solution.SolutionStore;
import org.cinch.state.BoundChange;
import org.cinch.state.EventKind;
import org.cinch.tree.ActivePath;
import org.cinch.tree.NodeQueue;
import org.cinch.tree.TreeNode;
import org.jspecify.annotations.Nullable;

/** The tree's running totals. */
final class TreeView implements Tree {
    private final ActivePath path;
    private final EventBus events;
    private final NodeQueue queue;
    private final SolutionStore solutions;
    private final SolveMonitor monitor;
    private final int restarts;
    private long nodeCount;
    private int maxDepth;
    private boolean processing = true;

    /** The least bound of a node that was given up unfinished. */
    private double unfinishedBound = Double.POSITIVE_INFINITY;

    private double provedBound;

    /** What other threads have added to the tree and hold of it, as far as that is known. */
    private TreeTotals elsewhere = TreeTotals.ZERO;

    TreeView(
            ActivePath path,
            EventBus events,
            NodeQueue queue,
            SolutionStore solutions,
            SolveMonitor monitor,
            int restarts) {
        this.path = path;
        this.events = events;
        this.queue = queue;
        this.solutions = solutions;
        this.monitor = monitor;
        this.restarts = restarts;
    }

    void nodeStarted() {
        nodeCount++;
        monitor.countNodes(1);
        maxDepth = Math.max(maxDepth, current().depth());
        processing = true;
        events.publish(EventKind.NODE_STARTED);
    }

    void nodeFinished(Ending ending) {
        if (ending != Ending.EXHAUSTED && ending != Ending.BRANCHED) {
            unfinishedBound = Math.min(unfinishedBound, current().bound());
        }
        processing = false;
        events.publish(EventKind.NODE_FINISHED);
    }

    /** Records the bound between two nodes, where an error in the middle of the next can't spoil it. */
    void recordBound() {
        provedBound = Math.min(solutions.grid().roundUp(bound()), solutions.bestObjective());
    }

    /** The totals of this thread's part, between two nodes. */
    TreeTotals ownTotals() {
        return new TreeTotals(nodeCount, queue.size(), queue.weight(), monitor.work());
    }

    /** The totals of the whole tree, between two nodes. */
    TreeTotals totals() {
        return ownTotals().plus(elsewhere);
    }

    void addElsewhere(TreeTotals change) {
        elsewhere = elsewhere.plus(change);
    }

    double provedBound() {
        return provedBound;
    }

    /** Whether a node that was given up might still hold a better solution. */
    boolean hasUnfinished() {
        return unfinishedBound < Double.POSITIVE_INFINITY && unfinishedBound <= solutions.cutoff();
    }

    @Override
    public TreeNode current() {
        return path.current();
    }

    @Override
    public @Nullable List<BoundChange> decisions() {
        return path.decisions((bound, defers) -> bound);
    }

    @Override
    public @Nullable List<Decision> path() {
        return path.decisions(Decision::new);
    }

    @Override
    public long nodeCount() {
        return nodeCount;
    }

    @Override
    public int openCount() {
        return queue.size();
    }

    @Override
    public double bound() {
        double bound = Math.min(unfinishedBound, processing ? current().bound() : Double.POSITIVE_INFINITY);
        return Math.min(Math.min(bound, queue.bound()), solutions.bestObjective());
    }

    @Override
    public void raiseBound(double bound) {
        current().raiseBound(bound);
    }

    @Override
    public int plungeDepth() {
        return queue.plungeDepth();
    }

    @Override
    public int maxDepth() {
        return maxDepth;
    }

    @Override
    public int restarts() {
        return restarts;
    }
}
