package org.cinch.interval.graph;

import org.cinch.interval.arithmetic.Interval;

/** An operation on earlier nodes of a graph. Its methods take an interval or a value for each node of that graph. */
public sealed interface GraphNode permits Input, Sum, Product, Call {
    /** The number of operands. */
    int arity();

    /** The node that is an operand. */
    int operand(int position);

    /** The same operation on other nodes. */
    GraphNode on(int[] operands);

    /** The result in plain floating point. */
    double at(double[] values);

    /** Holds every result. */
    Interval image(Interval[] ranges);

    /** Narrows the operands to what can give a result in an interval. Returns false if nothing can. */
    boolean project(Interval result, Interval[] ranges);

    /** Holds the derivative by an operand. */
    Interval slope(int position, Interval[] ranges);
}
