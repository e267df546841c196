package org.cinch.engine;

import java.util.List;
import org.cinch.cut.CutRound;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.plugin.Separator;
import org.cinch.problem.Problem;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.LpRow;
import org.cinch.search.LpSolution;
import org.cinch.search.Solutions;
import org.cinch.state.Domain;
import org.cinch.tree.ActivePath;

/** One round of cuts at the current node: from the pool and the separators, through selection, into the LP. */
record Separation(
        long mostNonzeros,
        Domain domain,
        ActivePath path,
        LazyRelaxation relaxation,
        CutRound cuts,
        Solutions solutions,
        SolveMonitor monitor,
        List<ActivePlugin<? extends Separator>> separators) {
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

    boolean isStopped() {
        return monitor.isStopped();
    }

    void removeSlackCuts() {
        relaxation.lp().removeSlackCuts(1);
    }

    boolean hasSeparatorDue() {
        for (ActivePlugin<? extends Separator> separator : separators) {
            if (separator.runsAt(path.current().depth())) {
                return true;
            }
        }
        return false;
    }

    /** Runs one round, and returns whether it has changed the LP. */
    boolean separate(int round, int mostCuts) {
        LpRelaxation lp = relaxation.lp();
        LpSolution solution = lp.isReadable() ? lp.solution() : lp.resolveNode(solutions.cutoff());
        if (solution.status() != LpStatus.OPTIMAL) {
            return false;
        }
        cuts.begin(solution.values(), round);
        cuts.scanPool();
        for (ActivePlugin<? extends Separator> separator : separators) {
            if (separator.runsAt(path.current().depth()) && !domain.isFailed() && !monitor.isStopped()) {
                separator.enter().separate(solution, cuts);
                separator.leave();
            }
        }
        List<LpRow> chosen = cuts.select(mostCuts, mostNonzeros);
        if (!chosen.isEmpty()) {
            if (path.current().depth() == 0) {
                lp.removeSlackCuts(ROOT_SLACK_AGE);
            }
            lp.addRows(chosen);
        }
        return !lp.isCurrent();
    }
}
