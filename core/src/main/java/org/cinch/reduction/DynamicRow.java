package org.cinch.reduction;

import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.presolve.MatrixRow;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** A row with its activities, which the {@link DynamicMatrix} keeps up to date. */
final class DynamicRow extends DynamicLine implements MatrixRow {
    private static final double ROUNDING_NOISE = 1e-15;

    /** The coefficient that is told apart from an error, as a multiple of it. */
    private static final double LEAST_VISIBLE = 1e3;

    private final Activity least = new Activity(Double.NEGATIVE_INFINITY);
    private final Activity most = new Activity(Double.POSITIVE_INFINITY);
    private final double feasibility;
    private double lower;
    private double upper;

    /** What the sides have lost to rounding while terms were moved to them; it counts again once they cancel. */
    private double lowerTail;

    private double upperTail;

    /** The noise of all that has been moved to the sides, and of the fixings that have moved the terms. */
    private double inheritedError;

    /** The largest term that has ever been summed, some of which may since have been moved to the sides. */
    private double largestTerm;

    private double smallestCoefficient = Double.POSITIVE_INFINITY;

    private @Nullable Row copy;

    DynamicRow(int index, Row row, double feasibility) {
        super(index, row.size());
        this.feasibility = feasibility;
        lower = row.lower();
        upper = row.upper();
        inheritedError = row.roundingError();
    }

    @Override
    public DynamicColumn column(int position) {
        return (DynamicColumn) crossing(position);
    }

    @Override
    public double side(Side side) {
        return side == Side.LOWER ? lower : upper;
    }

    @Override
    public double activity(Side end) {
        return (end == Side.LOWER ? least : most).value();
    }

    @Override
    public double residual(Side end, int position) {
        double term = coefficient(position) * column(position).bound(sideFacing(position, end));
        return (end == Side.LOWER ? least : most).without(term);
    }

    @Override
    public double tolerance() {
        return feasibility + ROUNDING_NOISE * largestTerm + inheritedError;
    }

    @Override
    public double roundingError() {
        return inheritedError + Math.max(Noise.of(lower), Noise.of(upper));
    }

    /** The rounding error of the distance between a side and one end of the activity. */
    double roundingError(Side side, Side end) {
        return inheritedError + Noise.of(side(side)) + (end == Side.LOWER ? least : most).noise();
    }

    /** Whether no term can hide in an error, so that a short decimal within it is more than a coincidence. */
    boolean dwarfs(double error) {
        return smallestCoefficient >= LEAST_VISIBLE * error;
    }

    /** Notes that some coefficients have been computed with rounding, so that sides are decimals only by chance. */
    void noteRoundedCoefficients() {
        smallestCoefficient = 0;
    }

    double inheritedError() {
        return inheritedError;
    }

    void setError(double error) {
        inheritedError = error;
        copy = null;
    }

    void addError(double error) {
        if (error > 0) {
            setError(inheritedError + error);
        }
    }

    void setSides(double newLower, double newUpper) {
        lowerTail = newLower == lower ? lowerTail : 0;
        upperTail = newUpper == upper ? upperTail : 0;
        lowerTail = newLower == newUpper ? upperTail : lowerTail;
        lower = newLower + 0.0;
        upper = newUpper + 0.0;
        copy = null;
    }

    /** Adds a product to both sides. If they then turn out to be short decimals, they are exact again. */
    void shiftSides(double factor, double value) {
        double error = roundingError() + Noise.of(factor * value);
        if (error == 0
                && lowerTail == 0
                && upperTail == 0
                && isModest(factor * value)
                && isModest(lower)
                && isModest(upper)) {
            setSides(lower + factor * value, upper + factor * value);
            return;
        }
        CompensatedSum newLower = shifted(lower, lowerTail, factor, value);
        CompensatedSum newUpper = shifted(upper, upperTail, factor, value);
        lower = Noise.decimalNear(newLower.value(), error);
        upper = Noise.decimalNear(newUpper.value(), error);
        boolean exact = !Double.isNaN(lower) && !Double.isNaN(upper) && dwarfs(error);
        if (!exact) {
            lower = newLower.value();
            upper = newUpper.value();
        }
        lowerTail = tail(newLower, lower);
        upperTail = tail(newUpper, upper);
        setError(exact ? 0 : Math.max(0, error - Math.min(Noise.of(lower), Noise.of(upper))));
    }

    /** Sums of such numbers are exact if they are whole. */
    private static boolean isModest(double value) {
        return Math.abs(value) <= Activity.LARGEST_TERM || Double.isInfinite(value);
    }

    private static CompensatedSum shifted(double side, double tail, double factor, double value) {
        CompensatedSum sum = new CompensatedSum();
        sum.reset(side);
        sum.add(tail);
        double product = factor * value;
        sum.add(product);
        // A small product is left rounded, which keeps 0.1 * 10 whole.
        sum.add(Math.abs(product) > Activity.LARGEST_TERM ? Math.fma(factor, value, -product) : 0);
        return sum;
    }

    private static double tail(CompensatedSum sum, double rounded) {
        sum.add(-rounded);
        return Math.abs(rounded) > Activity.LARGEST_TERM && Double.isFinite(rounded) ? sum.value() : 0;
    }

    /** Adds a column's term to the activities if the count is 1, and takes it away if it is -1. */
    void count(double coefficient, DynamicColumn column, int count) {
        double atLower = coefficient * column.lower;
        double atUpper = coefficient * column.upper;
        least.count(coefficient > 0 ? atLower : atUpper, count);
        most.count(coefficient > 0 ? atUpper : atLower, count);
        smallestCoefficient = Math.min(smallestCoefficient, Math.abs(coefficient));
        noteTerm(Math.abs(atLower));
        noteTerm(Math.abs(atUpper));
    }

    void forgetCopy() {
        copy = null;
    }

    /** An immutable copy, which is shared until the row changes. */
    Row toRow() {
        if (copy == null) {
            copy = copy(lower, upper).withRoundingError(inheritedError);
        }
        return copy;
    }

    private void noteTerm(double magnitude) {
        if (magnitude > largestTerm && magnitude <= Activity.LARGEST_TERM) {
            largestTerm = magnitude;
        }
    }
}
