package org.cinch.mip.lattice;

import org.cinch.numerics.Rationals;
import org.cinch.presolve.MatrixRow;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * An equation over integers, or a range that is narrower than its coefficients, scaled to whole numbers. The scale is
 * so small that the tolerance stays below one unit: the scaled row admits exactly the points that the tolerance does.
 *
 * @param row the row as presolve has it
 * @param scale the factor that makes its coefficients whole
 * @param lower the least whole value of the scaled activity
 * @param upper the greatest; below the least if there is none
 */
record IntegerRow(MatrixRow row, long scale, long lower, long upper) {
    /** Doubles hold the integers up to this, and a few sums of them. */
    static final double LARGEST = 1e15;

    /** A larger multiple of a fraction would be whole by rounding alone. */
    private static final double LARGEST_FROM_FRACTION = 1e11;

    private static final double LARGEST_TOLERANCE = 0.25;

    /** A range is narrow if it has at most this share of the values between two multiples of any coefficient. */
    private static final double NARROW = 0.25;

    /** Returns null for any other kind of row. */
    static @Nullable IntegerRow of(MatrixRow row) {
        long scale = row.size() > 1 && row.has(Side.LOWER) && row.has(Side.UPPER) ? scaleOf(row) : 0;
        if (scale == 0) {
            return null;
        }
        double lower = -floor(-scale * row.side(Side.LOWER), scale * row.tolerance());
        double upper = floor(scale * row.side(Side.UPPER), scale * row.tolerance());
        if (Math.max(Math.abs(lower), Math.abs(upper)) > (scale == 1 ? LARGEST : LARGEST / 10)) {
            return null;
        }
        for (int position = 0; position < row.size(); position++) {
            double coefficient = row.coefficient(position);
            double size = scale * Math.abs(coefficient);
            double limit = coefficient == Math.rint(coefficient) ? LARGEST : LARGEST_FROM_FRACTION;
            if (size > limit || upper - lower > NARROW * size) {
                return null;
            }
        }
        return new IntegerRow(row, scale, (long) lower, (long) upper);
    }

    private static double floor(double side, double tolerance) {
        return Math.floor(side + (tolerance + 4 * Math.ulp(side)));
    }

    private static long scaleOf(MatrixRow row) {
        long largest = (long) (LARGEST_TOLERANCE / row.tolerance());
        long scale = Math.min(1, largest);
        for (int position = 0; position < row.size() && scale > 0; position++) {
            double scaled = scale * row.coefficient(position);
            scale *= row.column(position).isInteger() ? Rationals.denominator(scaled, largest / scale) : 0;
        }
        return scale;
    }

    long coefficient(int position) {
        return Math.round(scale * row.coefficient(position));
    }

    boolean isEquation() {
        return lower == upper;
    }

    /** The magnitude of the largest coefficient. */
    long largest() {
        long largest = 0;
        for (int position = 0; position < row.size(); position++) {
            largest = Math.max(largest, Math.abs(coefficient(position)));
        }
        return largest;
    }
}
