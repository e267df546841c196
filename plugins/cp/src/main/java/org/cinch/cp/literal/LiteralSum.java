package org.cinch.cp.literal;

import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.search.Literals;

/** Makes rows of columns and {@link Literals}, which may repeat. */
public final class LiteralSum {
    /** A row with a greater coefficient beside a unit does the LP more harm than good. */
    public static final double LARGEST_COEFFICIENT = 1e6;

    private final SparseVector terms;
    private double constant;

    /** An empty sum, for the columns below a number. */
    public LiteralSum(int columnCount) {
        terms = new SparseVector(columnCount);
    }

    public LiteralSum addColumn(double coefficient, int column) {
        terms.add(column, coefficient);
        return this;
    }

    public LiteralSum addLiteral(double coefficient, int literal) {
        if (Literals.isPositive(literal)) {
            return addColumn(coefficient, Literals.variable(literal));
        }
        constant += coefficient;
        return addColumn(-coefficient, Literals.variable(literal));
    }

    /** The row that keeps the sum between two sides. The sum is then empty again. */
    public Row between(double lower, double upper) {
        Row row = Row.of(lower - constant, terms, upper - constant);
        terms.clear();
        constant = 0;
        return row;
    }

    public Row atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    public Row atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }
}
