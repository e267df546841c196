package org.cinch.result;

import java.util.List;
import java.util.Optional;
import org.cinch.model.Solution;

/**
 * The outcome of a solve.
 *
 * @param status why it ended
 * @param solutions the best solutions found, the best first
 * @param bound no solution is better than this, in the model's own sense; infinite if nothing is proved or there is
 *     no solution
 * @param duals the duals and reduced costs, if the model is an LP that an LP solver has solved to optimality, or a
 *     convex quadratic program that the barrier has
 * @param statistics the effort that it took
 */
public record Result(
        Status status, List<Solution> solutions, double bound, Optional<Duals> duals, Statistics statistics) {
    /** The best solution found, if there is one. */
    public Optional<Solution> best() {
        return solutions.isEmpty() ? Optional.empty() : Optional.of(solutions.get(0));
    }
}
