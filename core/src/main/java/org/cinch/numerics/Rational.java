package org.cinch.numerics;

import static org.cinch.numerics.Rationals.gcd;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An immutable fraction in lowest terms, or an infinity. It computes in longs for as long as they suffice. An operation
 * without a value, such as a division by zero or zero times infinity, throws an {@link ArithmeticException}.
 */
public final class Rational implements Comparable<Rational> {
    /** Zero. */
    public static final Rational ZERO = new Rational(0, 1);

    /** One. */
    public static final Rational ONE = new Rational(1, 1);

    /** The upper bound that is none. */
    public static final Rational POSITIVE_INFINITY = new Rational(1, 0);

    /** The lower bound that is none. */
    public static final Rational NEGATIVE_INFINITY = new Rational(-1, 0);

    private static final int MANTISSA_BITS = 53;

    /** No two decimals of so many digits round to the same double, unless it is subnormal. */
    private static final int SAFE_DIGITS = 15;

    private static final double SAFE_DECIMALS = 1e15;
    private static final long LARGEST_POWER_OF_TEN = 1_000_000_000_000_000_000L;
    private static final int DIGITS_IN_A_LONG = 18;

    /** So that a short text can't ask for a number that fills the memory. */
    private static final int LARGEST_EXPONENT = 10_000;

    /** Never {@link Long#MIN_VALUE}. If the number is big, its sign. */
    final long numerator;

    /** Zero for an infinity, and -1 if the number is big. */
    final long denominator;

    private final @Nullable Big big;

    private record Big(BigInteger numerator, BigInteger denominator) {}

    private Rational(long numerator, long denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.big = null;
    }

    private Rational(Big big) {
        this.numerator = big.numerator.signum();
        this.denominator = -1;
        this.big = big;
    }

    /** A whole number. */
    public static Rational of(long whole) {
        return whole == Long.MIN_VALUE ? of(BigInteger.valueOf(whole)) : new Rational(whole, 1);
    }

    /** A quotient. */
    public static Rational of(long numerator, long denominator) {
        if (denominator <= 0 || numerator == Long.MIN_VALUE) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long common = denominator == 1 ? 1 : gcd(numerator, denominator);
        return common == 1
                ? new Rational(numerator, denominator)
                : new Rational(numerator / common, denominator / common);
    }

    /** A whole number. */
    public static Rational of(BigInteger whole) {
        return ofCoprime(whole, BigInteger.ONE);
    }

