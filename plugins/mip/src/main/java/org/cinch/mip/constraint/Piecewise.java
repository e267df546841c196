package org.cinch.mip.constraint;

import java.util.List;
import java.util.stream.IntStream;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;

/**
 * A variable is a piecewise-linear function of an expression. The graph joins some points, and its first and last
 * pieces go on for ever. Two points with the same x make a jump, at which the function may take either value. If the
 * first or last piece is a jump, the argument can't pass it.
 *
 * @param result the variable
 * @param argument the expression
 * @param points two or more, from left to right
 */
public record Piecewise(Variable result, LinearExpression argument, List<Point> points) implements Constraint {
    /**
     * A point of the graph.
     *
     * @param x the argument
     * @param y the function's value
     */
    public record Point(double x, double y) {}

    /** Checks that the points are finite and in order, with at most two for one x. */
    public Piecewise {
        points = List.copyOf(points);
        if (points.size() < 2) {
            throw new IllegalArgumentException("a piecewise-linear function needs at least two points");
        }
        for (int index = 0; index < points.size(); index++) {
            Point point = points.get(index);
            if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
                throw new IllegalArgumentException("point " + index + " of a piecewise-linear function is not finite");
            }
            if (index > 0 && point.x() < points.get(index - 1).x()) {
                throw new IllegalArgumentException(
                        "point " + index + " of a piecewise-linear function lies to the left of the one before");
            }
            if (index > 1 && point.x() == points.get(index - 2).x()) {
                throw new IllegalArgumentException("a piecewise-linear function has three points at " + point.x());
            }
        }
    }

    /** Adds a variable that is the function through the points {@code (x[k], y[k])}, and returns it. */
    public static Variable addTo(Model model, LinearExpression argument, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("a piecewise-linear function needs as many values as arguments, not "
                    + y.length + " for " + x.length);
        }
        List<Point> points = IntStream.range(0, x.length)
                .mapToObj(index -> new Point(x[index], y[index]))
                .toList();
        return Arguments.addResult(model, result -> new Piecewise(result, argument, points));
    }

    /** The result, then the variables of the argument. */
    @Override
    public List<Variable> variables() {
        return Arguments.ofFunction(result, List.of(argument));
    }

    /** Both the argument and the result may be off by the tolerance. */
    @Override
    public boolean isSatisfied(Assignment values) {
        Tolerances tolerances = values.tolerances();
        double x = argument.value(values);
        double y = values.value(result);
        double magnitude = Arguments.magnitude(argument, values);
        for (int index = 1; index < points.size(); index++) {
            Point left = points.get(index - 1);
            Point right = points.get(index);
            boolean jump = left.x() == right.x();
            double from = index == 1 && !jump ? Double.NEGATIVE_INFINITY : left.x();
            double to = index == points.size() - 1 && !jump ? Double.POSITIVE_INFINITY : right.x();
            if (tolerances.isWithin(x, from, to, magnitude)) {
                double slope = jump ? 0 : (right.y() - left.y()) / (right.x() - left.x());
                double error = jump
                        ? Math.min(Math.abs(y - left.y()), Math.abs(y - right.y()))
                        : (y - left.y() - slope * (x - left.x())) / (1 + Math.abs(slope));
                if (tolerances.isWithin(error, 0, 0, magnitude + Math.abs(y) + Math.abs(left.y()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
