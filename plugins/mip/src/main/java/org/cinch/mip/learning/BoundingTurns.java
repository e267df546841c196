package org.cinch.mip.learning;

import java.util.function.LongToDoubleFunction;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Problem;
import org.cinch.search.Messages;
import org.cinch.search.Search;

/**
 * Gives the tree and the core-guided search turns beside a learning search on explained constraints. Its nogoods are
 * too valuable to give up the lead, so the others earn work instead: each by what its last turn has added to its own
 * bound, or to the incumbent. A turn starts afresh on a copy of the problem, so turns grow geometrically.
 */
final class BoundingTurns {
    /** Most solves end before this work, and so much for each column and row, and never pay for setting up an LP. */
    private static final long FIRST_WORK = 60_000_000;

    private static final long FIRST_WORK_PER_LINE = 1000;
    private static final double GROWTH = 2.5;

    // A contender's work for each unit of the learning search's, if it has closed none of the gap and all of it.
    private static final double LEAST_SHARE = 0.1;
    private static final double MOST_SHARE = 2;

    /** The least share of one that has found a better solution. */
    private static final double SOLVER_SHARE = 0.5;

    private final Search search;
    private final Contender tree;
    private final Contender cores;
    private final boolean hasOneThread;
    private final boolean hasTerms;

    BoundingTurns(Search search) {
        this.search = search;
        Problem problem = search.problem();
        double first = Turns.treeShare(0)
                * (FIRST_WORK
                        + FIRST_WORK_PER_LINE
                                * (problem.columnCount() + problem.rows().size()));
        hasOneThread = search.settings().get(Parameters.THREADS) == 1;
        hasTerms = search.settings().get(LearningPlugins.CORES) && ObjectiveTerms.of(search) != null;
        cores = new Contender("the core-guided search", first, this::runCores);
        tree = new Contender(
                "branch-and-cut",
                first,
                work -> SubSearch.tree(search, LightPresolve.restore(search.settings()), work));
    }

    /** Counts work of the learning search, and gives the turns that are due. */
    void afterLearning(long work, double nogoodLength) {
        if (hasTerms && Double.isFinite(search.solutions().cutoff())) {
            cores.earn(work, Turns.treeShare(0));
        }
        // With several threads, one of them runs the tree.
        if (hasOneThread) {
            tree.earn(work, Turns.treeShare(nogoodLength));
        }
    }

    private double runCores(long work) {
        ObjectiveTerms terms = ObjectiveTerms.of(search);
        return terms == null ? Double.NEGATIVE_INFINITY : SubSearch.cores(search, terms, work);
    }

    private final class Contender {
        private final String name;

        /** Runs the search for some work, and gives its bound. */
        private final LongToDoubleFunction turn;

        private double nextWork;
        private double credit;
        private double bound = Double.NEGATIVE_INFINITY;

        /** NaN while there has been no gap to measure it by. */
        private double share = Double.NaN;

        Contender(String name, double firstWork, LongToDoubleFunction turn) {
            this.name = name;
            this.turn = turn;
            nextWork = firstWork;
        }

        void earn(long work, double unmeasuredShare) {
            credit += (Double.isNaN(share) ? unmeasuredShare : share) * work;
            if (credit >= nextWork
                    && !search.domain().isFailed()
                    && !search.effort().isStopped()) {
                take();
                credit -= nextWork;
                nextWork *= GROWTH;
            }
        }

        private void take() {
            double before = Math.max(bound, new Objective(search).least());
            long improvements = search.solutions().improvements();
            bound = turn.applyAsDouble((long) nextWork);
            search.tree().raiseBound(bound);
            double gap = search.solutions().bestObjective() - before;
            if (gap > 0 && Double.isFinite(gap)) {
                double closed = Math.max(0, Math.min(1, (bound - before) / gap));
                share = LEAST_SHARE + (MOST_SHARE - LEAST_SHARE) * closed * closed;
                share = search.solutions().improvements() > improvements ? Math.max(share, SOLVER_SHARE) : share;
                search.messages()
                        .send(
                                Messages.Level.INFO,
                                () -> "a turn of " + name + " has closed " + Math.round(100 * closed) + "% of the gap");
            }
        }
    }
}
