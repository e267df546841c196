package org.cinch.mip.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cinch.mip.constraint.Indicator;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The columns, rows and switches that stand for a problem's functions, and the bounds that they are based on. */
final class FunctionRows {
    /** A big M beyond this does the LP more harm than good, and an indicator takes its place. */
    static final double LARGEST_BIG_M = 1e6;

    /** A derived bound beyond this is as good as none. */
    private static final double LARGEST_BOUND = 1e15;

    final List<NewColumn> columns = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final List<Switch> switches = new ArrayList<>();

    private final Problem problem;
    private final Range[] bounds;

    /**
     * A column from 0 up.
     *
     * @param name what it is called in a file
     * @param value its value in a solution of the problem
     */
    record NewColumn(String name, double upper, boolean isInteger, ToDoubleFunction<Assignment> value) {}

    /** While a new binary has the given value, another new column is zero. */
    record Switch(int binary, boolean value, int column) {
        Indicator asIndicator(IntFunction<Variable> variables) {
            return new Indicator(
                    variables.apply(binary),
                    value,
                    LinearExpression.term(1, variables.apply(column)).atMost(0));
        }
    }

    FunctionRows(Problem problem) {
        this.problem = problem;
        bounds = new Range[problem.columnCount()];
        Arrays.setAll(bounds, column -> new Range(problem.lower(column), problem.upper(column)));
    }

    Range bounds(int column) {
        return bounds[column];
    }

    /** Narrows a result's bounds to its function's range, unless they would cross. The rows rely on them. */
    void narrow(Variable result, Range range) {
        int column = problem.column(result);
        double lower = Math.max(
                bounds[column].lower(), range.lower() > -LARGEST_BOUND ? range.lower() : Double.NEGATIVE_INFINITY);
        double upper = Math.min(
                bounds[column].upper(), range.upper() < LARGEST_BOUND ? range.upper() : Double.POSITIVE_INFINITY);
        if (problem.isInteger(column)) {
            lower = Tolerances.DEFAULT.ceil(lower);
            upper = Tolerances.DEFAULT.floor(upper);
        }
        if (lower <= upper) {
            bounds[column] = new Range(lower, upper);
        }
    }

    /** Bounds that leave no value say nothing here; presolve will find them. */
    Range range(LinearExpression expression) {
        Range range = new Range(expression.constant(), expression.constant());
        for (int position = 0; position < expression.size(); position++) {
            range = range.plus(
                    bounds[problem.column(expression.variable(position))].times(expression.coefficient(position)));
        }
        return range.upper() - range.lower() >= 0 ? range : Range.ALL;
    }

    boolean isIntegral(LinearExpression expression) {
        return expression.constant() == Math.rint(expression.constant())
                && IntStream.range(0, expression.size())
                        .allMatch(position -> problem.isInteger(problem.column(expression.variable(position)))
                                && expression.coefficient(position) == Math.rint(expression.coefficient(position)));
    }

    int addColumn(String name, double upper, boolean isInteger, ToDoubleFunction<Assignment> value) {
        columns.add(new NewColumn(name, upper, isInteger, value));
        return problem.columnCount() + columns.size() - 1;
    }

    /** Begins a row with an expression, to which new columns can be added. */
    Sum sum(LinearExpression expression) {
        return new Sum(expression);
    }

    Sum sum() {
        return new Sum(LinearExpression.sum());
    }

    /** Makes a new column zero while a binary has a value. */
    void zeroIf(int binary, boolean value, int column) {
        double upper = columns.get(column - problem.columnCount()).upper();
        if (upper > LARGEST_BIG_M) {
            switches.add(new Switch(binary, value, column));
        } else {
            sum().plus(1, column).plus(value ? upper : -upper, binary).bound(Side.UPPER, value ? upper : 0);
        }
    }

    /** A row in the making. */
    final class Sum {
        private final IntArrayList indices = new IntArrayList();
        private final DoubleArrayList coefficients = new DoubleArrayList();
        private final double constant;

        private Sum(LinearExpression expression) {
            constant = expression.constant();
            for (int position = 0; position < expression.size(); position++) {
                plus(expression.coefficient(position), problem.column(expression.variable(position)));
            }
        }

        Sum plus(double coefficient, int column) {
            indices.add(column);
            coefficients.add(coefficient);
            return this;
        }

        /** Adds the row that gives the sum a lower or an upper bound. */
        void bound(Side side, double value) {
            between(
                    side == Side.LOWER ? value : Double.NEGATIVE_INFINITY,
                    side == Side.UPPER ? value : Double.POSITIVE_INFINITY);
        }

        void between(double lower, double upper) {
            rows.add(Row.of(lower - constant, indices.toArray(), coefficients.toArray(), upper - constant));
        }
    }
}
