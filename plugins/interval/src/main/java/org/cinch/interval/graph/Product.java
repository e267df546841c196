package org.cinch.interval.graph;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.arithmetic.Power;

/**
 * The product of two nodes.
 *
 * @param left the earlier
 * @param right the later
 */
public record Product(int left, int right) implements GraphNode {
    /** The product in its one spelling, which for equal factors is a square. */
    public static GraphNode of(int first, int second) {
        return first == second
                ? new Call(new Power(2), first)
                : new Product(Math.min(first, second), Math.max(first, second));
    }

    @Override
    public int arity() {
        return 2;
    }

    @Override
    public int operand(int position) {
        return position == 0 ? left : right;
    }

    @Override
    public GraphNode on(int[] operands) {
        return of(operands[0], operands[1]);
    }

    @Override
    public double at(double[] values) {
        return values[left] * values[right];
    }

    @Override
    public Interval image(Interval[] ranges) {
        return ranges[left].times(ranges[right]);
    }

    @Override
    public boolean project(Interval result, Interval[] ranges) {
        ranges[left] = ranges[left].solving(ranges[right], result);
        ranges[right] = ranges[right].solving(ranges[left], result);
        return !ranges[left].isEmpty() && !ranges[right].isEmpty();
    }

    @Override
    public Interval slope(int position, Interval[] ranges) {
        return ranges[operand(1 - position)];
    }
}
