package org.cinch.engine;

import java.util.List;
import org.cinch.cut.Tailing;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Separator;
import org.cinch.plugin.Timing;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.LpRow;
import org.cinch.result.Progress;
import org.cinch.search.LpSolution;

/** Separates and re-solves the current node's LP for as long as its bound moves. */
final class CutLoop {
    private static final int ROOT_CUTS_PER_ROUND = 1000;
    private static final int NODE_CUTS_PER_ROUND = 50;

    /** A round may add this many nonzeros, plus a share of those that the problem has. */
    private static final int BASE_NONZEROS = 2000;

    private static final double NONZERO_SHARE = 0.25;

    private static final int ROOT_SLACK_AGE = 3;

    private final SearchState state;
    private final Bounding bounding;
    private final Heuristics heuristics;
    private final RestartPolicy restarts;
    private final int rootRounds;
    private final int nodeRounds;
    private final long mostNonzeros;

    CutLoop(SearchState state, Bounding bounding, Heuristics heuristics, RestartPolicy restarts) {
        this.state = state;
        this.bounding = bounding;
        this.heuristics = heuristics;
        this.restarts = restarts;
        rootRounds = state.session.settings().get(Parameters.ROOT_CUT_ROUNDS);
        nodeRounds = state.session.settings().get(Parameters.NODE_CUT_ROUNDS);
        long nonzeros = 0;
        for (Row row : state.problem.rows()) {
            nonzeros += row.size();
        }
        mostNonzeros = BASE_NONZEROS + (long) (NONZERO_SHARE * nonzeros);
    }

    /** Starts from an optimal LP solution. */
    Relaxed run() {
        return state.path.current().depth() == 0 ? runAtRoot() : runAtNode();
    }

    private Relaxed runAtRoot() {
        LpSolution solution = state.lp().solution();
        Tailing tailing = new Tailing(solution.objective(), solution.fractionalCount(), state.tree.restarts() > 0);
        Relaxed relaxed = Relaxed.LP_OPTIMAL;
        state.tree.report(Progress.Milestone.ROOT_LP);
        for (int round = 0; round < rootRounds && !tailing.hasStalled() && isWorthSeparating(relaxed); round++) {
            heuristics.run(Timing.BETWEEN_CUT_ROUNDS);
            relaxed = bounding.run();
            if (!isWorthSeparating(relaxed) || restarts.isUrgent()) {
                break;
            }
            boolean separated = separate(round, ROOT_CUTS_PER_ROUND);
            relaxed = bounding.run();
            if (!separated || relaxed != Relaxed.LP_OPTIMAL) {
                break;
            }
            state.tree.report(Progress.Milestone.ROOT_LP);
            tailing.record(solution.objective(), solution.fractionalCount(), state.solutions.cutoff());
        }
        if (relaxed != Relaxed.LP_OPTIMAL) {
            return relaxed;
        }
        state.lp().removeSlackCuts(1);
        return bounding.run();
    }

    private Relaxed runAtNode() {
        Relaxed relaxed = Relaxed.LP_OPTIMAL;
        boolean separated = true;
        for (int round = 0; round < nodeRounds && separated && isWorthSeparating(relaxed); round++) {
            if (!hasSeparatorDue() && state.tree.plungeDepth() > 0) {
                break;
            }
            separated = separate(round, NODE_CUTS_PER_ROUND);
            relaxed = bounding.run();
        }
        return relaxed;
    }

    private boolean isWorthSeparating(Relaxed relaxed) {
        return relaxed == Relaxed.LP_OPTIMAL
                && state.lp().solution().fractionalCount() > 0
                && !state.ledger.isStopped();
    }

    private boolean hasSeparatorDue() {
        for (Active<? extends Separator> separator : state.roster.separators) {
            if (separator.runsAt(state.path.current().depth())) {
                return true;
            }
        }
        return false;
    }

    /** Runs one round, and returns whether it has changed the LP. */
    private boolean separate(int round, int mostCuts) {
        LpRelaxation lp = state.lp();
        LpSolution solution = lp.isReadable() ? lp.solution() : lp.resolveNode(state.solutions.cutoff());
        if (solution.status() != LpStatus.OPTIMAL) {
            return false;
        }
        state.cuts.begin(solution.values(), round);
        state.cuts.scanPool();
        for (Active<? extends Separator> separator : state.roster.separators) {
            if (separator.runsAt(state.path.current().depth())
                    && !state.domain.isFailed()
                    && !state.ledger.isStopped()) {
                state.ledger.enter(separator.account());
                separator.plugin().separate(solution, state.cuts);
                state.ledger.leave();
            }
        }
        List<LpRow> chosen = state.cuts.select(mostCuts, mostNonzeros);
        if (!chosen.isEmpty()) {
            if (state.path.current().depth() == 0) {
                lp.removeSlackCuts(ROOT_SLACK_AGE);
            }
            lp.addRows(chosen);
        }
        return !lp.isCurrent();
    }
}
