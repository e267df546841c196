package org.cinch.engine;

import java.util.function.UnaryOperator;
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

/** Separates and re-solves the root's LP for as long as its bound moves. */
record RootCutLoop(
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
    /** The rounds pause at so many LP iterations, plus a multiple of those before them. */
    private static final long PAUSE_ITERATIONS = 4000;

    private static final long PAUSE_FACTOR = 2;

    /**
     * Starts from an optimal, fractional LP solution.
     *
     * @param pause runs once, when the rounds have stalled or have gone on for long. If it finds a solution, the gap
     *     may be much smaller than it seemed, and worth more rounds.
     */
    BoundingStatus run(UnaryOperator<BoundingStatus> pause) {
        LpSolution solution = bounding.solution();
        TailingOff tailingOff =
                new TailingOff(solution.objective(), solution.fractionalCount(), monitor.work(), tree.restarts() > 0);
        progress.report(Progress.Milestone.ROOT_LP);
        BoundingStatus status = runRounds(tailingOff, PAUSE_ITERATIONS + PAUSE_FACTOR * relaxation.nodeIterations());
        if (restarts.isUrgent()) {
            return status;
        }
        status = pause.apply(status);
        boolean resumes =
                isWorthSeparating(status) && !tailingOff.hasStalled(solutions.cutoff()) && !restarts.isDueAtRoot();
        return resumes ? runRounds(tailingOff, Long.MAX_VALUE) : status;
    }

    private BoundingStatus runRounds(TailingOff tailingOff, long iterationLimit) {
        int rootRounds = settings.get(Parameters.ROOT_CUT_ROUNDS);
        BoundingStatus status = BoundingStatus.LP_OPTIMAL;
        while (tailingOff.rounds() < rootRounds
                && !tailingOff.hasStalled(solutions.cutoff())
                && relaxation.nodeIterations() < iterationLimit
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

    private boolean isWorthSeparating(BoundingStatus status) {
        return bounding.isFractional(status) && !monitor.isStopped();
    }
}
