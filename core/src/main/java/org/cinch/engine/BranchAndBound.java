package org.cinch.engine;

import org.cinch.effort.Heap;
import org.cinch.parameter.Parameters;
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
public final class BranchAndBound {
    private final SearchState state;
    private final NodeQueue queue;
    private final Brancher brancher;
    private final RestartPolicy restarts;
    private final NodeSolver nodeSolver;
    private final Heap heap;
    private final long nodeLimit;
    private final long solutionLimit;
    private final double gapLimit;
    private double settledBound = Double.NEGATIVE_INFINITY;

    public BranchAndBound(SearchState state) {
        this.state = state;
        queue = new NodeQueue(state.roster.nodeSelector());
        brancher = new Brancher(state);
        restarts = new RestartPolicy(state);
        nodeSolver = new NodeSolver(state, brancher, restarts);
        heap = state.ledger.meter().heap();
        nodeLimit = state.session.settings().get(Parameters.NODE_LIMIT);
        solutionLimit = state.session.settings().get(Parameters.SOLUTION_LIMIT);
        gapLimit = state.session.settings().get(Parameters.GAP_LIMIT);
        state.tree.watch(queue);
    }

    /** Searches, and says why it ended; never {@link Ending#BRANCHED}. */
    public Ending run() {
        state.tree.report(Progress.Milestone.PRESOLVED);
        try {
            Ending ending = search();
            if (ending == Ending.RESTART) {
                state.tree.report(Progress.Milestone.RESTART);
                state.domain.events().publish(EventKind.RESTART);
            }
            return ending;
        } finally {
            state.end();
        }
    }

    /** The bound that the search has proved. */
    public double bound() {
        return Math.min(state.solutions.grid().roundUp(state.tree.bound()), state.solutions.bestObjective());
    }

    /** The bound after the last finished node. Unlike {@link #bound()}, it holds even if an error broke off a step. */
    public double settledBound() {
        return settledBound;
    }

    /** The limit that has been reached, if any. */
    public @Nullable Status limit() {
        if (state.ledger.nodes() >= nodeLimit) {
            return Status.NODE_LIMIT;
        }
        if (gapLimit > 0 && Progress.gap(state.solutions.bestObjective(), bound()) <= gapLimit) {
            return Status.GAP_LIMIT;
        }
        if (heap.isFull()) {
            return Status.MEMORY_LIMIT;
        }
        return state.solutions.improvements() >= solutionLimit ? Status.INTERRUPTED : state.ledger.stopReason();
    }

    private Ending search() {
        if (limit() != null && !state.domain.isFailed()) {
            return Ending.STOPPED;
        }
        do {
            Ending ending = processNode();
            if (ending != Ending.EXHAUSTED && ending != Ending.BRANCHED && !canGoOnAfter(ending)) {
                return ending;
            }
            if (queue.size() > 0 && !state.domain.isFailedGlobally()) {
                watchMemory();
                if (limit() != null) {
                    return Ending.STOPPED;
                }
                if (restarts.isDue()) {
                    return Ending.RESTART;
                }
            }
        } while (selectNode());
        return state.tree.hasUnfinished() && !state.domain.isFailedGlobally() ? Ending.UNDECIDED : Ending.EXHAUSTED;
    }

    private Ending processNode() {
        state.tree.nodeStarted();
        Ending ending = nodeSolver.solve();
        if (ending == Ending.BRANCHED) {
            queue.addChildren(brancher.finishChildren());
        }
        queue.prune(state.solutions.cutoff());
        state.tree.nodeFinished(ending);
        return ending;
    }

    private void watchMemory() {
        settledBound = bound();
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
    private boolean selectNode() {
        TreeNode previous = state.path.current();
        while (queue.size() > 0 && !state.domain.isFailedGlobally()) {
            TreeNode node = queue.take();
            WarmStart start = node.takeStart();
            if (state.path.activate(node)) {
                LpRelaxation lp = state.lpIfBuilt();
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
