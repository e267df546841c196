package org.cinch.interval.arithmetic;

/**
 * The real numbers between two ends, which may be infinite. Ends that cross make it empty.
 *
 * @param lower the lower end
 * @param upper the upper end
 */
public record Interval(double lower, double upper) {
    public static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval NONNEGATIVE = atLeast(0);
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);

    public static Interval of(double point) {
        return new Interval(point, point);
    }

    public static Interval atLeast(double lower) {
        return new Interval(lower, Double.POSITIVE_INFINITY);
    }

    public static Interval atMost(double upper) {
        return new Interval(Double.NEGATIVE_INFINITY, upper);
    }

    public boolean isEmpty() {
        return lower > upper;
    }

    public boolean isBounded() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    public boolean isZero() {
        return lower == 0 && upper == 0;
    }

    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    /** The width, rounded to nearest: for choices, not for proofs. */
    public double width() {
        return upper - lower;
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(-lower, upper);
    }

    /** A finite member: the middle, or the one nearest to zero if there is no middle. */
    public double middle() {
        return clamp(isBounded() ? 0.5 * lower + 0.5 * upper : 0);
    }

    /** The member that is nearest to a value. */
    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    /** Whether this has lost an infinite end, or more than a share of the width, of an interval that it was. */
    public boolean hasShrunk(Interval before, double share) {
        return before.isBounded()
                ? width() < (1 - share) * before.width()
                : Double.isFinite(lower) != Double.isFinite(before.lower)
                        || Double.isFinite(upper) != Double.isFinite(before.upper);
    }

    public Interval intersect(Interval other) {
        if (other.lower <= lower && upper <= other.upper) {
            return this;
        }
        Interval common = new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
        return common.isEmpty() ? EMPTY : common;
    }

    public Interval hull(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** The hull of the whole numbers in it. */
    public Interval integers() {
        return intersect(new Interval(Math.ceil(lower), Math.floor(upper)));
    }

    public Interval negate() {
        return new Interval(-upper, -lower);
    }

    public Interval abs() {
        return isEmpty() ? EMPTY : new Interval(Math.abs(clamp(0)), magnitude());
    }

    public Interval plus(Interval other) {
        return isEmpty() || other.isEmpty()
                ? EMPTY
                : new Interval(
                        DirectedRounding.sumDown(lower, other.lower), DirectedRounding.sumUp(upper, other.upper));
    }

    public Interval minus(Interval other) {
        return isEmpty() || other.isEmpty()
                ? EMPTY
                : new Interval(
                        DirectedRounding.sumDown(lower, -other.upper), DirectedRounding.sumUp(upper, -other.lower));
    }

    public Interval times(double factor) {
        if (factor == 1 || isEmpty()) {
            return this;
        }
        return factor > 0
                ? new Interval(DirectedRounding.productDown(lower, factor), DirectedRounding.productUp(upper, factor))
                : new Interval(DirectedRounding.productDown(upper, factor), DirectedRounding.productUp(lower, factor));
    }

    public Interval times(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return EMPTY;
        }
        if (lower >= 0) {
            return new Interval(
                    DirectedRounding.productDown(other.lower < 0 ? upper : lower, other.lower),
                    DirectedRounding.productUp(other.upper < 0 ? lower : upper, other.upper));
        }
        return other.times(lower).hull(other.times(upper));
    }

    /** The quotients by all members of the divisor but zero. */
    public Interval dividedBy(Interval divisor) {
        return divisor.lower > 0 ? overPositive(divisor) : quotientsWithin(divisor, ALL);
    }

    /** The members {@code x} for which {@code x * factor} can lie in {@code product}. */
    public Interval solving(Interval factor, Interval product) {
        return factor.contains(0) && product.contains(0) ? this : product.quotientsWithin(factor, this);
    }

    /** Each sign of the divisor is taken by itself, so that the gap between the two results is not lost. */
    private Interval quotientsWithin(Interval divisor, Interval range) {
        Interval positive = divisor.upper > 0 ? overPositive(divisor).intersect(range) : EMPTY;
        return divisor.lower < 0
                ? positive.hull(negate().overPositive(divisor.negate()).intersect(range))
                : positive;
    }

    private Interval overPositive(Interval divisor) {
        if (isEmpty() || divisor.isEmpty()) {
            return EMPTY;
        }
        double least = Math.max(0, divisor.lower);
        return new Interval(
                DirectedRounding.quotientDown(lower, lower < 0 ? least : divisor.upper),
                DirectedRounding.quotientUp(upper, upper > 0 ? least : divisor.upper));
    }
}
