package org.cinch.mip.outline;

import org.cinch.mip.constraint.SemiContinuous;

/** A variable as a file states it: if it is semi-continuous, it may be zero as well as between its bounds. */
public record OutlineColumn(String name, boolean integer, double lower, double upper, boolean semiContinuous) {
    /** What is left of the column under one more constraint. A file has no room for both bounds and an interval. */
    OutlineColumn within(SemiContinuous interval) {
        double least = Math.max(lower, interval.lower());
        double most = Math.min(upper, interval.upper());
        boolean allowsZero = semiContinuous || (lower <= 0 && upper >= 0);
        if (allowsZero && least > most) {
            return new OutlineColumn(name, integer, 0, 0, false);
        }
        return new OutlineColumn(name, integer, least, most, allowsZero && (least > 0 || most < 0));
    }

    public boolean isBinary() {
        return integer && lower == 0 && upper == 1;
    }

    public boolean isFree() {
        return lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY;
    }
}
