package org.cinch.mip.learning;

import java.util.function.LongToDoubleFunction;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Problem;
import org.cinch.search.Messages;
import org.cinch.search.Search;

/**
 * Gives the tree and the core-guided search turns beside a learning search on explained constraints. Its nogoods are
 * too valuable to give up the lead, so the others earn work instead: each by the share of the gap that its last turn's
 * bound has closed. A turn starts afresh on a copy of the problem, so turns grow geometrically.
 */
final class BoundingTurns {
    /** Most solves end before this work, and so much for each column and row, and never pay for setting up an LP. */
    private static final long FIRST_WORK = 60_000_000;

    private static final long FIRST_WORK_PER_LINE = 1000;
    private static final int GROWTH = 3;

    // A turn's work for each unit of the learning search's: with no gap to measure by, and if it closes none or all.
    private static final double UNMEASURED_SHARE = 0.25;
    private static final double LEAST_SHARE = 0.05;
    private static final double MOST_SHARE = 2;

    private final Search search;
    private final Contender tree = new Contender("branch-and-cut");
    private final Contender cores = new Contender("the core-guided search");
    private long workPerTurn;
    private long workSinceTurn;

    BoundingTurns(Search search) {
        this.search = search;
        Problem problem = search.problem();
        workPerTurn = FIRST_WORK
                + FIRST_WORK_PER_LINE * (problem.columnCount() + problem.rows().size());
    }

    /** Counts work of the learning search, and gives the turns if they are due. */
    void afterLearning(long work) {
        workSinceTurn += work;
        if (workSinceTurn < workPerTurn) {
            return;
        }
        ObjectiveTerms terms = search.settings().get(LearningPlugins.CORES) ? ObjectiveTerms.of(search) : null;
        if (terms != null && Double.isFinite(search.solutions().cutoff())) {
            cores.take(allowed -> SubSearch.cores(search, terms, allowed));
        }
        // With several threads, one of them runs the tree.
        if (search.settings().get(Parameters.THREADS) == 1) {
            tree.take(allowed -> SubSearch.tree(search, allowed, true));
        }
        workSinceTurn = 0;
        workPerTurn *= GROWTH;
    }

    private final class Contender {
        private final String name;
        private double share = UNMEASURED_SHARE;

        Contender(String name) {
            this.name = name;
        }

        /** Runs a search, which gives its bound for some work. */
        void take(LongToDoubleFunction turn) {
            if (search.domain().isFailed() || search.effort().isStopped()) {
                return;
            }
            double propagated = new Objective(search).least();
            double bound = turn.applyAsDouble((long) (share * workSinceTurn));
            search.tree().raiseBound(bound);
            double gap = search.solutions().bestObjective() - propagated;
            if (gap > 0 && Double.isFinite(gap)) {
                double closed = Math.max(0, Math.min(1, (bound - propagated) / gap));
                // A bound has to come close to be likely to end the solve.
                share = LEAST_SHARE + (MOST_SHARE - LEAST_SHARE) * closed * closed * closed;
                search.messages()
                        .send(
                                Messages.Level.INFO,
                                () -> "a turn of " + name + " has closed " + Math.round(100 * closed) + "% of the gap");
            }
        }
    }
}
