package org.cinch.reduction;

import org.cinch.numerics.Row;
import org.cinch.presolve.MatrixRow;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** A row with its activities, which the {@link DynamicMatrix} keeps up to date. */
final class DynamicRow extends DynamicLine implements MatrixRow {
    private static final double ROUNDING_NOISE = 1e-15;

    private final Activity least = new Activity(Double.NEGATIVE_INFINITY);
    private final Activity most = new Activity(Double.POSITIVE_INFINITY);
    private final double feasibility;
    private double lower;
    private double upper;

    /** The largest term that has ever been summed, some of which may since have been moved to the sides. */
    private double largestTerm;

    private @Nullable Row copy;

    DynamicRow(int index, Row row, double feasibility) {
        super(index, row.size());
        this.feasibility = feasibility;
        lower = row.lower();
        upper = row.upper();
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
        return feasibility + ROUNDING_NOISE * largestTerm;
    }

    void setSides(double newLower, double newUpper) {
        lower = newLower + 0.0;
        upper = newUpper + 0.0;
        copy = null;
    }

    /** Adds a column's term to the activities if the count is 1, and takes it away if it is -1. */
    void count(double coefficient, DynamicColumn column, int count) {
        double atLower = coefficient * column.lower;
        double atUpper = coefficient * column.upper;
        least.count(coefficient > 0 ? atLower : atUpper, count);
        most.count(coefficient > 0 ? atUpper : atLower, count);
        noteTerm(Math.abs(atLower));
        noteTerm(Math.abs(atUpper));
    }

    void forgetCopy() {
        copy = null;
    }

    /** An immutable copy, which is shared until the row changes. */
    Row toRow() {
        if (copy == null) {
            copy = copy(lower, upper);
        }
        return copy;
    }

    private void noteTerm(double magnitude) {
        if (magnitude > largestTerm && magnitude <= Activity.LARGEST_TERM) {
            largestTerm = magnitude;
        }
    }
}
