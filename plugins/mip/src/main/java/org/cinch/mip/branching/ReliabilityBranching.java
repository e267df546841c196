package org.cinch.mip.branching;

import org.cinch.parameter.Parameter;
import org.cinch.plugin.Branching;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.search.History;
import org.cinch.search.Probe;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Trusts a variable's pseudocosts once they rest on enough observations, and until then measures by strong branching
 * (Achterberg 2007, 5.7). The more of the search's work that has taken, the fewer observations count as enough.
 */
final class ReliabilityBranching implements BranchingRule {
    static final Parameter<Integer> RELIABILITY = Parameter.integer(
            "reliability.observations",
            4,
            0,
            1000,
            "The observations per direction after which pseudocosts are trusted.");

    /** Strong branching ends after this many candidates in a row that were no better. */
    private static final int LOOKAHEAD = 8;

    private static final int MOST_TRIALS = 100;

    /** The work allowed: this share of the nodes' LP work, plus that of so many of their iterations to get started. */
    private static final double WORK_SHARE = 0.5;

    private static final double STARTING_ITERATIONS = 2000;

    /** The work of fewer iterations is mostly that of setting up, and overstates what one costs. */
    private static final long LEAST_SAMPLE = 300;

    private static final int FEWEST_ITERATIONS = 20;
    private static final int MOST_ITERATIONS = 300;

    private final Search search;
    private final History history;
    private final StrongBranching strong;
    private final int reliability;

    /** Unreliable candidates: the float bits of the score, then the index. */
    private final LongArrayList doubtful = new LongArrayList();

    private long strongWork;

    ReliabilityBranching(Search search) {
        this.search = search;
        history = search.history();
        strong = new StrongBranching(search);
        reliability = search.settings().get(RELIABILITY);
    }

    @Override
    public Enforcement branch(Branching branching) {
        if (!branching.isFractional()) {
            return Enforcement.INFEASIBLE;
        }
        BestCandidate best = new BestCandidate();
        int enough = branching.count() == 1 ? 0 : enoughObservations();
        doubtful.clear();
        for (int candidate = 0; candidate < branching.count(); candidate++) {
            int variable = branching.variable(candidate);
            double value = branching.value(candidate);
            double score = Scores.hybrid(
                    history,
                    variable,
                    Scores.predictedGain(history, variable, Side.UPPER, value),
                    Scores.predictedGain(history, variable, Side.LOWER, value));
            if (Math.min(history.observations(variable, Side.UPPER), history.observations(variable, Side.LOWER))
                    >= enough) {
                best.offer(candidate, score);
            } else {
                doubtful.add((long) Float.floatToRawIntBits((float) score) << Integer.SIZE | candidate);
            }
        }
        search.effort().charge(20L * branching.count());
        if (!doubtful.isEmpty()) {
            long before = search.effort().work();
            boolean unchanged = tryDoubtful(branching, best);
            strongWork += search.effort().work() - before;
            if (!unchanged) {
                return Enforcement.REDUCED_DOMAIN;
            }
        }
        return best.branch(branching);
    }

    /** Evaluates the most promising unreliable candidates, and returns false if that has reduced the domain. */
    private boolean tryDoubtful(Branching branching, BestCandidate best) {
        doubtful.sortThis();
        long iterationLimit = iterationLimit();
        long workLimit = search.effort().work() + (long) (budget() - strongWork);
        int sinceBest = 0;
        try (Probe probe = search.probe()) {
            for (int trial = 0; trial < Math.min(doubtful.size(), MOST_TRIALS) && sinceBest < LOOKAHEAD; trial++) {
                int candidate = (int) doubtful.get(doubtful.size() - 1 - trial);
                int variable = branching.variable(candidate);
                if (!strong.evaluate(probe, variable, branching.value(candidate), iterationLimit)) {
                    return false;
                }
                double score = Scores.hybrid(history, variable, strong.down().gain, strong.up().gain);
                sinceBest = best.offer(candidate, score, strong.down().bound, strong.up().bound) ? 0 : sinceBest + 1;
                if (search.effort().work() > workLimit || search.effort().isStopped()) {
                    break;
                }
            }
        }
        return true;
    }

    private int enoughObservations() {
        double unspent = 1 - strongWork / budget();
        return unspent <= 0 ? 0 : (int) Math.ceil(reliability * Math.min(1, 2 * unspent));
    }

    private double budget() {
        Relaxation relaxation = search.relaxation();
        long iterations = Math.max(relaxation.nodeIterations(), LEAST_SAMPLE);
        return relaxation.nodeWork() * (WORK_SHARE + STARTING_ITERATIONS / iterations);
    }

    private long iterationLimit() {
        long average = search.relaxation().nodeIterations() / search.tree().nodeCount();
        return Math.max(FEWEST_ITERATIONS, Math.min(2 * average, MOST_ITERATIONS));
    }
}
