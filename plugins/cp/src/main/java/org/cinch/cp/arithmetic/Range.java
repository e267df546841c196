package org.cinch.cp.arithmetic;

/**
 * The whole numbers between two ends, which may be infinite. Ranges are reused, since propagation allocates nothing.
 */
final class Range {
    /** Below this, whole numbers, their neighbours, and the floor and ceiling of their quotients are exact. */
    private static final double EXACT = 0x1p52;

    double lower;
    double upper;

    void set(double newLower, double newUpper) {
        lower = newLower;
        upper = newUpper;
    }

    /** Becomes the magnitudes of those numbers in another range that are negative, or of the others. */
    void setMagnitudes(Range numbers, boolean negative) {
        set(negative ? 1 : 0, Double.POSITIVE_INFINITY);
        atLeast(negative ? -numbers.upper : numbers.lower);
        atMost(negative ? -numbers.lower : numbers.upper);
    }

    /** Grows to hold some magnitudes with a sign. */
    void include(Range magnitudes, boolean negative) {
        lower = Math.min(lower, negative ? -magnitudes.upper : magnitudes.lower);
        upper = Math.max(upper, negative ? -magnitudes.lower : magnitudes.upper);
    }

    /** Raises the lower end of magnitudes. A value that may have been rounded is weakened, and NaN says nothing. */
    void atLeast(double value) {
        if (value > lower) {
            lower = Math.min(value, EXACT);
        }
    }

    /** Lowers the upper end of magnitudes, unless the value may have been rounded or is NaN. */
    void atMost(double value) {
        if (value < upper && value < EXACT) {
            upper = value;
        }
    }

    boolean isEmpty() {
        return lower > upper;
    }

    boolean isFixed() {
        return lower == upper;
    }
}
