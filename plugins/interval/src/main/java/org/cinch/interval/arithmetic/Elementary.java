package org.cinch.interval.arithmetic;

/** The exponential, the natural logarithm and the absolute value. */
public enum Elementary implements Curve {
    EXP,
    LOG,
    ABS;

    @Override
    public double at(double argument) {
        return switch (this) {
            case EXP -> Math.exp(argument);
            case LOG -> Math.log(argument);
            case ABS -> Math.abs(argument);
        };
    }

    @Override
    public Interval image(Interval argument) {
        return switch (this) {
            case EXP -> rising(argument.lower(), argument.upper()).intersect(Interval.NONNEGATIVE);
            case LOG -> argument.upper() > 0 ? rising(Math.max(0, argument.lower()), argument.upper()) : Interval.EMPTY;
            case ABS -> argument.abs();
        };
    }

    @Override
    public Interval preimage(Interval argument, Interval value) {
        return switch (this) {
            case EXP -> LOG.image(value).intersect(argument);
            case LOG -> EXP.image(value).intersect(argument);
            case ABS -> {
                Interval size = value.intersect(Interval.NONNEGATIVE);
                yield size.intersect(argument).hull(size.negate().intersect(argument));
            }
        };
    }

    @Override
    public boolean isRegular(Interval argument) {
        return this != LOG || argument.lower() > 0;
    }

    @Override
    public Interval slope(Interval argument) {
        return switch (this) {
            case EXP -> image(argument);
            case LOG -> Interval.ONE.dividedBy(argument);
            case ABS -> new Interval(argument.lower() >= 0 ? 1 : -1, argument.upper() >= 0 ? 1 : -1);
        };
    }

    @Override
    public int curvature(Interval argument) {
        return this == LOG ? -1 : 1;
    }

    private Interval rising(double from, double to) {
        return new Interval(DirectedRounding.below(at(from)), DirectedRounding.above(at(to)));
    }
}
