package org.cinch.mip.heuristic.diving;

import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Search;
import org.cinch.state.Side;

/** Rounds where the other direction is expected to cost much more (Achterberg 2007, 9.2.5). */
public record PseudocostRule(Search search) implements DiveRule {
    /** A variable that has moved this far from its root value is pushed on. */
    private static final double CLEAR_DRIFT = 0.4;

    /** A variable this near to an integer is rounded to it. */
    private static final double NEAR = 0.3;

    @Override
    public Side side(int variable, double value) {
        double drift = value - search.relaxation().rootValue(variable);
        if (Math.abs(drift) > CLEAR_DRIFT) {
            return Variables.towards(value, value + drift);
        }
        if (Math.abs(value - Math.rint(value)) < NEAR) {
            return Variables.towards(value, Math.rint(value));
        }
        return gain(variable, value, Side.UPPER) < gain(variable, value, Side.LOWER) ? Side.UPPER : Side.LOWER;
    }

    @Override
    public double score(int variable, double value, Side side) {
        // Measuring gains against the average keeps the rule independent of the objective's scale.
        double unit = 0.1 * search.history().averagePseudocost() + Tolerances.EPSILON;
        return Math.sqrt(Variables.distance(value, side.opposite()))
                * (unit + gain(variable, value, side.opposite()))
                / (unit + gain(variable, value, side));
    }

    private double gain(int variable, double value, Side side) {
        return search.history().pseudocost(variable, side) * Variables.distance(value, side);
    }
}