    /** A quotient. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = gcd(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return ofCoprime(quotient(numerator, divisor), quotient(denominator, divisor));
    }

    /** A decimal. */
    public static Rational of(BigDecimal decimal) {
        if (decimal.scale() == 0 && decimal.precision() <= DIGITS_IN_A_LONG) {
            return of(decimal.longValue());
        }
        return decimal.scale() <= 0
                ? of(decimal.toBigInteger())
                : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    /** The very value of a double, whose denominator is a power of two: for 0.1 that is 3602879701896397/2^55. */
    public static Rational ofBinary(double value) {
        if (Double.isNaN(value)) {
            throw new ArithmeticException("NaN is no number");
        } else if (Double.isInfinite(value)) {
            return value > 0 ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
        } else if (value == 0) {
            return ZERO;
        }
        int unit = Math.getExponent(value) - (MANTISSA_BITS - 1);
        long mantissa = (long) Math.scalb(value, -unit);
        int zeros = Long.numberOfTrailingZeros(mantissa);
        long odd = mantissa >> zeros;
        int exponent = unit + zeros;
        if (exponent >= 0) {
            return Math.abs(value) < 0x1p62
                    ? of((long) value)
                    : of(BigInteger.valueOf(odd).shiftLeft(exponent));
        }
        return -exponent < Long.SIZE - 1
                ? new Rational(odd, 1L << -exponent)
                : ofCoprime(BigInteger.valueOf(odd), BigInteger.ONE.shiftLeft(-exponent));
    }

    /**
     * The decimal that a double stands for in a model: its value rounded to 15 digits, or to 16 or 17 if it takes those
     * to tell it from its neighbours. So 0.1 is 1/10, and {@code 1.0 / 3} is 0.3333333333333333.
     */
    public static Rational ofDecimal(double value) {
        if (!Double.isFinite(value)) {
            return ofBinary(value);
        }
        for (long power = 1; Math.abs(value * power) < SAFE_DECIMALS; power *= 10) {
            double digits = Math.rint(value * power);
            // Both operands are exact, so the division rounds as reading the decimal does.
            if (digits / power == value) {
                return of((long) digits, power);
            } else if (power == LARGEST_POWER_OF_TEN) {
                break;
            }
        }
        BigDecimal binary = new BigDecimal(value);
        for (int digits = SAFE_DIGITS; ; digits++) {
            BigDecimal decimal = binary.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (decimal.doubleValue() == value) {
                return of(decimal);
            }
        }
    }

    /**
     * Reads a fraction such as {@code -7/3} or a decimal such as {@code 1.5e-3}.
     *
     * @throws NumberFormatException if the text is neither, or its exponent is beyond 10,000
     */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
            BigInteger divisor = parseWhole(text.substring(slash + 1));
            if (divisor.signum() <= 0) {
                throw new NumberFormatException("a denominator must be positive");
            }
            return of(parseWhole(text.substring(0, slash)), divisor);
        }
        BigDecimal decimal = new BigDecimal(text);
        if (Math.abs((long) decimal.scale()) > (long) LARGEST_EXPONENT + text.length()) {
            throw new NumberFormatException("an exponent may be at most " + LARGEST_EXPONENT);
        }
        return of(decimal);
    }

    private static BigInteger parseWhole(String text) {
        return text.length() <= DIGITS_IN_A_LONG ? BigInteger.valueOf(Long.parseLong(text)) : new BigInteger(text);
    }

    /** The numerator, which has the sign. That of an infinity is 1 or -1. */
    public BigInteger numerator() {
        return big == null ? BigInteger.valueOf(numerator) : big.numerator;
    }

    /** The denominator, which is positive. That of an infinity is 0. */
    public BigInteger denominator() {
        return big == null ? BigInteger.valueOf(denominator) : big.denominator;
    }

    /** The sign: -1, 0 or 1. */
    public int signum() {
        return Long.signum(numerator);
    }

    /** Whether this is zero. */
    public boolean isZero() {
        return numerator == 0;
    }

    /** Whether this is no infinity. */
    public boolean isFinite() {
        return denominator != 0;
    }

    /** Whether this is a whole number. */
    public boolean isInteger() {
        return big == null ? denominator == 1 : big.denominator.equals(BigInteger.ONE);
    }

    /** The bits of the numerator and the denominator together, which tell what computing with this costs. */
    public int bitLength() {
        return big == null
                ? bits(numerator) + bits(denominator)
                : big.numerator.abs().bitLength() + big.denominator.bitLength();
    }

    /** Minus this. */
    public Rational negate() {
        return big == null
                ? new Rational(-numerator, denominator)
                : new Rational(new Big(big.numerator.negate(), big.denominator));
    }

    /** The magnitude. */
    public Rational abs() {
        return numerator < 0 ? negate() : this;
    }

    /** This plus another. As in Knuth's section 4.5.1, only a factor that both denominators have can cancel. */
    public Rational add(Rational other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        } else if (!isFinite() || !other.isFinite()) {
            if (equals(other.negate())) {
                throw new ArithmeticException("infinity minus infinity");
            }
            return isFinite() ? other : this;
        } else if (big == null && other.big == null) {
            long common = denominator == other.denominator ? denominator : gcd(denominator, other.denominator);
            long mine = denominator / common;
            long theirs = other.denominator / common;
            if (fits(numerator, theirs) && fits(other.numerator, mine) && fits(mine, other.denominator)) {
                long total = numerator * theirs + other.numerator * mine;
                long cancelled = common == 1 ? 1 : gcd(total, common);
                return new Rational(total / cancelled, mine * (other.denominator / cancelled));
            }
        }
        BigInteger common = gcd(denominator(), other.denominator());
        BigInteger mine = quotient(denominator(), common);
        BigInteger total = numerator()
                .multiply(quotient(other.denominator(), common))
                .add(other.numerator().multiply(mine));
        BigInteger cancelled = gcd(total, common);
        return ofCoprime(quotient(total, cancelled), mine.multiply(quotient(other.denominator(), cancelled)));
    }

    /** This minus another. */
    public Rational subtract(Rational other) {
        return other.isZero() ? this : add(other.negate());
    }

    /** This times another. */
    public Rational multiply(Rational other) {
        if (!isFinite() || !other.isFinite()) {
            if (isZero() || other.isZero()) {
                throw new ArithmeticException("zero times infinity");
            }
            return signum() == other.signum() ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
        } else if (isZero() || other.equals(ONE)) {
            return this;
        } else if (other.isZero() || equals(ONE)) {
            return other;
        } else if (big == null && other.big == null) {
            long first = other.denominator == 1 ? 1 : gcd(numerator, other.denominator);
            long second = denominator == 1 ? 1 : gcd(other.numerator, denominator);
            long myTop = numerator / first;
            long theirTop = other.numerator / second;
            long myBottom = denominator / second;
            long theirBottom = other.denominator / first;
            if (fits(myTop, theirTop) && fits(myBottom, theirBottom)) {
                return new Rational(myTop * theirTop, myBottom * theirBottom);
            }
        }
        BigInteger first = gcd(numerator(), other.denominator());
        BigInteger second = gcd(other.numerator(), denominator());
        return ofCoprime(
                quotient(numerator(), first).multiply(quotient(other.numerator(), second)),
                quotient(denominator(), second).multiply(quotient(other.denominator(), first)));
    }

    /** This divided by another. */
    public Rational divide(Rational other) {
        if (other.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        Rational inverse = other.big == null
                ? new Rational(other.signum() * other.denominator, Math.abs(other.numerator))
                : new Rational(new Big(
                        other.big.denominator.multiply(BigInteger.valueOf(other.signum())), other.big.numerator.abs()));
        return multiply(inverse);
    }

    /** The greatest whole number that is at most this. An infinity stays. */
    public Rational floor() {
        if (!isFinite() || isInteger()) {
            return this;
        } else if (big == null) {
            return of(Math.floorDiv(numerator, denominator));
        }
        BigInteger truncated = big.numerator.divide(big.denominator);
        return of(numerator < 0 ? truncated.subtract(BigInteger.ONE) : truncated);
    }

    /** The least whole number that is at least this. An infinity stays. */
    public Rational ceil() {
        return !isFinite() || isInteger() ? this : floor().add(ONE);
    }

    /** The lesser of this and another. */
    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /** The greater of this and another. */
    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The nearest double. Among the subnormal ones it may be the second nearest. */
    public double doubleValue() {
        if (big == null && bits(numerator) <= MANTISSA_BITS && bits(denominator) <= MANTISSA_BITS) {
            return (double) numerator / denominator;
        }
        BigInteger top = numerator().abs();
        BigInteger bottom = denominator();
        // Two bits beyond the mantissa, the last of which is set by any remainder, decide the rounding.
        int exponent = top.bitLength() - bottom.bitLength() - MANTISSA_BITS - 2;
        BigInteger[] division = exponent < 0
                ? top.shiftLeft(-exponent).divideAndRemainder(bottom)
                : top.divideAndRemainder(bottom.shiftLeft(exponent));
        return signum() * Math.scalb((double) (division[0].longValue() | division[1].signum()), exponent);
    }

    /** The greatest double that is at most this. */
    public double doubleBelow() {
        double nearest = doubleValue();
        return ofBinary(nearest).compareTo(this) > 0 ? Math.nextDown(nearest) : nearest;
    }

    /** The least double that is at least this. */
    public double doubleAbove() {
        return 0.0 - negate().doubleBelow();
    }

    @Override
    public int compareTo(Rational other) {
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        } else if (big == null
                && other.big == null
                && fits(numerator, other.denominator)
                && fits(other.numerator, denominator)) {
            return Long.compare(numerator * other.denominator, other.numerator * denominator);
        } else if (denominator().equals(other.denominator())) {
            return numerator().compareTo(other.numerator());
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator == that.numerator
                && denominator == that.denominator
                && (big == null
                        || (numerator().equals(that.numerator())
                                && denominator().equals(that.denominator())));
    }

    @Override
    public int hashCode() {
        return big == null
                ? 31 * Long.hashCode(numerator) + Long.hashCode(denominator)
                : 31 * big.numerator.hashCode() + big.denominator.hashCode();
    }

    /** Such as {@code -7/3}, {@code 5}, {@code inf} or {@code -inf}. */
    @Override
    public String toString() {
        if (!isFinite()) {
            return numerator > 0 ? "inf" : "-inf";
        } else if (big == null) {
            return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
        }
        return isInteger() ? big.numerator.toString() : big.numerator + "/" + big.denominator;
    }

    /** Whether a product is surely below 2^62 in magnitude, so that two such can be added. */
    static boolean fits(long first, long second) {
        return bits(first) + bits(second) <= Long.SIZE - 2;
    }

    /** An exact quotient, whose divisor is mostly one. */
    static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? dividend : dividend.divide(divisor);
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
    }

    private static Rational ofCoprime(BigInteger numerator, BigInteger denominator) {
        boolean small = numerator.bitLength() < Long.SIZE
                && denominator.bitLength() < Long.SIZE
                && numerator.longValue() != Long.MIN_VALUE;
        return small
                ? new Rational(numerator.longValue(), denominator.longValue())
                : new Rational(new Big(numerator, denominator));
    }
}
