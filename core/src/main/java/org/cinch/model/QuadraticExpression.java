package org.cinch.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.numerics.CompensatedSum;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * An immutable sum of weighted products of two variables, plus a linear expression. Each pair of variables occurs once,
 * with a nonzero coefficient, in the order of its first mention.
 */
public final class QuadraticExpression {
    private final Variable[] firsts;
    private final Variable[] seconds;
    private final double[] coefficients;
    private final LinearExpression linear;

    private QuadraticExpression(Variable[] firsts, Variable[] seconds, double[] coefficients, LinearExpression linear) {
        this.firsts = firsts;
        this.seconds = seconds;
        this.coefficients = coefficients;
        this.linear = linear;
    }

    /** One weighted product. The two variables may be the same. */
    public static QuadraticExpression product(double coefficient, Variable first, Variable second) {
        return builder().add(coefficient, first, second).build();
    }

    /** The quadratic form {@code x'Mx} of a square matrix, such as a portfolio's variance. */
    public static QuadraticExpression form(double[][] matrix, List<Variable> variables) {
        int size = variables.size();
        if (matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
            throw new IllegalArgumentException("a form in " + size + " variables needs a square matrix of that size");
        }
        Builder builder = builder();
        for (int row = 0; row < size; row++) {
            for (int column = row; column < size; column++) {
                double coefficient = matrix[row][column] + (row == column ? 0 : matrix[column][row]);
                if (coefficient != 0) {
                    builder.add(coefficient, variables.get(row), variables.get(column));
                }
            }
        }
        return builder.build();
    }

    /** Collects terms one at a time, which is the way to build a long expression in a loop. */
    public static Builder builder() {
        return new Builder();
    }

    /** This expression plus another. It copies both, so use a {@link #builder()} in a loop. */
    public QuadraticExpression plus(QuadraticExpression other) {
        return builder().add(1, this).add(1, other).build();
    }

    /** This expression plus a linear one. */
    public QuadraticExpression plus(LinearExpression other) {
        if (size() > 0 && other.size() > 0) {
            firsts[0].model().requireOwn(other.variable(0));
        }
        return withLinear(linear.plus(other));
    }

    /** This expression plus a constant. */
    public QuadraticExpression plus(double offset) {
        return withLinear(linear.plus(offset));
    }

    /** This expression minus another. */
    public QuadraticExpression minus(QuadraticExpression other) {
        return builder().add(1, this).add(-1, other).build();
    }

    /** This expression minus a linear one. */
    public QuadraticExpression minus(LinearExpression other) {
        return plus(other.times(-1));
    }

    /** This expression minus a constant. */
    public QuadraticExpression minus(double offset) {
        return plus(-offset);
    }

    /** This expression times a constant. */
    public QuadraticExpression times(double factor) {
        return builder().add(factor, this).build();
    }

    /** The constraint {@code this <= upper}. */
    public QuadraticConstraint atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    /** The constraint {@code this >= lower}. */
    public QuadraticConstraint atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    /** The constraint {@code this == value}. */
    public QuadraticConstraint equalTo(double value) {
        return between(value, value);
    }

    /** The constraint {@code lower <= this <= upper}. A side of magnitude 1e20 or more is infinite. */
    public QuadraticConstraint between(double lower, double upper) {
        LinearConstraint shifted = linear.between(lower, upper);
        return new QuadraticConstraint(shifted.lower(), withLinear(shifted.terms()), shifted.upper());
    }

    /** The number of products. */
    public int size() {
        return coefficients.length;
    }

    /** One variable of a product. */
    public Variable first(int position) {
        return firsts[position];
    }

    /** The other variable of a product, which in a square is the same. */
    public Variable second(int position) {
        return seconds[position];
    }

    /** The coefficient of a product. */
    public double coefficient(int position) {
        return coefficients[position];
    }

    /** The linear terms and the constant. */
    public LinearExpression linear() {
        return linear;
    }

    /** The expression's value under an assignment. */
    public double value(Assignment values) {
        CompensatedSum sum = new CompensatedSum();
        sum.add(linear.value(values));
        for (int position = 0; position < size(); position++) {
            sum.addProduct(coefficients[position] * values.value(firsts[position]), values.value(seconds[position]));
        }
        return sum.value();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int position = 0; position < size(); position++) {
            double magnitude = Math.abs(coefficients[position]);
            LinearExpression.appendSign(text, coefficients[position])
                    .append(magnitude == 1 ? "" : LinearExpression.plain(magnitude) + " ")
                    .append(firsts[position])
                    .append(firsts[position].equals(seconds[position]) ? "^2" : " * " + seconds[position]);
        }
        return linear.appendTo(text).toString();
    }

    private QuadraticExpression withLinear(LinearExpression other) {
        return new QuadraticExpression(firsts, seconds, coefficients, other);
    }

    /** A growing expression. Terms in the same variables add up. */
    public static final class Builder {
        private final List<Variable> firsts = new ArrayList<>();
        private final List<Variable> seconds = new ArrayList<>();
        private final DoubleArrayList coefficients = new DoubleArrayList();
        private final LongIntHashMap positions = new LongIntHashMap();
        private final LinearExpression.Builder linear = LinearExpression.builder();

        private Builder() {}

        /** Adds a weighted product. */
        public Builder add(double coefficient, Variable first, Variable second) {
            Model model = (firsts.isEmpty() ? first : firsts.get(0)).model();
            model.requireOwn(first);
            model.requireOwn(second);
            long pair = (long) Math.min(first.serial, second.serial) << Integer.SIZE
                    | Math.max(first.serial, second.serial);
            int position = positions.getIfAbsentPut(pair, firsts.size());
            if (position == firsts.size()) {
                firsts.add(first);
                seconds.add(second);
                coefficients.add(0);
            }
            coefficients.set(position, LinearExpression.Builder.finite(coefficients.get(position) + coefficient));
            return this;
        }

        /** Adds a weighted variable. */
        public Builder add(double coefficient, Variable variable) {
            linear.add(coefficient, variable);
            return this;
        }

        /** Adds a multiple of a linear expression. */
        public Builder add(double factor, LinearExpression expression) {
            linear.add(factor, expression);
            return this;
        }

        /** Adds a multiple of an expression. */
        public Builder add(double factor, QuadraticExpression expression) {
            for (int position = 0; position < expression.size(); position++) {
                add(factor * expression.coefficient(position), expression.first(position), expression.second(position));
            }
            return add(factor, expression.linear);
        }

        /** Adds a constant. */
        public Builder add(double offset) {
            linear.add(offset);
            return this;
        }

        /** The sum so far. */
        public QuadraticExpression build() {
            int size = firsts.size();
            Variable[] keptFirsts = new Variable[size];
            Variable[] keptSeconds = new Variable[size];
            double[] keptCoefficients = new double[size];
            int kept = 0;
            for (int position = 0; position < size; position++) {
                keptFirsts[kept] = firsts.get(position);
                keptSeconds[kept] = seconds.get(position);
                keptCoefficients[kept] = coefficients.get(position);
                kept += coefficients.get(position) == 0 ? 0 : 1;
            }
            LinearExpression rest = linear.build();
            if (size > 0 && rest.size() > 0) {
                firsts.get(0).model().requireOwn(rest.variable(0));
            }
            return new QuadraticExpression(
                    Arrays.copyOf(keptFirsts, kept),
                    Arrays.copyOf(keptSeconds, kept),
                    Arrays.copyOf(keptCoefficients, kept),
                    rest);
        }
    }
}
