package org.cinch.flatzinc.translation;

import org.cinch.cp.constraint.ValueSet;

/** Converts between the ends of a {@link ValueSet} and doubles, for which no end is an infinite one. */
final class Sets {
    private Sets() {}

    /** The integers between two numbers. */
    static ValueSet range(double lower, double upper) {
        return ValueSet.range((long) Math.ceil(lower), (long) Math.floor(upper));
    }

    static double lower(ValueSet set, int range) {
        return set.lower(range) == Long.MIN_VALUE ? Double.NEGATIVE_INFINITY : (double) set.lower(range);
    }

    static double upper(ValueSet set, int range) {
        return set.upper(range) == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) set.upper(range);
    }

    /** The least value; infinite for the empty set. */
    static double least(ValueSet set) {
        return set.rangeCount() == 0 ? Double.POSITIVE_INFINITY : lower(set, 0);
    }

    static double greatest(ValueSet set) {
        return set.rangeCount() == 0 ? Double.NEGATIVE_INFINITY : upper(set, set.rangeCount() - 1);
    }
}
