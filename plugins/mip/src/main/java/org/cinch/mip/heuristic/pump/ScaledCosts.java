package org.cinch.mip.heuristic.pump;

import org.cinch.problem.Problem;

/** The objective on a scale at which it can be mixed with distances. */
final class ScaledCosts {
    private ScaledCosts() {}

    /** The problem's costs, scaled to a Euclidean norm unless they are all zero. */
    static double[] withNorm(Problem problem, double norm) {
        double squares = 0;
        for (int variable = 0; variable < problem.columnCount(); variable++) {
            squares += problem.cost(variable) * problem.cost(variable);
        }
        double[] costs = new double[problem.columnCount()];
        for (int variable = 0; variable < costs.length && squares > 0; variable++) {
            costs[variable] = problem.cost(variable) * norm / Math.sqrt(squares);
        }
        return costs;
    }
}
