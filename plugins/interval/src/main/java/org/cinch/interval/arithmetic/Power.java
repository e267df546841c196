package org.cinch.interval.arithmetic;

/**
 * A constant power other than 0 and 1. A fractional one is undefined below zero, and a negative one at zero.
 *
 * @param exponent the exponent
 */
public record Power(double exponent) implements Curve {
    /** A root by {@link Math#pow} errs by up to 745 times the rounding error of the inverted exponent. */
    private static final Interval ROOT_ERROR = new Interval(1 - 2e-13, 1 + 2e-13);

    @Override
    public double at(double argument) {
        return Math.pow(argument, exponent);
    }

    @Override
    public Interval image(Interval argument) {
        Interval right = rightImage(argument);
        if (!isWhole() || argument.lower() >= 0) {
            return right;
        }
        Interval left = rightImage(argument.negate());
        return right.hull(isEven() ? left : left.negate());
    }

    @Override
    public Interval preimage(Interval argument, Interval value) {
        Interval right = rightPreimage(value);
        if (!isWhole() || argument.lower() >= 0) {
            return right.intersect(argument);
        }
        Interval left = isEven() ? right : rightPreimage(value.negate());
        return right.intersect(argument).hull(left.negate().intersect(argument));
    }

    @Override
    public boolean isRegular(Interval argument) {
        return isWhole() ? exponent > 0 || !argument.contains(0) : argument.lower() > 0;
    }

    @Override
    public Interval slope(Interval argument) {
        if (exponent == 2) {
            return argument.times(2);
        }
        Interval lowered = Interval.of(exponent).minus(Interval.ONE);
        Interval power = lowered.width() == 0
                ? new Power(lowered.lower()).image(argument)
                : image(argument).dividedBy(argument);
        return power.times(exponent);
    }

    @Override
    public int curvature(Interval argument) {
        if (!isWhole() || argument.lower() >= 0) {
            return exponent > 0 && exponent < 1 ? -1 : 1;
        }
        if (argument.upper() <= 0) {
            return isEven() ? 1 : -1;
        }
        return isEven() && exponent > 0 ? 1 : 0;
    }

    private boolean isWhole() {
        return exponent == Math.rint(exponent);
    }

    private boolean isEven() {
        return 0.5 * exponent == Math.rint(0.5 * exponent);
    }

    /** The image of the part from zero up. */
    private Interval rightImage(Interval argument) {
        Interval base = argument.intersect(Interval.NONNEGATIVE);
        if (exponent == 2) {
            return base.times(base);
        }
        return exponent == -1 ? Interval.ONE.dividedBy(base) : raise(base, exponent);
    }

    private Interval rightPreimage(Interval value) {
        Interval power = value.intersect(Interval.NONNEGATIVE);
        if (exponent == -1) {
            return Interval.ONE.dividedBy(power);
        }
        Interval root = raise(power, 1 / exponent);
        return exponent == 2 || exponent == 0.5 ? root : root.times(ROOT_ERROR);
    }

    private static Interval raise(Interval base, double power) {
        if (base.isEmpty() || base.isZero()) {
            return power > 0 ? base : Interval.EMPTY;
        }
        double first = Math.pow(Math.abs(base.lower()), power);
        double last = Math.pow(base.upper(), power);
        return new Interval(
                Math.max(0, DirectedRounding.below(Math.min(first, last))),
                DirectedRounding.above(Math.max(first, last)));
    }
}
