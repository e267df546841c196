package org.cinch.interval.relaxation;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.enclosure.Occurrences;
import org.cinch.interval.system.Condition;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Rows that only approximate a condition: they guide choices, and prove nothing. */
public final class Linearisation {
    private Linearisation() {}

    /** The condition as a row through its value at a point, with the middles of some slopes; null if undefined. */
    public static @Nullable Row of(Condition condition, double[] point, Interval @Nullable [] gradient) {
        Occurrences formula = condition.formula();
        Interval value = formula.at(point);
        if (gradient == null || !value.isBounded()) {
            return null;
        }
        int[] columns = new int[gradient.length];
        double[] slopes = new double[gradient.length];
        double constant = value.middle();
        for (int position = 0; position < columns.length; position++) {
            columns[position] = formula.variable(position);
            slopes[position] = gradient[position].middle();
            constant -= slopes[position] * point[columns[position]];
        }
        Interval sides = condition.sides();
        return Double.isFinite(constant)
                ? Row.of(sides.lower() - constant, columns, slopes, sides.upper() - constant)
                : null;
    }

    /** The problem's costs, in an array of some length. */
    public static double[] costs(Problem problem, int length) {
        double[] costs = new double[length];
        for (int column = 0; column < problem.columnCount(); column++) {
            costs[column] = problem.cost(column);
        }
        return costs;
    }
}
