package org.cinch.exact.proof;

import org.cinch.state.Side;

/**
 * A sum of inequalities in floating point, with a rigorous bound on each rounding error, so that its least value within
 * some bounds is a proof (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming", 2004).
 *
 * <p>An operation is off by at most 2^-53 of its result, and so is a coefficient. Each sum adds up the magnitudes that
 * were rounded on its way, and twice their share covers the rounding of that total too. Overflow proves nothing.
 */
public final class SafeSum {
    private static final double ERROR = 0x1p-52;

    private final double[] coefficients;
    /** The magnitudes that were rounded; zero only for a column without a term. */
    private final double[] rounded;

    private final int[] columns;
    private int size;
    private double side;
    private double sideRounded;
    private long work;

    public SafeSum(int columnCount) {
        coefficients = new double[columnCount];
        rounded = new double[columnCount];
        columns = new int[columnCount];
    }

    /** Starts from {@code 0 <= 0}. */
    public void clear() {
        for (int position = 0; position < size; position++) {
            coefficients[columns[position]] = 0;
            rounded[columns[position]] = 0;
        }
        size = 0;
        side = 0;
        sideRounded = 0;
        work = 0;
    }

    /** Starts from a sum of inequalities. */
    public void set(Multipliers multipliers) {
        clear();
        for (int position = 0; position < multipliers.size(); position++) {
            add(multipliers.row(position), multipliers.weight(position));
        }
    }

    /** Adds a positive multiple of an inequality. */
    public void add(Inequality row, double weight) {
        add(row.terms(), weight);
        double product = weight * row.sideAbove();
        side += product;
        sideRounded += Math.abs(product) + Math.abs(side);
    }

    /** Adds a multiple of some terms, other than zero, to the left-hand side. */
    public void add(Terms terms, double weight) {
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.column(position);
            if (rounded[column] == 0) {
                columns[size++] = column;
            }
            double product = weight * terms.nearest(position);
            coefficients[column] += product;
            rounded[column] += 2 * Math.abs(product) + Math.abs(coefficients[column]);
        }
        work += terms.size();
    }

    /** No point within some bounds has a left-hand side that exceeds the right by less than this. */
    public double least(BoundPath.View bounds) {
        double total = -side;
        double totalRounded = sideRounded;
        for (int position = 0; position < size; position++) {
            int column = columns[position];
            double coefficient = coefficients[column];
            double bound = bounds.value(column, Side.minimizing(coefficient));
            if (Math.abs(coefficient) <= ERROR * rounded[column]) {
                // The sign is not known, so the term may be as large as it can be, and negative.
                coefficient = -Math.abs(coefficient);
                bound = Math.max(
                        Math.abs(bounds.value(column, Side.LOWER)), Math.abs(bounds.value(column, Side.UPPER)));
            }
            double product = coefficient * bound;
            total += product;
            totalRounded += rounded[column] * Math.abs(bound) + Math.abs(product) + Math.abs(total);
        }
        // The smallest normal number outweighs all products that have underflowed.
        double least = Math.nextDown(total - (ERROR * totalRounded + Double.MIN_NORMAL));
        return Double.isFinite(least) ? least : Double.NEGATIVE_INFINITY;
    }

    /** The number of columns with a term. */
    public int size() {
        return size;
    }

    public int column(int position) {
        return columns[position];
    }

    /** A column's coefficient rounded towards zero by all its error; zero if its sign is not known. */
    public double certainCoefficient(int column) {
        double magnitude = Math.nextDown(Math.abs(coefficients[column]) - ERROR * rounded[column]);
        return magnitude > 0 ? Math.copySign(magnitude, coefficients[column]) : 0;
    }

    /** The effort of making this sum and of evaluating it once. */
    public long work() {
        return work + 3L * size;
    }
}
