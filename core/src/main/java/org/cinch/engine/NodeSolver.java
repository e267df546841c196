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
        CutLoop cutLoop,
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

    private Ending solve() {
        bounding.begin();
        if (!propagation.onEntry() || !relaxators.run()) {
            return Ending.EXHAUSTED;
        }
        heuristics.run(Timing.BEFORE_LP);
        boolean strengthened = false;
        Relaxed relaxed = bounding.run();
        while (relaxed != Relaxed.PRUNED) {
            if (!strengthened && bounding.isFractional(relaxed)) {
                strengthened = true;
                relaxed = strengthen();
                continue;
            }
            if (relaxed == Relaxed.STOPPED || monitor.isStopped()) {
                return Ending.STOPPED;
            }
            if (isRoot() && bounding.isFractional(relaxed) && restarts.isDue()) {
                return Ending.RESTART;
            }
            Ending ending = decider.decide(relaxed);
            if (ending != null) {
                return ending == Ending.UNDECIDED ? nodePresolve.solve() : ending;
            }
            relaxed = bounding.run();
        }
        return Ending.EXHAUSTED;
    }

    /** Attacks the node's first fractional LP solution from both sides: with cuts, then with heuristics. */
    private Relaxed strengthen() {
        Relaxed relaxed = cutLoop.run();
        if (!bounding.isFractional(relaxed) || (isRoot() && restarts.isUrgent())) {
            return relaxed;
        }
        heuristics.run(Timing.AFTER_LP);
        return bounding.run();
    }

    private boolean isRoot() {
        return path.current().depth() == 0;
    }
}
