package org.cinch.interval.enclosure;

import java.util.Arrays;
import org.cinch.interval.arithmetic.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a function by moving variables to where its least value must be. A sign of -1 bounds the negated function, and
 * so the greatest value.
 */
public final class Monotonicity {
    /** The slices that are tried at each end are a half, a quarter and so on of what is left. */
    private static final int SLICES = 3;

    private final Occurrences formula;
    private final double sign;

    public Monotonicity(Occurrences formula, double sign) {
        this.formula = formula;
        this.sign = sign;
    }

    /** The lower bound from monotonic variables and {@link Grouping groups of occurrences}. */
    public double grouped(Interval[] box) {
        return grouped(formula.inputs(box), false);
    }

    /**
     * As {@link #grouped}, after cutting off the ends of each range on which the function is monotonic: the generalised
     * extension of Araya and Reyes. Such ends are found by slicing.
     */
    public double refined(Interval[] box) {
        return grouped(formula.inputs(box), true);
    }

    private double grouped(Interval[] ranges, boolean refines) {
        double onFaces = Double.POSITIVE_INFINITY;
        Interval[] slopes = slopes(ranges);
        for (int position = 0; refines && slopes != null && position < formula.variableCount(); position++) {
            boolean repeats = formula.start(position + 1) > formula.start(position) + 1;
            if (repeats
                    && range(ranges, position).isBounded()
                    && formula.total(slopes, position).contains(0)) {
                onFaces = Math.min(onFaces, Math.min(trim(ranges, position, 1), trim(ranges, position, -1)));
            }
        }
        slopes = refines ? slopes(ranges) : slopes;
        Interval slack = Interval.ZERO;
        for (int position = 0; slopes != null && position < formula.variableCount(); position++) {
            if (range(ranges, position).isBounded()) {
                slack = slack.plus(
                        new Grouping(slopes, formula.start(position), formula.start(position + 1)).move(ranges));
            }
        }
        return Math.min(onFaces, value(ranges).plus(slack).lower());
    }

    /**
     * Cuts monotonic slices off the lower end (inwards is 1) or the upper end (-1). Where the function falls inwards,
     * nothing is lost. Where it rises, the least value may be on the outer face, whose bound is returned.
     */
    private double trim(Interval[] ranges, int position, double inwards) {
        double onFaces = Double.POSITIVE_INFINITY;
        double share = 0.5;
        for (int attempt = 0; attempt < SLICES; attempt++, share /= 2) {
            Interval range = range(ranges, position);
            double end = inwards > 0 ? range.lower() : range.upper();
            Interval cut = Interval.of(range.clamp(end + inwards * share * range.width()));
            set(ranges, position, cut.hull(Interval.of(end)));
            Interval[] slopes = slopes(ranges);
            Interval slope = slopes == null
                    ? Interval.ALL
                    : formula.total(slopes, position).times(inwards);
            if (slope.lower() >= 0) {
                set(ranges, position, Interval.of(end));
                onFaces = Math.min(onFaces, value(ranges).lower());
            }
            boolean monotonic = slope.lower() >= 0 || slope.upper() <= 0;
            set(
                    ranges,
                    position,
                    monotonic ? cut.hull(Interval.of(inwards > 0 ? range.upper() : range.lower())) : range);
        }
        return onFaces;
    }

    private Interval value(Interval[] ranges) {
        return formula.evaluate(ranges).times(sign);
    }

    private Interval @Nullable [] slopes(Interval[] ranges) {
        Interval[] slopes = formula.slopes(ranges);
        for (int index = 0; slopes != null && index < formula.start(formula.variableCount()); index++) {
            slopes[index] = slopes[index].times(sign);
        }
        return slopes;
    }

    private Interval range(Interval[] ranges, int position) {
        return ranges[formula.start(position)];
    }

    private void set(Interval[] ranges, int position, Interval range) {
        Arrays.fill(ranges, formula.start(position), formula.start(position + 1), range);
    }
}
