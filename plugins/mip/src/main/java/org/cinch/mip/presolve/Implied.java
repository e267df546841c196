package org.cinch.mip.presolve;

import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.state.Side;

/** Whether the rest of the problem implies a bound or the integrality of a column. */
final class Implied {
    private static final double ROUNDING_NOISE = 1e-12;

    /** A larger ratio is whole by accident of the floating-point format. */
    private static final double LARGEST_RATIO = 1e9;

    private Implied() {}

    /** Whether a bound is infinite, or follows from one of the column's rows even in the LP relaxation. */
    static boolean bound(MatrixColumn column, Side bound) {
        return bound(column, bound, 0);
    }

    /** Whether a bound is infinite, or a row keeps the column from passing it by more than a margin. */
    static boolean bound(MatrixColumn column, Side bound, double margin) {
        double value = column.bound(bound);
        if (Double.isInfinite(value)) {
            return true;
        }
        double allowed = margin + ROUNDING_NOISE * Math.max(1, Math.abs(value));
        for (int position = 0; position < column.size(); position++) {
            double implied = column.row(position).impliedBound(column.positionInRow(position), bound);
            if (bound.sign() * (value - implied) <= allowed) {
                return true;
            }
        }
        return false;
    }

    /** Whether the column at a position is whole in every solution in which the row is at one of its sides. */
    static boolean integrality(MatrixRow row, int position, Side side) {
        double pivot = row.coefficient(position);
        if (!isWhole(row.side(side) / pivot) || row.roundingError() > Tolerances.EPSILON * Math.abs(pivot)) {
            return false;
        }
        for (int other = 0; other < row.size(); other++) {
            if (other != position && !(row.column(other).isInteger() && isWhole(row.coefficient(other) / pivot))) {
                return false;
            }
        }
        return true;
    }

    /** Whether solving the row at a side for the column at a position respects that column's type. */
    static boolean type(MatrixRow row, int position, Side side) {
        return !row.column(position).isInteger() || integrality(row, position, side);
    }

    /** Whether a value is whole but for rounding errors. */
    static boolean isWhole(double value) {
        double magnitude = Math.abs(value);
        return magnitude <= LARGEST_RATIO
                && Math.abs(value - Math.rint(value)) <= Math.min(ROUNDING_NOISE * magnitude, Tolerances.EPSILON);
    }
}
