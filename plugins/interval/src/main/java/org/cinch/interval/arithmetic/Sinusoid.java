package org.cinch.interval.arithmetic;

/** The sine and the cosine. Both have a crest or a trough at {@code (phase + k) pi} for every whole {@code k}. */
public enum Sinusoid implements Curve {
    SIN(0.5),
    COS(0);

    private static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));
    private static final Interval UNIT = new Interval(-1, 1);

    /** Beyond this, half-periods are not told apart. */
    private static final double FAR = 1e12;

    private final double phase;

    Sinusoid(double phase) {
        this.phase = phase;
    }

    @Override
    public double at(double argument) {
        return this == SIN ? Math.sin(argument) : Math.cos(argument);
    }

    @Override
    public Interval image(Interval argument) {
        if (argument.magnitude() > FAR) {
            return UNIT;
        }
        Interval extremes = halfPeriods(argument).integers();
        if (!extremes.isEmpty() && extremes.width() > 0) {
            return UNIT;
        }
        double first = at(argument.lower());
        double last = at(argument.upper());
        Interval ends = new Interval(
                DirectedRounding.below(Math.min(first, last)), DirectedRounding.above(Math.max(first, last)));
        return (extremes.isEmpty() ? ends : ends.hull(Interval.of(isEven(extremes.lower()) ? 1 : -1))).intersect(UNIT);
    }

    @Override
    public Interval preimage(Interval argument, Interval value) {
        Interval height = value.intersect(UNIT);
        if (height.isEmpty() || height.equals(UNIT) || argument.magnitude() > FAR) {
            return height.isEmpty() ? height : argument;
        }
        Interval angle = new Interval(
                DirectedRounding.below(Math.acos(height.upper())), DirectedRounding.above(Math.acos(height.lower())));
        Interval span = halfPeriods(argument);
        double first = Math.floor(span.lower());
        double last = Math.floor(span.upper());
        // Every whole half-period has a solution, so the outermost lie within three of the ends.
        Interval hull = Interval.EMPTY;
        for (int step = 0; step < 3 && first + step <= last; step++) {
            hull = hull.hull(solutions(first + step, angle).intersect(argument))
                    .hull(solutions(last - step, angle).intersect(argument));
        }
        return hull;
    }

    @Override
    public Interval slope(Interval argument) {
        return this == SIN ? COS.image(argument) : SIN.image(argument).negate();
    }

    @Override
    public int curvature(Interval argument) {
        Interval value = image(argument);
        return value.upper() <= 0 ? 1 : value.lower() >= 0 ? -1 : 0;
    }

    private Interval halfPeriods(Interval argument) {
        return argument.dividedBy(PI).minus(Interval.of(phase));
    }

    /** The points of a half-period that lie at some angles from its crest. */
    private Interval solutions(double halfPeriod, Interval angle) {
        return isEven(halfPeriod)
                ? PI.times(halfPeriod + phase).plus(angle)
                : PI.times(halfPeriod + 1 + phase).minus(angle);
    }

    private static boolean isEven(double whole) {
        return ((long) whole & 1) == 0;
    }
}
