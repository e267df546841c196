package org.cinch.numerics;

/** Recognises the fractions behind floating-point coefficients. */
public final class Rationals {
    /** The relative error of a fraction that has been through a few operations in double precision. */
    private static final double ROUNDING_NOISE = 1e-14;

    private Rationals() {}

    /** The greatest common divisor of two magnitudes; that of zero and a number is the number. */
    public static long gcd(long first, long second) {
        return second == 0 ? Math.abs(first) : gcd(second, first % second);
    }

    /**
     * The least positive integer that makes a value whole but for rounding errors, found by continued fractions.
     *
     * @return the denominator, or 0 if it would be above the limit
     */
    public static long denominator(double value, long limit) {
        return denominator(value, limit, 0);
    }

    /** As {@link #denominator(double, long)}, for a value whose multiple may miss a whole number by a further error. */
    public static long denominator(double value, long limit, double error) {
        double magnitude = Math.abs(value);
        double remainder = magnitude - Math.floor(magnitude);
        double previous = 0;
        double current = 1;
        while (current <= limit) {
            double scaled = magnitude * current;
            if (Math.abs(scaled - Math.rint(scaled)) <= Math.max(error, ROUNDING_NOISE * scaled)) {
                return (long) current;
            }
            double inverse = 1 / remainder;
            double next = Math.floor(inverse) * current + previous;
            remainder = inverse - Math.floor(inverse);
            previous = current;
            current = next;
        }
        return 0;
    }
}
