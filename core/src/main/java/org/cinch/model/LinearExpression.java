package org.cinch.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Rational;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sum of weighted variables and a constant. Each variable occurs once, with a nonzero coefficient.
 *
 * <p>An expression that is made of doubles computes in doubles. Once a {@link Rational} has gone into it, it computes
 * exactly, and its doubles are the nearest to the exact numbers. Wherever an exact number is needed, a double counts as
 * its {@linkplain Rational#ofDecimal decimal}.
 */
public final class LinearExpression {
    private final Variable[] variables;
    private final double[] coefficients;
    private final double constant;

    /** The coefficients and then the constant, if the expression computes exactly. */
    private final Rational @Nullable [] exact;

    private LinearExpression(Variable[] variables, double[] coefficients, double constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
        this.exact = null;
    }

    LinearExpression(Variable[] variables, Rational[] exact) {
        this.variables = variables;
        this.coefficients = new double[variables.length];
        for (int position = 0; position < variables.length; position++) {
            double nearest = Builder.finite(exact[position].doubleValue());
            coefficients[position] = nearest != 0 ? nearest : exact[position].signum() * Double.MIN_VALUE;
        }
        this.constant = Builder.finite(exact[variables.length].doubleValue());
        this.exact = exact;
    }

    /** One weighted variable. */
    public static LinearExpression term(double coefficient, Variable variable) {
        return Builder.finite(coefficient) == 0
                ? sum()
                : new LinearExpression(
                        new Variable[] {Objects.requireNonNull(variable)}, new double[] {coefficient}, 0);
    }

    /** One variable with an exact weight. */
    public static LinearExpression term(Rational coefficient, Variable variable) {
        return builder().add(coefficient, variable).build();
    }

    /** The sum of some expressions. */
    public static LinearExpression sum(LinearExpression... parts) {
        Builder builder = builder();
        for (LinearExpression part : parts) {
            builder.add(1, part);
        }
        return builder.build();
    }

    /** The sum of some variables. */
    public static LinearExpression sum(Iterable<Variable> variables) {
        Builder builder = builder();
        variables.forEach(variable -> builder.add(1, variable));
        return builder.build();
    }

    /** The sum of an array of variables. */
    public static LinearExpression sum(Variable[] variables) {
        return sum(Arrays.asList(variables));
    }

    /** The sum of an expression for each item. */
    public static <T> LinearExpression sum(Iterable<T> items, Function<? super T, LinearExpression> part) {
        Builder builder = builder();
        items.forEach(item -> builder.add(1, part.apply(item)));
        return builder.build();
    }

    /** The sum of an expression for each position from 0 up to a count, which is left out. */
    public static LinearExpression sum(int count, IntFunction<LinearExpression> part) {
        Builder builder = builder();
        for (int position = 0; position < count; position++) {
            builder.add(1, part.apply(position));
        }
        return builder.build();
    }

    /** The sum of {@code coefficients[k] * variables[k]} over two arrays of the same length. */
    public static LinearExpression sum(double[] coefficients, Variable[] variables) {
        if (coefficients.length != variables.length) {
            throw new IllegalArgumentException(
                    "there are " + coefficients.length + " coefficients for " + variables.length + " variables");
        }
        return sum(coefficients, variables, 0, variables.length);
    }

    /** The sum of {@code coefficients[k] * variables[k]} from one position up to another, which is left out. */
    public static LinearExpression sum(double[] coefficients, Variable[] variables, int start, int end) {
        Objects.checkFromToIndex(start, end, Math.min(coefficients.length, variables.length));
        if (isNormal(coefficients, variables, start, end)) {
            Variable[] chosen = new Variable[end - start];
            System.arraycopy(variables, start, chosen, 0, chosen.length);
            return new LinearExpression(chosen, Arrays.copyOfRange(coefficients, start, end), 0);
        }
        Builder builder = builder();
        for (int position = start; position < end; position++) {
            builder.add(coefficients[position], variables[position]);
        }
        return builder.build();
    }

    /** Collects terms one at a time, which is the way to build a long expression in a loop. */
    public static Builder builder() {
        return new Builder();
    }

    /** This expression plus another. It copies both, so use a {@link #builder()} in a loop. */
    public LinearExpression plus(LinearExpression other) {
        return sum(this, other);
    }

    /** This expression plus a constant. */
    public LinearExpression plus(double offset) {
        return exact == null
                ? new LinearExpression(variables, coefficients, constant + Builder.finite(offset))
                : builder().add(1, this).add(offset).build();
    }

    /** This expression plus an exact constant. */
    public LinearExpression plus(Rational offset) {
        return builder().add(offset).add(1, this).build();
    }

    /** This expression minus another. */
    public LinearExpression minus(LinearExpression other) {
        return builder().add(1, this).add(-1, other).build();
    }

    /** This expression minus a constant. */
    public LinearExpression minus(double offset) {
        return plus(-offset);
    }

    /** This expression times a constant. */
    public LinearExpression times(double factor) {
        return builder().add(Builder.finite(factor), this).build();
    }

    /** This expression times another, multiplied out. */
    public QuadraticExpression times(LinearExpression other) {
        QuadraticExpression.Builder product = QuadraticExpression.builder().add(constant, other);
        for (int position = 0; position < size(); position++) {
            product.add(coefficients[position] * other.constant, variables[position]);
            for (int inner = 0; inner < other.size(); inner++) {
                product.add(
                        coefficients[position] * other.coefficients[inner],
                        variables[position],
                        other.variables[inner]);
            }
        }
        return product.build();
    }

    /** This expression times itself. */
    public QuadraticExpression squared() {
        return times(this);
    }

    /** The constraint {@code this <= upper}. */
    public LinearConstraint atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    /** The constraint {@code this <= upper}, with an exact side. */
    public LinearConstraint atMost(Rational upper) {
        return between(Rational.NEGATIVE_INFINITY, upper);
    }

    /** The constraint {@code this >= lower}. */
    public LinearConstraint atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    /** The constraint {@code this >= lower}, with an exact side. */
    public LinearConstraint atLeast(Rational lower) {
        return between(lower, Rational.POSITIVE_INFINITY);
    }

    /** The constraint {@code this == value}. */
    public LinearConstraint equalTo(double value) {
        return between(value, value);
    }

    /** The constraint {@code this == value}, with an exact side. */
    public LinearConstraint equalTo(Rational value) {
        return between(value, value);
    }

    /** The constraint {@code lower <= this <= upper}. A side of magnitude 1e20 or more is infinite. */
    public LinearConstraint between(double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException("a side of a constraint is NaN");
        } else if (exact != null) {
            return between(Rational.ofDecimal(lower), Rational.ofDecimal(upper));
        }
        LinearExpression terms = constant == 0 ? this : new LinearExpression(variables, coefficients, 0);
        boolean lostSide = Model.widened(lower) != lower || Model.widened(upper) != upper;
        return new LinearConstraint(Model.widened(lower) - constant, terms, Model.widened(upper) - constant, lostSide);
    }

    /** The constraint {@code lower <= this <= upper}, with exact sides. */
    public LinearConstraint between(Rational lower, Rational upper) {
        Rational shift = exactConstant().negate();
        Rational left = widened(lower);
        Rational right = widened(upper);
        boolean lostSide = !left.equals(lower) || !right.equals(upper);
        return new LinearConstraint(left.add(shift), shift.isZero() ? this : plus(shift), right.add(shift), lostSide);
    }

    private static Rational widened(Rational side) {
        double rounded = Model.widened(side.doubleValue());
        return Double.isInfinite(rounded) ? Rational.ofBinary(rounded) : side;
    }

    /** The number of terms. */
    public int size() {
        return variables.length;
    }

    /** The variable of a term. Terms are in the order in which their variables were created. */
    public Variable variable(int position) {
        return variables[position];
    }

    /** The coefficient of a term. */
    public double coefficient(int position) {
        return coefficients[position];
    }

    /** The coefficient of a variable, which is 0 if it has no term. */
    public double coefficient(Variable variable) {
        int position = Arrays.binarySearch(variables, variable, Comparator.comparingInt(known -> known.serial));
        return position >= 0 && variables[position].equals(variable) ? coefficients[position] : 0;
    }

    /** The constant. */
    public double constant() {
        return constant;
    }

    /** The coefficient of a term, exactly. */
    public Rational exactCoefficient(int position) {
        return exact == null
                ? Rational.ofDecimal(coefficients[position])
                : exact[Objects.checkIndex(position, variables.length)];
    }

    /** The constant, exactly. */
    public Rational exactConstant() {
        return exact == null ? Rational.ofDecimal(constant) : exact[variables.length];
    }

    /** The variables of all terms. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(Arrays.asList(variables));
    }

    /** The expression's value under an assignment. */
    public double value(Assignment values) {
        CompensatedSum sum = new CompensatedSum();
        sum.add(constant);
        for (int position = 0; position < variables.length; position++) {
            sum.add(coefficients[position] * values.value(variables[position]));
        }
        return sum.value();
    }

    @Override
    public String toString() {
        return appendTo(new StringBuilder()).toString();
    }

    /** Continues a sum that has been begun, or is empty. */
    StringBuilder appendTo(StringBuilder text) {
        for (int position = 0; position < variables.length; position++) {
            double size = Math.abs(coefficients[position]);
            appendSign(text, coefficients[position])
                    .append(size == 1 ? "" : plain(size) + " ")
                    .append(variables[position]);
        }
        if (constant != 0 || text.isEmpty()) {
            appendSign(text, constant).append(plain(Math.abs(constant)));
        }
        return text;
    }

    /** A number without a needless ".0". */
    static String plain(double number) {
        return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
    }

    /** Whether terms are just as an expression holds them: finite, not zero, of one model, and in its order. */
    private static boolean isNormal(double[] coefficients, Variable[] variables, int start, int end) {
        int previous = -1;
        for (int position = start; position < end; position++) {
            Variable variable = variables[position];
            if (variable.serial <= previous
                    || !variable.model().equals(variables[start].model())
                    || coefficients[position] == 0
                    || !Double.isFinite(coefficients[position])) {
                return false;
            }
            previous = variable.serial;
        }
        return true;
    }

    static StringBuilder appendSign(StringBuilder text, double number) {
        if (text.isEmpty()) {
            return text.append(number < 0 ? "-" : "");
        }
        return text.append(number < 0 ? " - " : " + ");
    }

    /** A growing expression. Terms in the same variable add up. */
    public static final class Builder {
        private final List<Variable> variables = new ArrayList<>();
        private final DoubleArrayList coefficients = new DoubleArrayList();
        private double constant;

        /** Takes the place of the coefficients and the constant, once an exact number has been given. */
        private @Nullable ExactTerms exact;

        private Builder() {}

        /** Adds a weighted variable. */
        public Builder add(double coefficient, Variable variable) {
            if (exact != null) {
                return add(Rational.ofDecimal(finite(coefficient)), variable);
            }
            requireSameModel(variable);
            coefficients.add(finite(coefficient));
            variables.add(variable);
            return this;
        }

        /** Adds a variable with an exact weight. */
        public Builder add(Rational coefficient, Variable variable) {
            requireSameModel(variable);
            finite(coefficient.doubleValue());
            exact().coefficients.add(coefficient);
            variables.add(variable);
            return this;
        }

        /** Adds a multiple of an expression. */
        public Builder add(double factor, LinearExpression expression) {
            if (exact != null || expression.exact != null) {
                return add(Rational.ofDecimal(finite(factor)), expression);
            }
            for (int position = 0; position < expression.size(); position++) {
                add(factor * expression.coefficient(position), expression.variable(position));
            }
            return add(factor * expression.constant());
        }

        /** Adds an exact multiple of an expression. */
        public Builder add(Rational factor, LinearExpression expression) {
            finite(factor.doubleValue());
            for (int position = 0; position < expression.size(); position++) {
                add(factor.multiply(expression.exactCoefficient(position)), expression.variable(position));
            }
            return add(factor.multiply(expression.exactConstant()));
        }

        /** Adds a constant. */
        public Builder add(double offset) {
            if (exact != null) {
                return add(Rational.ofDecimal(finite(offset)));
            }
            constant += finite(offset);
            return this;
        }

        /** Adds an exact constant. */
        public Builder add(Rational offset) {
            finite(offset.doubleValue());
            exact().addConstant(offset);
            return this;
        }

        /** The sum so far. */
        public LinearExpression build() {
            return build(true);
        }

        /** Terms in the same variable either add up, or the last one counts. */
        LinearExpression build(boolean addsUp) {
            if (exact != null) {
                return exact.merge(variables, addsUp);
            }
            Variable[] given = variables.toArray(new Variable[0]);
            double[] factors = coefficients.toArray();
            if (isNormal(factors, given, 0, given.length)) {
                return new LinearExpression(given, factors, constant);
            }
            long[] order = new long[given.length];
            for (int position = 0; position < order.length; position++) {
                order[position] = (long) variables.get(position).serial << Integer.SIZE | position;
            }
            Arrays.sort(order);
            Variable[] distinct = new Variable[order.length];
            double[] totals = new double[order.length];
            int size = 0;
            int next = 0;
            while (next < order.length) {
                Variable variable = variables.get((int) order[next]);
                double total = 0;
                while (next < order.length && order[next] >> Integer.SIZE == variable.serial) {
                    total = (addsUp ? total : 0) + coefficients.get((int) order[next++]);
                }
                if (total != 0) {
                    distinct[size] = variable;
                    totals[size++] = finite(total);
                }
            }
            return new LinearExpression(Arrays.copyOf(distinct, size), Arrays.copyOf(totals, size), constant);
        }

        private ExactTerms exact() {
            exact = exact == null ? new ExactTerms(coefficients, constant) : exact;
            return exact;
        }

        private void requireSameModel(Variable variable) {
            if (!variables.isEmpty()) {
                variables.get(0).model().requireMadeHere(variable);
            }
        }

        static double finite(double number) {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("a coefficient or constant must be finite, not " + number);
            }
            return number;
        }
    }
}
