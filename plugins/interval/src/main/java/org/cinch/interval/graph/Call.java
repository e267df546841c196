package org.cinch.interval.graph;

import org.cinch.interval.arithmetic.Curve;
import org.cinch.interval.arithmetic.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A function of one node.
 *
 * @param curve the function
 * @param argument the node
 */
public record Call(Curve curve, int argument) implements GraphNode {
    @Override
    public int arity() {
        return 1;
    }

    @Override
    public int operand(int position) {
        return argument;
    }

    @Override
    public GraphNode on(int[] operands) {
        return new Call(curve, operands[0]);
    }

    @Override
    public double at(double[] values) {
        return curve.at(values[argument]);
    }

    @Override
    public Interval image(Interval[] ranges) {
        return ranges[argument].isEmpty() ? Interval.EMPTY : curve.image(ranges[argument]);
    }

    @Override
    public boolean project(Interval result, Interval[] ranges) {
        ranges[argument] = curve.preimage(ranges[argument], result);
        return !ranges[argument].isEmpty();
    }

    @Override
    public Interval slope(int position, Interval[] ranges) {
        return curve.slope(ranges[argument]);
    }

    /** Written out, since the methods that a record is given take long to link at their first use. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Call call && argument == call.argument && curve.equals(call.curve);
    }

    @Override
    public int hashCode() {
        return argument;
    }
}
