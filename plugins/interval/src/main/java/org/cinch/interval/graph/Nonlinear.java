package org.cinch.interval.graph;

import java.util.List;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * Keeps an expression defined and between two sides.
 *
 * @param lower the lower side
 * @param variables the inputs of the graph
 * @param nodes the graph, whose last node is the expression as a {@link Sum}
 * @param upper the upper side
 */
public record Nonlinear(double lower, List<Variable> variables, List<GraphNode> nodes, double upper)
        implements Constraint {
    @Override
    public boolean needsRigorousSearch() {
        return true;
    }

    /** All of an enclosure of the value has to be within the tolerance, so that no rounding error can pass for it. */
    @Override
    public boolean isSatisfied(Assignment values) {
        Interval[] ranges = new Interval[nodes.size()];
        for (int index = 0; index < ranges.length; index++) {
            ranges[index] = index < variables.size()
                    ? Interval.of(values.value(variables.get(index)))
                    : nodes.get(index).image(ranges);
            if (!ranges[index].isBounded()) {
                return false;
            }
        }
        Sum sum = (Sum) nodes.get(ranges.length - 1);
        double magnitude = 0;
        for (int position = 0; position < sum.arity(); position++) {
            magnitude += Math.abs(sum.weights()[position]) * ranges[sum.operand(position)].magnitude();
        }
        Interval value = ranges[ranges.length - 1];
        return values.tolerances().isWithin(value.lower(), lower, upper, magnitude)
                && values.tolerances().isWithin(value.upper(), lower, upper, magnitude);
    }

    @Override
    public String toString() {
        return lower + " <= a nonlinear function of " + variables + " <= " + upper;
    }
}
