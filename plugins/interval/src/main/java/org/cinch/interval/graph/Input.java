package org.cinch.interval.graph;

import org.cinch.interval.arithmetic.Interval;

/**
 * A variable. Its range is given, not computed.
 *
 * @param index the node's own place in its graph
 */
public record Input(int index) implements GraphNode {
    @Override
    public int arity() {
        return 0;
    }

    @Override
    public int operand(int position) {
        throw new IndexOutOfBoundsException(position);
    }

    @Override
    public GraphNode on(int[] operands) {
        return this;
    }

    @Override
    public double at(double[] values) {
        return values[index];
    }

    @Override
    public Interval image(Interval[] ranges) {
        return ranges[index];
    }

    @Override
    public boolean project(Interval result, Interval[] ranges) {
        return true;
    }

    @Override
    public Interval slope(int position, Interval[] ranges) {
        throw new IndexOutOfBoundsException(position);
    }
}
