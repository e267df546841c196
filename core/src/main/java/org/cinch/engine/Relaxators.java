package org.cinch.engine;

import java.util.List;
import org.cinch.domain.DebugSolution;
import org.cinch.effort.SolveMonitor;
import org.cinch.plugin.Relaxator;
import org.cinch.search.Solutions;
import org.cinch.tree.ActivePath;
import org.cinch.tree.TreeNode;

/** Raises the current node's bound by the relaxators that are due. */
record Relaxators(
        ActivePath path,
        Solutions solutions,
        DebugSolution debugSolution,
        SolveMonitor monitor,
        NodePropagation propagation,
        List<ActivePlugin<Relaxator>> relaxators) {
    /** Calls each, and the propagation after it. Returns whether the node survives. */
    boolean run() {
        TreeNode node = path.current();
        for (ActivePlugin<Relaxator> relaxator : relaxators) {
            if (relaxator.runsAt(node.depth())
                    && !monitor.isStopped()
                    && (prunes(relaxator, node) || !propagation.run())) {
                return false;
            }
        }
        return true;
    }

    private boolean prunes(ActivePlugin<Relaxator> relaxator, TreeNode node) {
        double bound = relaxator.enter().relax();
        if (Double.isNaN(bound)) {
            throw new IllegalArgumentException("its bound is NaN");
        }
        node.raiseBound(bound);
        boolean pruned = node.bound() > solutions.cutoff() || bound == Double.POSITIVE_INFINITY;
        if (pruned) {
            debugSolution.checkPruning("bounded the node by " + bound);
            relaxator.counters().countCutoff();
        }
        relaxator.leave();
        return pruned;
    }
}
