package org.cinch.numerics;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * An immutable sparse inequality {@code lower <= sum(coefficient * x[column]) <= upper}: a linear constraint, an LP row
 * or a cut. A missing side is infinite. No column occurs twice and no coefficient is zero.
 */
public final class Row {
    private static final double HUGE = 1e9;

    private final int[] columns;
    private final double[] coefficients;
    private final double lower;
    private final double upper;
    private final double roundingError;

    private Row(double lower, int[] columns, double[] coefficients, double upper, double roundingError) {
        this.roundingError = roundingError;
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
    }

    /** Copies the nonzero terms. The columns must be distinct. */
    public static Row of(double lower, int[] columns, double[] coefficients, double upper) {
        if (columns.length != coefficients.length) {
            throw new IllegalArgumentException("a row needs one coefficient per column");
        }
        return keepingNonzeros(lower, columns.clone(), coefficients.clone(), upper);
    }

    /** Copies the nonzero entries of a vector. */
    public static Row of(double lower, SparseVector terms, double upper) {
        int[] columns = new int[terms.size()];
        double[] coefficients = new double[terms.size()];
        for (int position = 0; position < columns.length; position++) {
            columns[position] = terms.index(position);
            coefficients[position] = terms.get(columns[position]);
        }
        return keepingNonzeros(lower, columns, coefficients, upper);
    }

    private static Row keepingNonzeros(double lower, int[] columns, double[] coefficients, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException("a side of a row is NaN");
        }
        int size = 0;
        for (int position = 0; position < columns.length; position++) {
            if (!Double.isFinite(coefficients[position])) {
                throw new IllegalArgumentException("a row has the coefficient " + coefficients[position]);
            }
            if (coefficients[position] != 0) {
                columns[size] = columns[position];
                coefficients[size++] = coefficients[position];
            }
        }
        return size == columns.length
                ? new Row(lower, columns, coefficients, upper, 0)
                : new Row(lower, Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), upper, 0);
    }

    /** The same terms between other sides. */
    public Row withSides(double newLower, double newUpper) {
        return new Row(newLower, columns, coefficients, newUpper, roundingError);
    }

    /** The same inequality with another {@link #roundingError()}. */
    public Row withRoundingError(double error) {
        return error == roundingError ? this : new Row(lower, columns, coefficients, upper, error);
    }

    /** The same inequality multiplied by -1. */
    public Row negated() {
        double[] negated = new double[coefficients.length];
        for (int position = 0; position < negated.length; position++) {
            negated[position] = -coefficients[position];
        }
        return new Row(0.0 - upper, columns, negated, 0.0 - lower, roundingError);
    }

    /** The same inequality in other columns, which must be distinct. */
    public Row renumbered(IntUnaryOperator newColumn) {
        return new Row(lower, Arrays.stream(columns).map(newColumn).toArray(), coefficients, upper, roundingError);
    }

    /** The number of terms. */
    public int size() {
        return columns.length;
    }

    /** The column of the term at a position below {@link #size()}. */
    public int column(int position) {
        return columns[position];
    }

    /** The coefficient of the term at a position below {@link #size()}. */
    public double coefficient(int position) {
        return coefficients[position];
    }

    /** The left-hand side. */
    public double lower() {
        return lower;
    }

    /** The right-hand side. */
    public double upper() {
        return upper;
    }

    /**
     * How far rounding may have moved the sides while presolve made this row. It is far below the feasibility
     * tolerance, but a deduction that divides by a small coefficient has to allow for it.
     */
    public double roundingError() {
        return roundingError;
    }

    /** The sum of the terms at a point. */
    public double activity(double[] values) {
        double activity = 0;
        for (int position = 0; position < columns.length; position++) {
            activity += coefficients[position] * values[columns[position]];
        }
        return activity;
    }

    /** How far a point's activity is outside the sides; negative inside them. */
    public double violation(double[] values) {
        double activity = activity(values);
        return Math.max(lower - activity, activity - upper);
    }

    /** Whether a point satisfies the row within the feasibility tolerance. */
    public boolean isSatisfied(double[] values, Tolerances tolerances) {
        double activity = 0;
        double magnitude = 0;
        for (int position = 0; position < columns.length; position++) {
            double term = coefficients[position] * values[columns[position]];
            activity += term;
            magnitude += Math.abs(term);
        }
        if (RowCheck.isNegligible(magnitude, tolerances) || !Double.isFinite(magnitude)) {
            return tolerances.isWithin(activity, lower, upper, magnitude);
        }
        RowCheck check = new RowCheck();
        for (int position = 0; position < columns.length; position++) {
            check.add(coefficients[position], values[columns[position]], false);
        }
        return check.isWithin(lower, upper, tolerances);
    }

    /** Whether a coefficient is so large that LP solvers and sums of rows can't be trusted with a unit beside it. */
    public boolean hasHugeCoefficient() {
        for (double coefficient : coefficients) {
            if (Math.abs(coefficient) > HUGE) {
                return true;
            }
        }
        return false;
    }

    /** The Euclidean norm of the coefficients. */
    public double norm() {
        double squares = 0;
        for (double coefficient : coefficients) {
            squares += coefficient * coefficient;
        }
        return Math.sqrt(squares);
    }

    /** Adds a multiple of the terms to a vector. */
    public void addTo(SparseVector vector, double factor) {
        for (int position = 0; position < columns.length; position++) {
            vector.add(columns[position], factor * coefficients[position]);
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder().append(lower).append(" <=");
        for (int position = 0; position < columns.length; position++) {
            text.append(coefficients[position] < 0 ? " " : " +").append(coefficients[position]);
            text.append(" x").append(columns[position]);
        }
        return text.append(" <= ").append(upper).toString();
    }
}
