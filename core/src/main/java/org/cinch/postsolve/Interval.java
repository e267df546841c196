package org.cinch.postsolve;

import org.cinch.numerics.Tolerances;

/** The numbers, or the whole numbers, between two ends. */
public record Interval(double lower, double upper, boolean whole) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    /** The values of {@code x} with {@code least <= coefficient * x <= most}. */
    static Interval solving(double least, double coefficient, double most) {
        return coefficient > 0
                ? new Interval(least / coefficient, most / coefficient, false)
                : new Interval(most / coefficient, least / coefficient, false);
    }

    Interval intersect(Interval other) {
        return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper), whole || other.whole);
    }

    /** A member that is in the wanted interval, or else next to it. It is the smallest, which costs least precision. */
    double choose(Interval wanted) {
        double least = whole ? Tolerances.DEFAULT.ceil(wanted.lower) : wanted.lower;
        double most = whole ? Tolerances.DEFAULT.floor(wanted.upper) : wanted.upper;
        return Math.max(lower, Math.min(upper, Math.max(least, Math.min(most, 0))));
    }
}
