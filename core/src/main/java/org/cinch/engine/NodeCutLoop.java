package org.cinch.engine;

import org.cinch.cut.SeparationRecord;
import org.cinch.effort.SolveMonitor;
import org.cinch.search.Solutions;
import org.cinch.search.Tree;

/** Separates and re-solves the LP of a node below the root. */
record NodeCutLoop(
        int mostRounds,
        Tree tree,
        CutRound cutRound,
        SeparationRecord treeRecord,
        Solutions solutions,
        SolveMonitor monitor,
        Bounding bounding) {
    /** Starts from an optimal, fractional LP solution. */
    BoundingStatus run() {
        if (tree.plungeDepth() > 0 && !cutRound.isRequired()) {
            return BoundingStatus.LP_OPTIMAL;
        }
        boolean atDiscretion = tree.plungeDepth() == 0 && treeRecord.isDue(monitor.work());
        long workBefore = monitor.work();
        double boundBefore = bounding.solution().objective();
        BoundingStatus status = BoundingStatus.LP_OPTIMAL;
        boolean separated = true;
        for (int round = 0;
                round < mostRounds && separated && bounding.isFractional(status) && !monitor.isStopped();
                round++) {
            separated = cutRound.run(round, atDiscretion, solutions.cutoff());
            status = bounding.run();
        }
        if (atDiscretion && status != BoundingStatus.STOPPED) {
            double bound = status == BoundingStatus.PRUNED
                    ? solutions.cutoff()
                    : tree.current().bound();
            treeRecord.record(tree.current().depth(), boundBefore, bound, workBefore, monitor.work());
        }
        return status;
    }
}
