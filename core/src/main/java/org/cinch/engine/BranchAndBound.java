package org.cinch.engine;

import org.cinch.effort.Heap;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.WarmStart;
import org.cinch.result.Progress;
import org.cinch.result.Status;
import org.cinch.search.Messages;
import org.cinch.state.EventKind;
import org.cinch.tree.NodeQueue;
import org.cinch.tree.TreeNode;
import org.jspecify.annotations.Nullable;

/** The solving loop: select a node, process it, queue its children, until the tree is empty or a limit is reached. */
public final class BranchAndBound implements TreeSearch {
    final NodeQueue queue;
    private final SearchState state;
    private final Brancher brancher;
    private final RestartPolicy restarts;
    private final NodeSolver nodeSolver;
    private final Heap heap;
    private final Limits limits;

    /** The bound after the last finished node, which an error in the middle of the next can't spoil. */
    private double settledBound;

    public BranchAndBound(SearchState state) {
        this.state = state;
        queue = new NodeQueue(state.roster.nodeSelector());
        brancher = new Brancher(state);
        restarts = new RestartPolicy(state);
        nodeSolver = new NodeSolver(state, brancher, restarts);
        heap = state.ledger.meter().heap();
        limits = new Limits(state.session);
        state.tree.watch(queue);
        settledBound = treeBound();
    }

    @Override
    public Ending run() {
        state.tree.report(Progress.Milestone.PRESOLVED);
        try {
            return announce(search());
        } finally {
            state.end();
        }
    }

    @Override
    public double bound() {
        return settledBound;
    }

    @Override
    public @Nullable Status limit() {
        return limits.reached(settledBound);
    }

    @Override
    public SearchState state() {
        return state;
    }

    private Ending search() {
        if (!mayBegin()) {
            return Ending.STOPPED;
        }
        do {
            Ending ending = endingAfter(processNode());
            if (ending != null) {
                return ending;
            }
        } while (selectNode());
        return state.tree.hasUnfinished() && !state.domain.isFailedGlobally() ? Ending.UNDECIDED : Ending.EXHAUSTED;
    }

    boolean mayBegin() {
        return limit() == null || state.domain.isFailed();
    }

    Ending processNode() {
        state.tree.nodeStarted();
        Ending ending = nodeSolver.solve();
        if (ending == Ending.BRANCHED) {
            queue.addChildren(brancher.finishChildren());
        }
        queue.prune(state.solutions.cutoff());
        state.tree.nodeFinished(ending);
        return ending;
    }

    /** Why the search ends after a node that has ended so; null if it goes on for as long as there are nodes. */
    @Nullable
    Ending endingAfter(Ending ofNode) {
        if (ofNode != Ending.EXHAUSTED && ofNode != Ending.BRANCHED && !canGoOnAfter(ofNode)) {
            return ofNode;
        }
        if (queue.size() == 0 || state.domain.isFailedGlobally()) {
            return null;
        }
        watchMemory();
        if (limit() != null) {
            return Ending.STOPPED;
        }
        return restarts.isDue() ? Ending.RESTART : null;
    }

    Ending announce(Ending ending) {
        settledBound = treeBound();
        if (ending == Ending.RESTART) {
            state.tree.report(Progress.Milestone.RESTART);
            state.domain.events().publish(EventKind.RESTART);
        }
        return ending;
    }

    private double treeBound() {
        return Math.min(state.solutions.grid().roundUp(state.tree.bound()), state.solutions.bestObjective());
    }

    private void watchMemory() {
        settledBound = treeBound();
        heap.measure();
        if (heap.isTight() && queue.goDepthFirst()) {
            state.session
                    .messages()
                    .send(Messages.Level.WARNING, "tree", () -> "memory is short, so the search goes depth-first");
        }
    }

    /** An undecided node does no harm if a later solution turns out to be better than its bound. */
    private boolean canGoOnAfter(Ending ending) {
        return ending == Ending.UNDECIDED && state.path.current().bound() > Double.NEGATIVE_INFINITY;
    }

    /** Makes the next node the current one, and returns false if there is none. */
    boolean selectNode() {
        TreeNode previous = state.path.current();
        while (queue.size() > 0 && !state.domain.isFailedGlobally()) {
            TreeNode node = queue.take();
            WarmStart start = node.takeStart();
            if (state.path.activate(node)) {
                LpRelaxation lp = state.relaxation.lpIfBuilt();
                int commonDepth = state.path.takeCommonDepth();
                if (lp != null) {
                    lp.switchNode(commonDepth, node.isChildOf(previous) ? null : start, state.path.localRows());
                }
                return true;
            }
        }
        return false;
    }
}
