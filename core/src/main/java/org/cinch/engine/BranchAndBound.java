package org.cinch.engine;

import java.util.function.Supplier;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.HeapUsage;
import org.cinch.message.Broadcast;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.WarmStart;
import org.cinch.result.Progress;
import org.cinch.result.Status;
import org.cinch.search.Messages;
import org.cinch.solution.SolutionStore;
import org.cinch.state.EventKind;
import org.cinch.tree.ActivePath;
import org.cinch.tree.NodeQueue;
import org.cinch.tree.TreeNode;
import org.jspecify.annotations.Nullable;

/** The solving loop: select a node, process it, queue its children, until the tree is empty or a limit is reached. */
public record BranchAndBound(
        TrailedDomain domain,
        ActivePath path,
        TreeView tree,
        NodeQueue queue,
        LazyRelaxation relaxation,
        SolutionStore solutions,
        NodeSolver nodeSolver,
        RestartPolicy restarts,
        Limits limits,
        HeapUsage heap,
        ProgressReporter progress,
        Broadcast messages)
        implements TreeSearch {

    @Override
    public Ending run() {
        return run(this::search);
    }

    /** Runs a solving loop, and tells observers and plugins when it begins and ends. */
    public Ending run(Supplier<Ending> loop) {
        progress.report(Progress.Milestone.PRESOLVED);
        try {
            Ending ending = loop.get();
            tree.recordBound();
            if (ending == Ending.RESTART) {
                progress.report(Progress.Milestone.RESTART);
                domain.events().publish(EventKind.RESTART);
            }
            return ending;
        } finally {
            domain.events().publish(EventKind.SEARCH_ENDED);
        }
    }

    @Override
    public double bound() {
        return tree.provedBound();
    }

    @Override
    public @Nullable Status limit() {
        return limits.reached(tree.provedBound());
    }

    @Override
    public BranchAndBound leader() {
        return this;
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
        return tree.hasUnfinished() && !domain.isFailedGlobally() ? Ending.UNDECIDED : Ending.EXHAUSTED;
    }

    boolean mayBegin() {
        return limit() == null || domain.isFailed();
    }

    Ending processNode() {
        tree.nodeStarted();
        Ending ending = nodeSolver.process();
        queue.prune(solutions.cutoff());
        tree.nodeFinished(ending);
        progress.report(Progress.Milestone.NODE);
        return ending;
    }

    /** Why the search ends after a node that has ended so; null if it goes on for as long as there are nodes. */
    @Nullable
    Ending endingAfter(Ending ofNode) {
        if (ofNode != Ending.EXHAUSTED && ofNode != Ending.BRANCHED && !canGoOnAfter(ofNode)) {
            return ofNode;
        }
        if (queue.size() == 0 || domain.isFailedGlobally()) {
            return null;
        }
        watchMemory();
        if (limit() != null) {
            return Ending.STOPPED;
        }
        return restarts.recordNode() ? Ending.RESTART : null;
    }

    private void watchMemory() {
        tree.recordBound();
        heap.measure();
        if (heap.isTight() && queue.goDepthFirst()) {
            messages.send(Messages.Level.WARNING, "tree", () -> "memory is short, so the search goes depth-first");
        }
    }

    /** An undecided node does no harm if a later solution turns out to be better than its bound. */
    private boolean canGoOnAfter(Ending ending) {
        return ending == Ending.UNDECIDED && path.current().bound() > Double.NEGATIVE_INFINITY;
    }

    /** Makes the next node the current one, and returns false if there is none. */
    public boolean selectNode() {
        TreeNode previous = path.current();
        while (queue.size() > 0 && !domain.isFailedGlobally()) {
            TreeNode node = queue.take();
            WarmStart start = node.takeStart();
            if (path.activate(node)) {
                LpRelaxation lp = relaxation.lpIfBuilt();
                int commonDepth = path.takeCommonDepth();
                if (lp != null) {
                    lp.switchNode(commonDepth, previous.equals(node.parent()) ? null : start, path.localRows());
                }
                return true;
            }
        }
        return false;
    }
}
