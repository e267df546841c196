package org.cinch.result;

import java.util.Map;
import java.util.Optional;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Solution;
import org.cinch.model.Variable;

/**
 * The cheapest way to make a model feasible by moving sides and bounds.
 *
 * @param status as for a solve: {@link Status#INFEASIBLE} if what may move is not enough, and {@link
 *     Status#UNBOUNDED} if the model's objective is so among the cheapest repairs
 * @param cost the sum of each move's length times its price; infinite without a solution
 * @param rows how far a side has to move: a left-hand one down, by a negative number, or a right-hand one up
 * @param bounds how far a bound has to move, likewise
 * @param solution a solution of the repaired model, the best among those of all repairs of that cost
 */
public record Repair(
        Status status,
        double cost,
        Map<LinearConstraint, Double> rows,
        Map<Variable, Double> bounds,
        Optional<Solution> solution) {}
