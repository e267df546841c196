package org.cinch.mip.function;

import org.cinch.numerics.Tolerances;
import org.cinch.state.Side;

/** The values that something can take. Either end may be infinite. */
record Range(double lower, double upper) {
    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    Range times(double factor) {
        return factor > 0 ? new Range(factor * lower, factor * upper) : new Range(factor * upper, factor * lower);
    }

    Range plus(Range other) {
        return new Range(lower + other.lower, upper + other.upper);
    }

    /** Whether this range needs no more than rounding to respect a bound. */
    boolean respects(Side side, double bound) {
        return side == Side.LOWER ? bound <= lower + Tolerances.EPSILON : bound >= upper - Tolerances.EPSILON;
    }
}
