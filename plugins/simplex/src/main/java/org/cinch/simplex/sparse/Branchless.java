package org.cinch.simplex.sparse;

/** Comparisons as arithmetic, for inner loops in which a branch would be mispredicted half of the time. */
public final class Branchless {
    private Branchless() {}

    /** The value if it is positive, and else zero. */
    public static double positivePart(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return Double.longBitsToDouble(bits & ~(bits >> 63));
    }

    /** 1 if the value is above the limit, and 0 if it is not. They must not be the same infinity. */
    public static int isAbove(double value, double limit) {
        return (int) (Double.doubleToRawLongBits(limit - value) >>> 63);
    }
}
