package org.cinch.engine;

import org.cinch.cut.TailingOff;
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
        Solutions solutions,
        Separation separation,
        Bounding bounding,
        Heuristics heuristics,
        RestartPolicy restarts,
        ProgressReporter progress) {
    private static final int ROOT_CUTS_PER_ROUND = 1000;
    private static final int NODE_CUTS_PER_ROUND = 50;

    /** Starts from an optimal LP solution. */
    Relaxed run() {
        return tree.current().depth() == 0 ? runAtRoot() : runAtNode();
    }

    private Relaxed runAtRoot() {
        LpSolution solution = bounding.solution();
        int rootRounds = settings.get(Parameters.ROOT_CUT_ROUNDS);
        TailingOff tailingOff = new TailingOff(solution.objective(), solution.fractionalCount(), tree.restarts() > 0);
        Relaxed relaxed = Relaxed.LP_OPTIMAL;
        progress.report(Progress.Milestone.ROOT_LP);
        for (int round = 0; round < rootRounds && !tailingOff.hasStalled() && isWorthSeparating(relaxed); round++) {
            heuristics.run(Timing.BETWEEN_CUT_ROUNDS);
            relaxed = bounding.run();
            if (!isWorthSeparating(relaxed) || restarts.isUrgent()) {
                break;
            }
            boolean separated = separation.separate(round, ROOT_CUTS_PER_ROUND);
            relaxed = bounding.run();
            if (!separated || relaxed != Relaxed.LP_OPTIMAL) {
                break;
            }
            progress.report(Progress.Milestone.ROOT_LP);
            tailingOff.record(solution.objective(), solution.fractionalCount(), solutions.cutoff());
        }
        if (relaxed != Relaxed.LP_OPTIMAL) {
            return relaxed;
        }
        separation.removeSlackCuts();
        return bounding.run();
    }

    private Relaxed runAtNode() {
        Relaxed relaxed = Relaxed.LP_OPTIMAL;
        boolean separated = true;
        int nodeRounds = settings.get(Parameters.NODE_CUT_ROUNDS);
        for (int round = 0; round < nodeRounds && separated && isWorthSeparating(relaxed); round++) {
            if (!separation.hasSeparatorDue() && tree.plungeDepth() > 0) {
                break;
            }
            separated = separation.separate(round, NODE_CUTS_PER_ROUND);
            relaxed = bounding.run();
        }
        return relaxed;
    }

    private boolean isWorthSeparating(Relaxed relaxed) {
        return bounding.isFractional(relaxed) && !separation.isStopped();
    }
}
