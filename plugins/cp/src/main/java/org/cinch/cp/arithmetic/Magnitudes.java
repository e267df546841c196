package org.cinch.cp.arithmetic;

/**
 * Narrows the magnitudes of an operation's result and operands, none of which is negative. Each operation is monotone
 * in them, or nearly, so the ends of two ranges limit the third. A quotient of 0 and 0, or of infinities, and a product
 * of 0 and infinity are NaN, which {@link Range} ignores.
 */
final class Magnitudes {
    private Magnitudes() {}

    static void product(Range product, Range left, Range right) {
        product.atLeast(left.lower * right.lower);
        product.atMost(left.upper == 0 || right.upper == 0 ? 0 : left.upper * right.upper);
        factor(product, left, right);
        factor(product, right, left);
    }

    private static void factor(Range product, Range factor, Range other) {
        if (product.lower > 0) {
            factor.atLeast(Math.max(1, Math.ceil(product.lower / other.upper)));
        }
        if (other.lower > 0) {
            factor.atMost(Math.floor(product.upper / other.lower));
        }
    }

    /** By {@code quotient * divisor <= dividend < (quotient + 1) * divisor}. */
    static void quotient(Range quotient, Range dividend, Range divisor) {
        divisor.atLeast(1);
        quotient.atLeast(Math.floor(dividend.lower / divisor.upper));
        quotient.atMost(Math.floor(dividend.upper / divisor.lower));
        divisor.atLeast(Math.floor(dividend.lower / (quotient.upper + 1)) + 1);
        if (quotient.lower > 0) {
            divisor.atMost(Math.floor(dividend.upper / quotient.lower));
        }
        dividend.atLeast(quotient.lower * divisor.lower);
        dividend.atMost((quotient.upper + 1) * divisor.upper - 1);
    }

    static void remainder(Range remainder, Range dividend, Range divisor) {
        divisor.atLeast(remainder.lower + 1);
        remainder.atMost(Math.min(dividend.upper, divisor.upper - 1));
        dividend.atLeast(remainder.lower);
        if (dividend.upper < divisor.lower) {
            remainder.atLeast(dividend.lower);
            dividend.atMost(remainder.upper);
        } else if (dividend.lower > remainder.upper) {
            divisor.atMost(dividend.upper - remainder.lower);
        }
        if (divisor.isFixed() && !remainder.isEmpty()) {
            residues(remainder, dividend, divisor.lower);
        }
    }

    /** Moves the dividend's ends to the nearest numbers that leave a remainder within the range. */
    private static void residues(Range remainder, Range dividend, double divisor) {
        double first = dividend.lower % divisor;
        if (first < remainder.lower || first > remainder.upper) {
            dividend.atLeast(dividend.lower - first + remainder.lower + (first > remainder.upper ? divisor : 0));
        }
        double last = dividend.upper % divisor;
        if (last < remainder.lower || last > remainder.upper) {
            dividend.atMost(dividend.upper - last + remainder.upper - (last < remainder.lower ? divisor : 0));
        }
        if (Math.floor(dividend.lower / divisor) == Math.floor(dividend.upper / divisor)) {
            remainder.atLeast(dividend.lower % divisor);
            remainder.atMost(dividend.upper % divisor);
        }
    }

    /** {@link Math#pow} is exact wherever its result is a whole number that a double can hold. */
    static void power(Range power, Range base, Range exponent) {
        if (base.lower > 0 || exponent.upper == 0) {
            power.atLeast(Math.pow(base.lower, exponent.lower));
        }
        power.atMost(base.upper <= 1 ? Math.pow(base.upper, exponent.lower) : Math.pow(base.upper, exponent.upper));
        if (power.lower > 1 || power.upper == 0) {
            exponent.atLeast(1);
        }
        if (exponent.lower > 0) {
            base.atMost(root(power.upper, exponent.lower));
            base.atLeast(power.lower > 0 ? root(power.lower - 1, exponent.upper) + 1 : 0);
        }
        if (base.lower > 1 && power.upper >= 1) {
            exponent.atMost(logarithm(power.upper, base.lower));
        }
        if (base.upper > 1 && power.lower > 1) {
            exponent.atLeast(logarithm(power.lower - 1, base.upper) + 1);
        }
    }

    /** With a negative exponent, the power is 1 for a base of 1, and 0 for any greater base. */
    static void reciprocal(Range power, Range base) {
        base.atLeast(power.upper == 0 ? 2 : 1);
        base.atMost(power.lower > 0 ? 1 : Double.POSITIVE_INFINITY);
        power.atLeast(base.upper == 1 ? 1 : 0);
        power.atMost(base.lower > 1 ? 0 : 1);
    }

    /** The greatest whole number whose power is at most a value. */
    private static double root(double value, double exponent) {
        if (value < 1 || Double.isInfinite(value) || exponent <= 1) {
            return value;
        }
        double root = Math.rint(Math.pow(value, 1 / exponent));
        return Math.pow(root, exponent) > value ? root - 1 : root;
    }

    /** The greatest whole exponent that keeps a power at most a value. */
    private static double logarithm(double value, double base) {
        double exponent = Math.rint(Math.log(value) / Math.log(base));
        return Math.pow(base, exponent) > value ? exponent - 1 : exponent;
    }
}
