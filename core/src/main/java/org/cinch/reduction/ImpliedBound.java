package org.cinch.reduction;

import org.cinch.state.Side;

/** The bound that a row puts on the column at a position, made safe against the row's magnified rounding error. */
final class ImpliedBound {
    /** However small its coefficient, the tolerance of a row moves an integer's bound by no more than this. */
    private static final double LARGEST_ALLOWANCE = 1e-2;

    private final DynamicRow row;
    private final DynamicColumn column;
    private final Side bound;
    private final double magnitude;
    private final double value;
    private final double error;

    ImpliedBound(DynamicRow row, int position, Side bound) {
        this.row = row;
        this.bound = bound;
        column = row.column(position);
        magnitude = Math.abs(row.coefficient(position));
        value = row.impliedBound(position, bound);
        Side side = row.sideFacing(position, bound);
        error = row.roundingError(side, side.opposite()) / magnitude + Noise.of(value);
    }

    /** The value to which the bound may be moved. The caller has to do so, since rows may have been charged for it. */
    double safeValue() {
        if (!Double.isFinite(value)) {
            return value;
        }
        if (column.integer) {
            double inward = bound.sign() * value;
            double allowance = Math.min(row.tolerance() / magnitude, LARGEST_ALLOWANCE);
            return bound.sign() * Math.ceil(inward - allowance - error - 2 * Math.ulp(inward));
        }
        double decimal = Noise.decimalNear(value, error);
        return !Double.isNaN(decimal) && row.dwarfs(error * magnitude) ? decimal : inexactValue();
    }

    /**
     * A continuous bound is moved outwards by its error. Where it fixes the column or takes the place of the row, it
     * stays as computed, provided that the column's rows can bear the error instead.
     */
    private double inexactValue() {
        double outer = value - bound.sign() * error;
        double limit = column.bound(bound.opposite());
        double range = bound.sign() * (limit - outer);
        if (range <= 0 || bound.sign() * (outer - column.bound(bound)) <= 0) {
            return outer;
        }
        if (displace(range)) {
            return limit;
        }
        return row.size() == 1 && range > error && displace(error) ? value : outer;
    }

    /** Lets the column be off by a distance, if that is negligible to its cost and its rows. */
    private boolean displace(double distance) {
        double weight = Math.max(1, Math.abs(column.cost));
        for (int entry = 0; entry < column.size(); entry++) {
            weight = Math.max(weight, column.row(entry).size() > 1 || !isCause(entry) ? magnitudeAt(entry) : 0);
        }
        if (distance * weight > Noise.NEGLIGIBLE) {
            return false;
        }
        for (int entry = 0; entry < column.size(); entry++) {
            if (!isCause(entry)) {
                column.row(entry).addError((distance - column.displacement) * magnitudeAt(entry));
            }
        }
        if (row.size() > 1) {
            // All columns that one side forces share its slack.
            row.setError(Math.max(row.inheritedError(), distance * magnitude));
        }
        column.displacement = Math.max(column.displacement, distance);
        return true;
    }

    private boolean isCause(int entry) {
        return column.row(entry).equals(row);
    }

    private double magnitudeAt(int entry) {
        return Math.abs(column.coefficient(entry));
    }
}
