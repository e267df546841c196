package org.cinch.interval.graph;

import java.util.Arrays;
import org.cinch.interval.arithmetic.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A weighted sum.
 *
 * @param operands the terms' nodes, among which one may occur twice
 * @param weights their weights
 * @param constant what is added to them
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays never change, and equality looks into them.
public record Sum(int[] operands, double[] weights, double constant) implements GraphNode {
    @Override
    public int arity() {
        return operands.length;
    }

    @Override
    public int operand(int position) {
        return operands[position];
    }

    @Override
    public GraphNode on(int[] others) {
        return new Sum(others, weights, constant);
    }

    @Override
    public double at(double[] values) {
        double sum = constant;
        for (int position = 0; position < operands.length; position++) {
            sum += weights[position] * values[operands[position]];
        }
        return sum;
    }

    @Override
    public Interval image(Interval[] ranges) {
        Interval sum = Interval.of(constant);
        for (int position = 0; position < operands.length; position++) {
            sum = sum.plus(ranges[operands[position]].times(weights[position]));
        }
        return sum;
    }

    @Override
    public boolean project(Interval result, Interval[] ranges) {
        Interval[] after = new Interval[operands.length + 1];
        after[operands.length] = Interval.of(constant);
        for (int position = operands.length - 1; position > 0; position--) {
            after[position] = after[position + 1].plus(ranges[operands[position]].times(weights[position]));
        }
        Interval rest = result;
        for (int position = 0; position < operands.length; position++) {
            int operand = operands[position];
            Interval term = ranges[operand].times(weights[position]);
            Interval narrowed = term.intersect(rest.minus(after[position + 1]));
            if (narrowed.width() < term.width() || !term.isBounded()) {
                ranges[operand] = ranges[operand].solving(Interval.of(weights[position]), narrowed);
                if (ranges[operand].isEmpty()) {
                    return false;
                }
            }
            rest = rest.minus(narrowed);
        }
        return true;
    }

    @Override
    public Interval slope(int position, Interval[] ranges) {
        return Interval.of(weights[position]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sum sum
                && Arrays.equals(operands, sum.operands)
                && Arrays.equals(weights, sum.weights)
                && Double.compare(constant, sum.constant) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Arrays.hashCode(operands) + Arrays.hashCode(weights)) + Double.hashCode(constant);
    }
}
