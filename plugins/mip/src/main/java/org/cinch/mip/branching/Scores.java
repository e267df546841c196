package org.cinch.mip.branching;

import org.cinch.search.History;
import org.cinch.state.Side;

/** How promising a branching is. Each measure is the product of its two directions, which favours balanced trees. */
final class Scores {
    private static final double LEAST_FACTOR = 1e-6;
    private static final double CONFLICT_WEIGHT = 1e-2;
    private static final double TIE_BREAK_WEIGHT = 1e-4;

    private Scores() {}

    static double product(double down, double up) {
        return Math.max(down, LEAST_FACTOR) * Math.max(up, LEAST_FACTOR);
    }

    /** The gain that pseudocosts predict for tightening one side past a value. */
    static double predictedGain(History history, int variable, Side side, double value) {
        return history.pseudocost(variable, side) * distance(side, value);
    }

    /** How far a branching that tightens one side moves a fractional value. */
    static double distance(Side side, double value) {
        double fraction = value - Math.floor(value);
        return side == Side.UPPER ? fraction : 1 - fraction;
    }

    static double pseudocost(History history, int variable, double value) {
        return product(
                predictedGain(history, variable, Side.UPPER, value),
                predictedGain(history, variable, Side.LOWER, value));
    }

    /** The score where there is no objective to go by. */
    static double inference(History history, int variable) {
        double conflicts = history.conflictScore(variable, Side.UPPER) + history.conflictScore(variable, Side.LOWER);
        return conflicts + CONFLICT_WEIGHT * inferences(history, variable);
    }

    /** The objective gains first, then conflicts, then cutoffs and inferences (Achterberg and Berthold 2009). */
    static double hybrid(History history, int variable, double downGain, double upGain) {
        double conflicts =
                product(history.conflictScore(variable, Side.UPPER), history.conflictScore(variable, Side.LOWER));
        double cutoffs = product(history.cutoffRate(variable, Side.UPPER), history.cutoffRate(variable, Side.LOWER));
        return relative(product(downGain, upGain), history.averagePseudocost())
                + CONFLICT_WEIGHT * relative(conflicts, 1)
                + TIE_BREAK_WEIGHT * (relative(cutoffs, history.averageCutoffRate()) + inferences(history, variable));
    }

    private static double inferences(History history, int variable) {
        double both = product(history.inferences(variable, Side.UPPER), history.inferences(variable, Side.LOWER));
        return relative(both, history.averageInferences());
    }

    /** Maps a product into [0, 1), with that of two average factors at a half. */
    private static double relative(double product, double averageFactor) {
        double average = Math.max(averageFactor, 1e3 * LEAST_FACTOR);
        return product / (product + average * average);
    }
}
