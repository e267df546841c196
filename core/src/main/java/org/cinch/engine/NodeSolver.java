package org.cinch.engine;

import org.cinch.effort.SolveMonitor;
import org.cinch.plugin.Timing;
import org.cinch.tree.ActivePath;
import org.cinch.tree.NodeQueue;

/** Processes the current node: the inner part of the solving loop (Achterberg 2007, figure 3.2). */
record NodeSolver(
        ActivePath path,
        SolveMonitor monitor,
        NodePropagation propagation,
        Relaxators relaxators,
        Bounding bounding,
        Heuristics heuristics,
        RootCutLoop rootCuts,
        NodeCutLoop nodeCuts,
        NodeDecider decider,
        NodePresolve nodePresolve,
        RestartPolicy restarts,
        Brancher brancher,
        NodeQueue queue) {
    /** Processes the node, and queues its children. */
    Ending process() {
        Ending ending = solve();
        if (ending == Ending.BRANCHED) {
            queue.addChildren(brancher.finishChildren());
        }
        return ending;
    }

    /** Only propagates and solves the relaxation, at a node that another thread has branched on. */
    Ending bound() {
        bounding.begin();
        boolean survives = propagation.onEntry() && relaxators.run() && bounding.run() != BoundingStatus.PRUNED;
        return survives ? Ending.BRANCHED : Ending.EXHAUSTED;
    }

    private Ending solve() {
        bounding.begin();
        if (!propagation.onEntry() || !relaxators.run()) {
            return Ending.EXHAUSTED;
        }
        heuristics.run(Timing.BEFORE_LP);
        boolean separated = false;
        BoundingStatus status = bounding.run();
        while (status != BoundingStatus.PRUNED) {
            if (!separated && bounding.isFractional(status)) {
                separated = true;
                status = isRoot() ? rootCuts.run(this::runHeuristics) : runHeuristics(nodeCuts.run());
                continue;
            }
            if (status == BoundingStatus.STOPPED || monitor.isStopped()) {
                return Ending.STOPPED;
            }
            if (isRoot() && bounding.isFractional(status) && restarts.isDueAtRoot()) {
                return Ending.RESTART;
            }
            Ending ending = decider.decide(status);
            if (ending != null) {
                return ending == Ending.UNDECIDED ? nodePresolve.solve() : ending;
            }
            status = bounding.run();
        }
        return Ending.EXHAUSTED;
    }

    private BoundingStatus runHeuristics(BoundingStatus status) {
        if (!bounding.isFractional(status)) {
            return status;
        }
        heuristics.run(Timing.AFTER_LP);
        return bounding.run();
    }

    private boolean isRoot() {
        return path.current().depth() == 0;
    }
}
