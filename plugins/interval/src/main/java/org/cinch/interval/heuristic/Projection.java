package org.cinch.interval.heuristic;

import java.util.Arrays;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.graph.Sum;
import org.cinch.interval.linear.PlainLp;
import org.cinch.interval.relaxation.Linearisation;
import org.cinch.interval.system.Condition;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Domain;

/**
 * Moves a point onto the conditions by Newton steps, each the shortest that satisfies their tangents. Integers are
 * rounded and stay. Variables that occur only linearly move for free, and are optimised at the end.
 */
final class Projection {
    private static final int MOST_STEPS = 10;
    private static final double CONVERGED = 1e-9;

    private final Search search;
    private final ConstraintNetwork network;
    private final int count;

    /** Its columns are the variables, then the length of each one's step. */
    private final PlainLp lp;

    private final double[] objective;
    private final double[] distance;

    Projection(Search search) {
        this.search = search;
        network = ConstraintNetwork.of(search);
        count = network.variableCount();
        lp = new PlainLp(search, 2 * count);
        objective = Linearisation.costs(search.problem(), 2 * count);
        distance = new double[2 * count];
        Arrays.fill(distance, count, 2 * count, 1);
    }

    /** Returns whether the point has led to a better solution. */
    boolean submit(double[] start) {
        double[] point = Arrays.copyOf(start, count);
        Interval[] bounds = bounds(point);
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && linearise(point, bounds); step++) {
            if (lp.solve(distance, bounds) != LpStatus.OPTIMAL) {
                return false;
            }
            double length = 0;
            for (int variable = 0; variable < count; variable++) {
                double moved = bounds[variable].clamp(lp.values()[variable]);
                if (network.isNonlinear(variable)) {
                    length += Math.abs(moved - point[variable]) / Math.max(1, Math.abs(moved));
                }
                point[variable] = moved;
            }
            if (length <= CONVERGED) {
                return finish(point, bounds);
            }
            if (step > 1 && length > last) {
                return false;
            }
            last = length;
        }
        return search.solutions().submit(point);
    }

    /** The global bounds give most room, but other handlers' constraints are known only through the local ones. */
    private Interval[] bounds(double[] point) {
        Domain domain = search.domain();
        Interval[] bounds = new Interval[2 * count];
        Arrays.fill(bounds, Interval.NONNEGATIVE);
        for (int variable = 0; variable < count; variable++) {
            Interval range = network.others().isEmpty()
                    ? new Interval(
                            search.problem().lower(variable), search.problem().upper(variable))
                    : new Interval(domain.lower(variable), domain.upper(variable));
            point[variable] = range.clamp(network.isInteger(variable) ? Math.rint(point[variable]) : point[variable]);
            bounds[variable] = network.isInteger(variable) ? Interval.of(point[variable]) : range;
        }
        return bounds;
    }

    private boolean linearise(double[] point, Interval[] bounds) {
        search.effort().charge(30L * network.size());
        lp.clear();
        network.otherRows(bounds).forEach(lp::add);
        Interval[] here = new Interval[count];
        for (int variable = 0; variable < count; variable++) {
            here[variable] = Interval.of(point[variable]);
            if (network.isNonlinear(variable) && bounds[variable].width() > 0) {
                int[] columns = {variable, count + variable};
                lp.add(Row.of(point[variable], columns, new double[] {1, 1}, Double.POSITIVE_INFINITY));
                lp.add(Row.of(Double.NEGATIVE_INFINITY, columns, new double[] {1, -1}, point[variable]));
            }
        }
        for (Condition condition : network.conditions()) {
            Interval[] gradient = condition.formula().gradient(here);
            Row row = Linearisation.of(condition, point, gradient != null ? gradient : linearSlopes(condition));
            if (row == null) {
                return false;
            }
            lp.add(row);
        }
        return true;
    }

    /** Where a function has no slope, as a root at zero, the weights of its linear terms still hold. */
    private Interval[] linearSlopes(Condition condition) {
        Sum sum = (Sum) network.node(condition.node());
        Interval[] slopes = new Interval[condition.formula().variableCount()];
        for (int position = 0; position < slopes.length; position++) {
            slopes[position] = Interval.ZERO;
            for (int term = 0; term < sum.arity(); term++) {
                if (sum.operand(term) == condition.formula().variable(position)) {
                    slopes[position] = Interval.of(sum.weights()[term]);
                }
            }
        }
        return slopes;
    }

    private boolean finish(double[] point, Interval[] bounds) {
        Interval[] fixed = bounds.clone();
        for (int variable = 0; variable < count; variable++) {
            fixed[variable] = network.isNonlinear(variable) ? Interval.of(point[variable]) : bounds[variable];
        }
        if (lp.solve(objective, fixed) == LpStatus.OPTIMAL) {
            Arrays.setAll(point, variable -> fixed[variable].clamp(lp.values()[variable]));
        }
        return search.solutions().submit(point);
    }
}
