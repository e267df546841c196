package org.cinch.rational.system;

import java.math.BigInteger;
import java.util.Arrays;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Rationals;

/**
 * A vector times a positive whole number, which holds the long denominator that its elements share. Sums of them then
 * need no greatest common divisor of two long numbers.
 */
public final class ScaledVector {
    private static final int LEADING_BITS = 62;

    /** The elements times the scale. */
    public final Rational[] scaled;

    public final Rational scale;

    public ScaledVector(Rational[] scaled, Rational scale) {
        this.scaled = scaled;
        this.scale = scale;
    }

    public static Rational[] zeros(int length) {
        Rational[] zeros = new Rational[length];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }

    /** The least common multiple of some numbers' denominators. */
    static Rational commonDenominator(Rational[] numbers) {
        BigInteger multiple = BigInteger.ONE;
        for (Rational number : numbers) {
            if (!number.isInteger()) {
                BigInteger denominator = number.denominator();
                multiple = multiple.multiply(denominator.divide(Rationals.gcd(multiple, denominator)));
            }
        }
        return Rational.of(multiple);
    }

    /** The elements from one index up to another, in lowest terms. Throws {@link Budget.Exhausted} if stopped. */
    public Rational[] elements(int start, int end, Budget budget) {
        Rational[] elements = new Rational[end - start];
        for (int index = start; index < end; index++) {
            budget.poll();
            elements[index - start] = scaled[index].divide(scale);
        }
        return elements;
    }

    /**
     * An element, cut off after its leading bits but not before its point, with one more bit that is set if anything
     * is lost. So it rounds to the same doubles, and is whole only if the element is. Lowest terms would take a
     * greatest common divisor of two long numbers.
     */
    public Rational shortened(int index) {
        BigInteger top = scaled[index].numerator();
        BigInteger bottom = scaled[index].denominator().multiply(scale.numerator());
        int shift = Math.max(0, LEADING_BITS + bottom.bitLength() - top.bitLength());
        BigInteger[] division = top.shiftLeft(shift).divideAndRemainder(bottom);
        BigInteger kept = division[0].shiftLeft(1).add(BigInteger.valueOf(division[1].signum()));
        return Rational.of(kept, BigInteger.ONE.shiftLeft(shift + 1));
    }

    /** A target, which may be infinite, less an element; times the scale. */
    public Rational distance(int index, Rational target) {
        return target.multiply(scale).subtract(scaled[index]);
    }

    /** About the binary logarithm of the magnitude that a finite scaled number stands for, if that is not zero. */
    public int exponent(Rational number) {
        return number.numerator().bitLength()
                - number.denominator().bitLength()
                - scale.numerator().bitLength()
                + 1;
    }

    /** About what a finite scaled number stands for, times a power of two. */
    public double approximate(Rational number, int exponent) {
        BigInteger top = number.numerator();
        BigInteger bottom = number.denominator();
        BigInteger divisor = scale.numerator();
        double quotient = leading(top) / leading(bottom) / leading(divisor);
        return Math.scalb(quotient, exponent + dropped(top) - dropped(bottom) - dropped(divisor));
    }

    private static double leading(BigInteger number) {
        return number.shiftRight(dropped(number)).doubleValue();
    }

    private static int dropped(BigInteger number) {
        return Math.max(0, number.bitLength() - LEADING_BITS);
    }
}
