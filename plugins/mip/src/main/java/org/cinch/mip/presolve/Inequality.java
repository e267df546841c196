package org.cinch.mip.presolve;

import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;
import org.cinch.search.Literals;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** A working copy of one side of a row as {@code terms <= limit}, which can be edited and stored as the whole row. */
final class Inequality {
    private static final double CANCELLED = 1e-12;

    private final Presolving presolving;
    private final List<MatrixColumn> columns;
    private final SparseVector terms;
    private int row;
    private double sign;
    private double limit;
    private double error;

    Inequality(Presolving presolving) {
        this.presolving = presolving;
        columns = presolving.columns();
        terms = new SparseVector(columns.size());
    }

    /** The only finite side of a row, or null if it has two or none. */
    static @Nullable Side onlySide(MatrixRow row) {
        boolean hasUpper = row.has(Side.UPPER);
        return hasUpper == row.has(Side.LOWER) ? null : hasUpper ? Side.UPPER : Side.LOWER;
    }

    /** How far the activity can pass a side; negative if it always stays short of it. */
    static double excess(MatrixRow row, Side side) {
        return side.sign() * (row.side(side) - row.activity(side));
    }

    /** How far the activity can rise towards a side from its other extreme. */
    static double slack(MatrixRow row, Side side) {
        return side.sign() * (row.activity(side.opposite()) - row.side(side));
    }

    void load(MatrixRow source, Side side) {
        row = source.index();
        sign = -side.sign();
        limit = sign * source.side(side);
        error = 0;
        terms.clear();
        for (int position = 0; position < source.size(); position++) {
            terms.set(source.column(position).index(), sign * source.coefficient(position));
        }
    }

    /** Starts a new inequality without terms. */
    void start(double newLimit) {
        limit = newLimit;
        error = 0;
        terms.clear();
    }

    int size() {
        return terms.size();
    }

    MatrixColumn column(int position) {
        return columns.get(terms.index(position));
    }

    double coefficient(int position) {
        return terms.get(terms.index(position));
    }

    /** The literal whose truth makes the term of a binary larger. */
    int literal(int position) {
        return Literals.of(terms.index(position), coefficient(position) > 0);
    }

    /** How much a literal's truth adds to the terms; negative if it takes away. */
    double weight(int literal) {
        double coefficient = terms.get(Literals.variable(literal));
        return Literals.isPositive(literal) ? coefficient : -coefficient;
    }

    double limit() {
        return limit;
    }

    void setLimit(double value) {
        limit = value;
    }

    void setCoefficient(int position, double value) {
        terms.set(terms.index(position), value);
    }

    /** Adds a multiple of a literal to the terms. */
    void add(int literal, double amount) {
        int column = Literals.variable(literal);
        double sum = terms.get(column) + (Literals.isPositive(literal) ? amount : -amount);
        boolean cancels = Math.abs(sum) <= Math.min(CANCELLED * Math.abs(amount), Tolerances.EPSILON);
        terms.set(column, cancels ? 0 : sum);
        error += (cancels ? Math.abs(sum) : 0) + (amount == Math.rint(amount) ? 0 : 2 * Math.ulp(amount));
        limit -= Literals.isPositive(literal) ? 0 : amount;
    }

    /** Notes that rounding may have moved the limit by so much. */
    void addError(double amount) {
        error += amount;
    }

    Row toRow() {
        return Row.of(Double.NEGATIVE_INFINITY, terms, limit).withRoundingError(error);
    }

    /** The row that makes one literal imply another. It discards the terms. */
    Row implication(int premise, int conclusion) {
        start(0);
        add(premise, 1);
        add(conclusion, -1);
        return toRow();
    }

    /** Replaces the row that was loaded, which keeps its orientation. */
    void store() {
        Row edited = toRow();
        presolving.reductions().replace(presolving.rows().get(row), sign > 0 ? edited : edited.negated());
    }
}
