package org.cinch.engine;

import java.util.List;
import org.cinch.domain.Witness;
import org.cinch.effort.Ledger;
import org.cinch.plugin.Relaxator;
import org.cinch.search.Solutions;
import org.cinch.tree.ActivePath;
import org.cinch.tree.TreeNode;

/** Raises the current node's bound by the relaxators that are due. */
record Relaxators(
        ActivePath path,
        Solutions solutions,
        Witness witness,
        Ledger ledger,
        NodePropagation propagation,
        List<ActivePlugin<Relaxator>> relaxators) {
    /** Calls each, and the propagation after it. Returns whether the node survives. */
    boolean run() {
        TreeNode node = path.current();
        for (ActivePlugin<Relaxator> relaxator : relaxators) {
            if (relaxator.runsAt(node.depth())
                    && !ledger.isStopped()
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
            witness.checkPruning("bounded the node by " + bound);
            relaxator.account().countCutoff();
        }
        relaxator.leave();
        return pruned;
    }
}
