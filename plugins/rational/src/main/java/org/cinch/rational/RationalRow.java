package org.cinch.rational;

import java.util.Arrays;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Row;
import org.cinch.rational.system.Line;

/** An immutable row {@code lower <= terms <= upper} in exact numbers. A missing side is infinite. */
public final class RationalRow {
    final Line terms;
    private final Rational lower;
    private final Rational upper;

    private RationalRow(Rational lower, Line terms, Rational upper) {
        this.lower = lower;
        this.terms = terms;
        this.upper = upper;
    }

    /** Copies the nonzero terms. The columns must be distinct. */
    public static RationalRow of(Rational lower, int[] columns, Rational[] coefficients, Rational upper) {
        int[] kept = new int[columns.length];
        Rational[] values = new Rational[columns.length];
        int size = 0;
        for (int position = 0; position < columns.length; position++) {
            if (!coefficients[position].isZero()) {
                kept[size] = columns[position];
                values[size++] = coefficients[position];
            }
        }
        return new RationalRow(lower, new Line(Arrays.copyOf(kept, size), Arrays.copyOf(values, size)), upper);
    }

    /** The number of terms. */
    public int size() {
        return terms.size();
    }

    /** The column of a term. */
    public int column(int position) {
        return terms.index(position);
    }

    /** The coefficient of a term. */
    public Rational coefficient(int position) {
        return terms.value(position);
    }

    /** The left-hand side. */
    public Rational lower() {
        return lower;
    }

    /** The right-hand side. */
    public Rational upper() {
        return upper;
    }

    /** The same terms between other sides. */
    public RationalRow withSides(Rational newLower, Rational newUpper) {
        return new RationalRow(newLower, terms, newUpper);
    }

    /** The sum of the terms at a point. */
    public Rational activity(Rational[] values) {
        return terms.dot(values);
    }

    /** The row of the nearest doubles. */
    public Row rounded() {
        int[] columns = new int[size()];
        double[] coefficients = new double[size()];
        for (int position = 0; position < size(); position++) {
            columns[position] = column(position);
            coefficients[position] = coefficient(position).doubleValue();
        }
        return Row.of(lower.doubleValue(), columns, coefficients, upper.doubleValue());
    }

    /** This row with a term in a column that it does not have. */
    RationalRow plus(Rational coefficient, int column) {
        int[] columns = new int[size() + 1];
        Rational[] coefficients = new Rational[size() + 1];
        for (int position = 0; position <= size(); position++) {
            columns[position] = position < size() ? column(position) : column;
            coefficients[position] = position < size() ? coefficient(position) : coefficient;
        }
        return new RationalRow(lower, new Line(columns, coefficients), upper);
    }
}
