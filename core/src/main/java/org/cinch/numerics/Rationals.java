package org.cinch.numerics;

import java.math.BigInteger;

/** Common divisors, and the fractions behind floating-point numbers and residues. */
public final class Rationals {
    /** The relative error of a fraction that has been through a few operations in double precision. */
    private static final double ROUNDING_NOISE = 1e-14;

    private Rationals() {}

    /** The greatest common divisor of two magnitudes; that of zero and a number is the number. */
    public static long gcd(long first, long second) {
        return second == 0 ? Math.abs(first) : gcd(second, first % second);
    }

    /** As {@link BigInteger#gcd}, by a method that is many times as fast on long numbers. */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
            return BigInteger.ONE;
        }
        Euclid euclid = new Euclid(first.abs().max(second.abs()), first.abs().min(second.abs()), false);
        while (euclid.smaller.signum() != 0) {
            if (euclid.larger.bitLength() < Long.SIZE) {
                return BigInteger.valueOf(gcd(euclid.larger.longValue(), euclid.smaller.longValue()));
            }
            euclid.advance();
        }
        return euclid.larger;
    }

    /**
     * Rational reconstruction: finds the fraction that is congruent to a residue, and is much shorter than the modulus.
     * Such a fraction shows as a huge quotient in Euclid's algorithm (Monagan, 2004).
     *
     * @param margin how many bits fewer than the modulus its numerator and denominator have together; above 30
     * @return the denominator, or 0 if there is no such fraction
     */
    public static BigInteger denominator(BigInteger residue, BigInteger modulus, int margin) {
        Euclid euclid = new Euclid(modulus, residue.mod(modulus), true);
        while (euclid.larger.bitLength() - euclid.smaller.bitLength() <= margin) {
            if (euclid.smaller.signum() == 0) {
                return BigInteger.ZERO;
            }
            euclid.advance();
        }
        return euclid.cofactor.abs();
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
