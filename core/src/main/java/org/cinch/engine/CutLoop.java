package org.cinch.engine;

import org.cinch.cut.SeparationRecord;
import org.cinch.cut.TailingOff;
import org.cinch.effort.SolveMonitor;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Timing;
import org.cinch.result.Progress;
import org.cinch.search.LpSolution;
import org.cinch.search.Solutions;
import org.cinch.search.Tree;

/** Separates and re-solves the current node's LP for as long as its bound moves. */
record CutLoop(
        Settings settings,
        Tree tree,
        LazyRelaxation relaxation,
        CutRound cutRound,
        SeparationRecord treeRecord,
        Solutions solutions,
        SolveMonitor monitor,
        Bounding bounding,
        Heuristics heuristics,
        RestartPolicy restarts,
        ProgressReporter progress) {
    /** The root's rounds make way for the heuristics at this much work, plus a multiple of the work before them. */
    private static final long PAUSE_WORK = 200_000_000;

    private static final long PAUSE_FACTOR = 2;

    /** Starts from an optimal, fractional LP solution, and runs the heuristics that wait for the cuts as well. */
    BoundingStatus run() {
        if (tree.current().depth() > 0) {
            return runHeuristics(runAtNode());
        }
        LpSolution solution = bounding.solution();
        TailingOff tailingOff =
                new TailingOff(solution.objective(), solution.fractionalCount(), monitor.work(), tree.restarts() > 0);
        progress.report(Progress.Milestone.ROOT_LP);
        long pause = PAUSE_WORK + PAUSE_FACTOR * monitor.work();
        BoundingStatus status = runHeuristics(runAtRoot(tailingOff, pause));
        // The heuristics may have shown that the gap is much smaller than it seemed, and worth more rounds.
        if (isWorthSeparating(status) && !tailingOff.hasStalled(solutions.cutoff()) && !restarts.isDue()) {
            status = runAtRoot(tailingOff, Long.MAX_VALUE);
        }
        return status;
    }

    private BoundingStatus runHeuristics(BoundingStatus status) {
        if (!bounding.isFractional(status) || (tree.current().depth() == 0 && restarts.isUrgent())) {
            return status;
        }
        heuristics.run(Timing.AFTER_LP);
        return bounding.run();
    }

    private BoundingStatus runAtRoot(TailingOff tailingOff, long workLimit) {
        int rootRounds = settings.get(Parameters.ROOT_CUT_ROUNDS);
        BoundingStatus status = BoundingStatus.LP_OPTIMAL;
        while (tailingOff.rounds() < rootRounds
                && !tailingOff.hasStalled(solutions.cutoff())
                && monitor.work() < workLimit
                && isWorthSeparating(status)) {
            heuristics.run(Timing.BETWEEN_CUT_ROUNDS);
            status = bounding.run();
            if (!isWorthSeparating(status) || restarts.isUrgent()) {
                break;
            }
            tailingOff.skipTo(monitor.work());
            boolean separated = cutRound.run(tailingOff.rounds(), true, solutions.cutoff());
            status = bounding.run();
            if (!separated || status != BoundingStatus.LP_OPTIMAL) {
                tailingOff.end();
                break;
            }
            progress.report(Progress.Milestone.ROOT_LP);
            LpSolution solution = bounding.solution();
            tailingOff.record(solution.objective(), solution.fractionalCount(), monitor.work());
        }
        if (status != BoundingStatus.LP_OPTIMAL) {
            return status;
        }
        relaxation.lp().removeSlackCuts(1);
        status = bounding.run();
        treeRecord.setRootBound(tree.current().bound());
        return status;
    }

    private BoundingStatus runAtNode() {
        boolean atDiscretion = tree.plungeDepth() == 0 && treeRecord.isDue(monitor.work());
        if (tree.plungeDepth() > 0 && !cutRound.isRequired()) {
            return BoundingStatus.LP_OPTIMAL;
        }
        long workBefore = monitor.work();
        double boundBefore = bounding.solution().objective();
        BoundingStatus status = BoundingStatus.LP_OPTIMAL;
        boolean separated = true;
        int nodeRounds = settings.get(Parameters.NODE_CUT_ROUNDS);
        for (int round = 0; round < nodeRounds && separated && isWorthSeparating(status); round++) {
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

    private boolean isWorthSeparating(BoundingStatus status) {
        return bounding.isFractional(status) && !monitor.isStopped();
    }
}
