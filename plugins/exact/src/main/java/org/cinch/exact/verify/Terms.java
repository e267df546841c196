package org.cinch.exact.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.eclipse.collections.api.IntIterable;
import org.jspecify.annotations.Nullable;

/** A linear form in the model's variables, by rising index and without zeros. */
final class Terms {
    private final int[] variables;
    private final Rational[] coefficients;

    private Terms(int[] variables, Rational[] coefficients) {
        this.variables = variables;
        this.coefficients = coefficients;
    }

    /** The form in some distinct variables. */
    static Terms of(IntIterable variables, IntFunction<Rational> coefficient) {
        int[] indices = variables.toSortedArray();
        Rational[] values = new Rational[indices.length];
        int size = 0;
        for (int variable : indices) {
            values[size] = coefficient.apply(variable);
            indices[size] = variable;
            size += values[size].isZero() ? 0 : 1;
        }
        return new Terms(Arrays.copyOf(indices, size), Arrays.copyOf(values, size));
    }

    /** The terms of an expression, without its constant. */
    static Terms of(LinearExpression expression) {
        int[] variables =
                expression.variables().stream().mapToInt(Variable::index).toArray();
        Rational[] coefficients = new Rational[variables.length];
        Arrays.setAll(coefficients, expression::exactCoefficient);
        return new Terms(variables, coefficients);
    }

    int size() {
        return variables.length;
    }

    int variable(int position) {
        return variables[position];
    }

    Rational coefficient(int position) {
        return coefficients[position];
    }

    Terms negated() {
        return new Terms(
                variables, Arrays.stream(coefficients).map(Rational::negate).toArray(Rational[]::new));
    }

    Rational value(Rational[] point) {
        RationalSum sum = new RationalSum();
        for (int position = 0; position < size(); position++) {
            sum.add(coefficients[position], point[variables[position]]);
        }
        return sum.value();
    }

    /** Whether all coefficients are whole, and all variables are among some integers. */
    boolean isWhole(BitSet integers) {
        return IntStream.range(0, size()).allMatch(at -> coefficients[at].isInteger() && integers.get(variables[at]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Terms that
                && Arrays.equals(variables, that.variables)
                && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients);
    }
}
