package org.cinch.engine;

import java.util.List;
import org.cinch.cut.Backoff;
import org.cinch.cut.SeparationStorage;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.plugin.Separator;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.LpRow;
import org.cinch.search.LpSolution;
import org.cinch.search.Tree;

/** One round of separation, from the pool and the separators into the LP. */
final class CutRound {
    private static final int ROOT_CUTS = 1000;

    /** More would save no more nodes, and slow all that follow. */
    private static final int NODE_CUTS = 8;

    /** A round may add this many nonzeros, plus a share of those that the problem has. */
    private static final int BASE_NONZEROS = 2000;

    private static final double NONZERO_SHARE = 0.25;
    private static final int ROOT_SLACK_AGE = 3;

    private final TrailedDomain domain;
    private final Tree tree;
    private final LazyRelaxation relaxation;
    private final SeparationStorage cuts;
    private final SolveMonitor monitor;
    private final List<ActivePlugin<? extends Separator>> separators;
    private final Backoff[] backoffs;
    private final long mostNonzeros;

    CutRound(
            TrailedDomain domain,
            Tree tree,
            LazyRelaxation relaxation,
            SeparationStorage cuts,
            SolveMonitor monitor,
            List<ActivePlugin<? extends Separator>> separators) {
        this.domain = domain;
        this.tree = tree;
        this.relaxation = relaxation;
        this.cuts = cuts;
        this.monitor = monitor;
        this.separators = separators;
        backoffs = new Backoff[separators.size()];
        for (int index = 0; index < backoffs.length; index++) {
            backoffs[index] = new Backoff();
        }
        long nonzeros = 0;
        for (Row row : domain.problem().rows()) {
            nonzeros += row.size();
        }
        mostNonzeros = BASE_NONZEROS + (long) (NONZERO_SHARE * nonzeros);
    }

    /** Whether a separator has to run at the current node, whatever its record. */
    boolean isRequired() {
        for (ActivePlugin<? extends Separator> separator : separators) {
            if (separator.runsAt(tree.current().depth()) && !separator.plugin().isDiscretionary()) {
                return true;
            }
        }
        return false;
    }

    /** Runs a round, with or without the discretionary separators. Returns whether it has changed the LP. */
    boolean run(int round, boolean discretionary, double cutoff) {
        LpRelaxation lp = relaxation.lp();
        LpSolution solution = lp.isReadable() ? lp.solution() : lp.resolveNode(cutoff);
        if (solution.status() != LpStatus.OPTIMAL) {
            return false;
        }
        int depth = tree.current().depth();
        cuts.begin(solution.values(), round, separators.size());
        long workBefore = monitor.work();
        long[] works = new long[separators.size()];
        for (int index = 0; index < works.length && !domain.isFailed() && !monitor.isStopped(); index++) {
            ActivePlugin<? extends Separator> separator = separators.get(index);
            if (separator.runsAt(depth)
                    && (!separator.plugin().isDiscretionary() || (discretionary && !backoffs[index].skips()))) {
                long start = monitor.work();
                cuts.setSource(index);
                separator.enter().separate(solution, cuts);
                separator.leave();
                works[index] = 1 + monitor.work() - start;
            }
        }
        long work = 1 + monitor.work() - workBefore;
        List<LpRow> chosen = cuts.select(depth == 0 ? ROOT_CUTS : NODE_CUTS, mostNonzeros);
        for (int index = 0; index < works.length; index++) {
            if (works[index] > 0) {
                backoffs[index].record(cuts.shareOfChosen(index), (double) works[index] / work);
            }
        }
        if (!chosen.isEmpty()) {
            if (depth == 0) {
                lp.removeSlackCuts(ROOT_SLACK_AGE);
            }
            lp.addRows(chosen);
        }
        return !lp.isCurrent();
    }
}
