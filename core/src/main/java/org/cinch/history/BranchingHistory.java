package org.cinch.history;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.cinch.domain.SignedBounds;
import org.cinch.search.History;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Pseudocosts, inference and cutoff counts, and conflict scores (Achterberg 2007, chapter 5). */
public final class BranchingHistory implements History {
    /** Each conflict weighs this much more than the one before. */
    private static final double CONFLICT_GROWTH = 1.02;

    private static final double RESCALE_ABOVE = 1e100;

    private final Means gains;
    private final Means inferences;
    private final Means cutoffs;
    private final double[] conflictScores;
    private double conflictTotal;
    private double conflictWeight = 1;
    private @Nullable Consumer<Gain> gainListener;
    private @Nullable Consumer<Trial> trialListener;

    public BranchingHistory(int variableCount) {
        gains = new Means(2 * variableCount, 1);
        inferences = new Means(2 * variableCount, 0);
        cutoffs = new Means(2 * variableCount, 0);
        conflictScores = new double[2 * variableCount];
    }

    /**
     * Starts from what another search has learned.
     *
     * @param origin gives each variable's index in that search, or a negative number
     * @param trust the most observations that an inherited mean counts for
     */
    public void inherit(BranchingHistory source, IntUnaryOperator origin, int trust) {
        for (int bound = 0; bound < conflictScores.length; bound++) {
            int variable = origin.applyAsInt(SignedBounds.variable(bound));
            if (variable >= 0 && 2 * variable < source.conflictScores.length) {
                int old = SignedBounds.of(variable, SignedBounds.side(bound));
                gains.inherit(bound, source.gains, old, trust);
                inferences.inherit(bound, source.inferences, old, trust);
                cutoffs.inherit(bound, source.cutoffs, old, trust);
                conflictScores[bound] = source.conflictScores[old] / source.conflictWeight;
                conflictTotal += conflictScores[bound];
            }
        }
    }

    @Override
    public double pseudocost(int variable, Side side) {
        return gains.mean(SignedBounds.of(variable, side));
    }

    @Override
    public int observations(int variable, Side side) {
        return gains.counts[SignedBounds.of(variable, side)];
    }

    @Override
    public double inferences(int variable, Side side) {
        return inferences.mean(SignedBounds.of(variable, side));
    }

    @Override
    public double cutoffRate(int variable, Side side) {
        return cutoffs.mean(SignedBounds.of(variable, side));
    }

    @Override
    public double conflictScore(int variable, Side side) {
        double score = conflictScores[SignedBounds.of(variable, side)];
        return score == 0 ? 0 : score * conflictScores.length / conflictTotal;
    }

    @Override
    public double averagePseudocost() {
        return gains.overall;
    }

    @Override
    public double averageInferences() {
        return inferences.overall;
    }

    @Override
    public double averageCutoffRate() {
        return cutoffs.overall;
    }

    @Override
    public void recordGain(int variable, Side side, double distance, double gain) {
        if (distance > 0 && Double.isFinite(gain)) {
            double perUnit = Math.max(gain, 0) / distance;
            gains.add(SignedBounds.of(variable, side), perUnit, 1);
            if (gainListener != null) {
                gainListener.accept(new Gain(variable, side, perUnit, 1));
            }
        }
    }

    /** Passes on each gain and trial that is recorded from now on; null ends that. */
    public void share(@Nullable Consumer<Gain> onGain, @Nullable Consumer<Trial> onTrial) {
        gainListener = onGain;
        trialListener = onTrial;
    }

    /** Counts what has been observed elsewhere. */
    public void add(List<Gain> observed) {
        for (Gain gain : observed) {
            gains.add(SignedBounds.of(gain.variable(), gain.side()), gain.mean(), gain.count());
        }
    }

    /** The pseudocosts that rest on an observation. */
    public List<Gain> gains() {
        List<Gain> known = new ArrayList<>();
        for (int bound = 0; bound < conflictScores.length; bound++) {
            if (gains.counts[bound] > 0) {
                known.add(new Gain(
                        SignedBounds.variable(bound),
                        SignedBounds.side(bound),
                        gains.means[bound],
                        gains.counts[bound]));
            }
        }
        return known;
    }

    /** A history that starts from all that this one knows. */
    public BranchingHistory copy() {
        BranchingHistory copy = new BranchingHistory(conflictScores.length / 2);
        copy.inherit(this, IntUnaryOperator.identity(), Integer.MAX_VALUE);
        return copy;
    }

    @Override
    public void recordTry(int variable, Side side, int inferenceCount, boolean infeasible) {
        countTrial(variable, side, inferenceCount, infeasible);
        if (trialListener != null) {
            trialListener.accept(new Trial(variable, side, inferenceCount, infeasible));
        }
    }

    /** Counts what has been tried elsewhere. */
    public void addTrials(List<Trial> trials) {
        for (Trial trial : trials) {
            countTrial(trial.variable(), trial.side(), trial.inferences(), trial.infeasible());
        }
    }

    private void countTrial(int variable, Side side, int inferenceCount, boolean infeasible) {
        inferences.add(SignedBounds.of(variable, side), inferenceCount, 1);
        cutoffs.add(SignedBounds.of(variable, side), infeasible ? 1 : 0, 1);
    }

    /** Credits the bounds of a new conflict. */
    public void recordConflict(List<BoundChange> conflict) {
        conflictWeight *= CONFLICT_GROWTH;
        for (BoundChange change : conflict) {
            conflictScores[SignedBounds.of(change.variable(), change.side())] += conflictWeight;
            conflictTotal += conflictWeight;
        }
        if (conflictWeight > RESCALE_ABOVE) {
            for (int bound = 0; bound < conflictScores.length; bound++) {
                conflictScores[bound] /= conflictWeight;
            }
            conflictTotal /= conflictWeight;
            conflictWeight = 1;
        }
    }

    /** A running mean per bound, and one over all. */
    private static final class Means {
        private final double[] means;
        private final int[] counts;
        private double overall;
        private long overallCount;

        Means(int size, double initial) {
            means = new double[size];
            counts = new int[size];
            overall = initial;
        }

        double mean(int bound) {
            return counts[bound] == 0 ? overall : means[bound];
        }

        void add(int bound, double value, int weight) {
            counts[bound] += weight;
            means[bound] += weight * (value - means[bound]) / counts[bound];
            overallCount += weight;
            overall += weight * (value - overall) / overallCount;
        }

        void inherit(int bound, Means source, int sourceBound, int trust) {
            if (source.counts[sourceBound] > 0) {
                add(bound, source.means[sourceBound], Math.min(source.counts[sourceBound], trust));
            }
        }
    }
}
