package org.cinch.mip.heuristic.diving;

import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.problem.Problem;
import org.cinch.state.Side;

/** Rounds against the objective, at the least cost per row: made for covering (Achterberg 2007, 9.2.6). */
public record VectorLengthRule(Problem problem) implements DiveRule {
    /** Orders the variables that have no cost by their distance and length. */
    private static final double LEAST_COST = 1e-6;

    @Override
    public Side side(int variable, double value) {
        return problem.cost(variable) >= 0 ? Side.LOWER : Side.UPPER;
    }

    @Override
    public double score(int variable, double value, Side side) {
        double cost = Variables.distance(value, side) * (Math.abs(problem.cost(variable)) + LEAST_COST);
        return -cost / (problem.matrixByColumn().size(variable) + 1);
    }
}
