package org.cinch.interval.relaxation;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.enclosure.Occurrences;
import org.cinch.interval.system.Condition;
import org.cinch.numerics.Row;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Linear bounds on a whole condition, from its Taylor enclosure about a corner of the box (Araya, Trombettoni and
 * Neveu). From a corner, each variable can move only one way, so one end of its derivative is the extreme.
 */
public final class CornerTaylor {
    private final Condition condition;
    private final Interval[] box;
    private final Interval[] gradient;
    private final double[] corner;
    private final Interval value;

    private CornerTaylor(Condition condition, Interval[] box, Interval[] gradient, double[] corner) {
        this.condition = condition;
        this.box = box;
        this.gradient = gradient;
        this.corner = corner;
        value = condition.formula().atOwn(corner);
    }

    /** The expansion about the lowest or the highest corner, if the function is regular on the box. */
    public static @Nullable CornerTaylor of(Condition condition, Interval[] box, Side side) {
        Occurrences formula = condition.formula();
        Interval[] gradient = formula.gradient(box);
        if (gradient == null) {
            return null;
        }
        double[] corner = new double[gradient.length];
        for (int position = 0; position < gradient.length; position++) {
            Interval range = box[formula.variable(position)];
            double end = side == Side.LOWER ? range.lower() : range.upper();
            boolean exact = gradient[position].width() == 0;
            if (!gradient[position].isBounded() || !(exact || Double.isFinite(end))) {
                return null;
            }
            corner[position] = exact ? range.clamp(0) : end;
        }
        CornerTaylor expansion = new CornerTaylor(condition, box, gradient, corner);
        return expansion.value.isBounded() ? expansion : null;
    }

    /** A row that holds wherever in the box one side of the condition does. */
    public Row outer(Side side) {
        return row(side, side == Side.UPPER, condition.allowed());
    }

    /** A row such that one side of the condition holds wherever in the box the row does, rounding aside. */
    public Row inner(Side side) {
        return row(side, side == Side.LOWER, condition.sides());
    }

    private Row row(Side side, boolean underestimates, Interval sides) {
        int[] columns = new int[gradient.length];
        double[] slopes = new double[gradient.length];
        Interval constant = value;
        for (int position = 0; position < columns.length; position++) {
            int variable = condition.formula().variable(position);
            boolean rises = corner[position] == box[variable].lower();
            columns[position] = variable;
            slopes[position] = rises == underestimates ? gradient[position].lower() : gradient[position].upper();
            constant = constant.minus(Interval.of(corner[position]).times(slopes[position]));
        }
        Interval limit = side == Side.UPPER ? Interval.atMost(sides.upper()) : Interval.atLeast(sides.lower());
        Interval shifted = limit.minus(constant);
        return Row.of(shifted.lower(), columns, slopes, shifted.upper());
    }
}
