package org.cinch.engine;

import java.util.List;
import org.cinch.cut.SeparationStorage;
import org.cinch.cut.TailingOff;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Separator;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.LpRow;
import org.cinch.result.Progress;
import org.cinch.search.LpSolution;
import org.cinch.search.Solutions;
import org.cinch.search.Tree;
import org.cinch.state.Domain;

/** Separates and re-solves the current node's LP for as long as its bound moves. */
record CutLoop(
        Settings settings,
        long mostNonzeros,
        Domain domain,
        Tree tree,
        LazyRelaxation relaxation,
        SeparationStorage cuts,
        Solutions solutions,
        SolveMonitor monitor,
        List<ActivePlugin<? extends Separator>> separators,
        Bounding bounding,
        Heuristics heuristics,
        RestartPolicy restarts,
        ProgressReporter progress) {
    private static final int ROOT_CUTS_PER_ROUND = 1000;
    private static final int NODE_CUTS_PER_ROUND = 50;

    /** A round may add this many nonzeros, plus a share of those that the problem has. */
    private static final int BASE_NONZEROS = 2000;

    private static final double NONZERO_SHARE = 0.25;
    private static final int ROOT_SLACK_AGE = 3;

    static long nonzeroLimit(Problem problem) {
        long nonzeros = 0;
        for (Row row : problem.rows()) {
            nonzeros += row.size();
        }
        return BASE_NONZEROS + (long) (NONZERO_SHARE * nonzeros);
    }

    /** Starts from an optimal LP solution. */
    BoundingStatus run() {
        return tree.current().depth() == 0 ? runAtRoot() : runAtNode();
    }

    private BoundingStatus runAtRoot() {
        LpSolution solution = bounding.solution();
        int rootRounds = settings.get(Parameters.ROOT_CUT_ROUNDS);
        TailingOff tailingOff = new TailingOff(solution.objective(), solution.fractionalCount(), tree.restarts() > 0);
        BoundingStatus status = BoundingStatus.LP_OPTIMAL;
        progress.report(Progress.Milestone.ROOT_LP);
        for (int round = 0; round < rootRounds && !tailingOff.hasStalled() && isWorthSeparating(status); round++) {
            heuristics.run(Timing.BETWEEN_CUT_ROUNDS);
            status = bounding.run();
            if (!isWorthSeparating(status) || restarts.isUrgent()) {
                break;
            }
            boolean separated = separate(round, ROOT_CUTS_PER_ROUND);
            status = bounding.run();
            if (!separated || status != BoundingStatus.LP_OPTIMAL) {
                break;
            }
            progress.report(Progress.Milestone.ROOT_LP);
            tailingOff.record(solution.objective(), solution.fractionalCount(), solutions.cutoff());
        }
        if (status != BoundingStatus.LP_OPTIMAL) {
            return status;
        }
        relaxation.lp().removeSlackCuts(1);
        return bounding.run();
    }

    private BoundingStatus runAtNode() {
        BoundingStatus status = BoundingStatus.LP_OPTIMAL;
        boolean separated = true;
        int nodeRounds = settings.get(Parameters.NODE_CUT_ROUNDS);
        for (int round = 0; round < nodeRounds && separated && isWorthSeparating(status); round++) {
            if (!hasSeparatorDue() && tree.plungeDepth() > 0) {
                break;
            }
            separated = separate(round, NODE_CUTS_PER_ROUND);
            status = bounding.run();
        }
        return status;
    }

    private boolean isWorthSeparating(BoundingStatus status) {
        return bounding.isFractional(status) && !monitor.isStopped();
    }

    private boolean hasSeparatorDue() {
        for (ActivePlugin<? extends Separator> separator : separators) {
            if (separator.runsAt(tree.current().depth())) {
                return true;
            }
        }
        return false;
    }

    /** Runs one round, from the pool and the separators into the LP. Returns whether it has changed the LP. */
    private boolean separate(int round, int mostCuts) {
        LpRelaxation lp = relaxation.lp();
        LpSolution solution = lp.isReadable() ? lp.solution() : lp.resolveNode(solutions.cutoff());
        if (solution.status() != LpStatus.OPTIMAL) {
            return false;
        }
        cuts.begin(solution.values(), round);

        for (ActivePlugin<? extends Separator> separator : separators) {
            if (separator.runsAt(tree.current().depth()) && !domain.isFailed() && !monitor.isStopped()) {
                separator.enter().separate(solution, cuts);
                separator.leave();
            }
        }
        List<LpRow> chosen = cuts.select(mostCuts, mostNonzeros);
        if (!chosen.isEmpty()) {
            if (tree.current().depth() == 0) {
                lp.removeSlackCuts(ROOT_SLACK_AGE);
            }
            lp.addRows(chosen);
        }
        return !lp.isCurrent();
    }
}
