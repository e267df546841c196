package org.cinch.numerics;

import static org.cinch.numerics.Rational.fits;
import static org.cinch.numerics.Rational.quotient;
import static org.cinch.numerics.Rationals.gcd;

import java.math.BigInteger;

/**
 * An exact sum of finite numbers and products. It keeps a common denominator and cancels only at the end, which saves
 * the dearest part of adding fractions.
 */
public final class RationalSum {
    // The sum is that of two fractions, one for the terms that fit into longs and one for the rest.
    private long numerator;
    private long denominator = 1;
    private BigInteger bigNumerator = BigInteger.ZERO;
    private BigInteger bigDenominator = BigInteger.ONE;

    /** An empty sum. */
    public RationalSum() {}

    /** Adds a number. */
    public void add(Rational term) {
        add(term, Rational.ONE);
    }

    /** Adds a product. */
    public void add(Rational first, Rational second) {
        if (!first.isFinite() || !second.isFinite()) {
            throw new ArithmeticException("a term of a sum is infinite");
        } else if (first.isZero() || second.isZero()) {
            return;
        }
        boolean small = first.denominator > 0
                && second.denominator > 0
                && fits(first.numerator, second.numerator)
                && fits(first.denominator, second.denominator);
        if (!small || !addSmall(first.numerator * second.numerator, first.denominator * second.denominator)) {
            addBig(
                    first.numerator().multiply(second.numerator()),
                    first.denominator().multiply(second.denominator()));
        }
    }

    /** The sign of the sum so far, which is cheaper than its value. */
    public int signum() {
        return isSmall() ? Long.signum(numerator) : bigNumerator.signum();
    }

    /** The sum so far. */
    public Rational value() {
        return isSmall() ? Rational.of(numerator, denominator) : Rational.of(bigNumerator, bigDenominator);
    }

    /** Leaves the whole sum in one of the two fractions, and tells which. */
    private boolean isSmall() {
        if (bigNumerator.signum() == 0) {
            return true;
        } else if (numerator != 0) {
            addBig(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
            numerator = 0;
        }
        return false;
    }

    private boolean addSmall(long top, long bottom) {
        long mine = 1;
        long theirs = 1;
        if (bottom != denominator) {
            long common = gcd(denominator, bottom);
            mine = denominator / common;
            theirs = bottom / common;
        }
        boolean fits = fits(numerator, theirs) && fits(top, mine) && fits(denominator, theirs);
        if (fits) {
            numerator = numerator * theirs + top * mine;
            denominator *= theirs;
        }
        return fits;
    }

    private void addBig(BigInteger top, BigInteger bottom) {
        if (bigNumerator.signum() == 0 || bottom.equals(bigDenominator)) {
            bigNumerator = bigNumerator.add(top);
            bigDenominator = bottom;
            return;
        }
        BigInteger common = gcd(bigDenominator, bottom);
        BigInteger theirs = quotient(bottom, common);
        bigNumerator = bigNumerator.multiply(theirs).add(top.multiply(quotient(bigDenominator, common)));
        bigDenominator = bigDenominator.multiply(theirs);
    }
}
