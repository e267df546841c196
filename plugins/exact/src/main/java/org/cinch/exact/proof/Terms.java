package org.cinch.exact.proof;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.jspecify.annotations.Nullable;

/** A linear form with whole coefficients, so that a sum with whole multipliers needs no fractions. */
public final class Terms {
    /** Whole numbers below this are exact as doubles. */
    public static final double EXACT_LIMIT = 0x1p53;

    private final int[] columns;
    private final double[] nearest;
    /** Null if the doubles are exact. */
    private final Rational @Nullable [] exact;

    private Terms(int[] columns, double[] nearest, Rational @Nullable [] exact) {
        this.columns = columns;
        this.nearest = nearest;
        this.exact = exact;
    }

    /** Takes over distinct columns, and coefficients that are whole, not zero and below {@link #EXACT_LIMIT}. */
    public static Terms of(int[] columns, double[] coefficients) {
        return new Terms(columns, coefficients, null);
    }

    /** Takes over distinct columns, and multiplies coefficients by their {@link #wholeScale}. */
    public static Terms of(int[] columns, Rational[] coefficients, Rational scale) {
        Rational[] whole = new Rational[columns.length];
        double[] nearest = new double[columns.length];
        boolean small = true;
        for (int position = 0; position < whole.length; position++) {
            whole[position] = coefficients[position].multiply(scale);
            nearest[position] = whole[position].doubleValue();
            small &= Math.abs(nearest[position]) < EXACT_LIMIT;
        }
        return new Terms(columns, nearest, small ? null : whole);
    }

    /** The least positive factor that makes some numbers whole, none of which is zero. */
    public static Rational wholeScale(Rational[] numbers) {
        Rational scale = numbers.length == 0 ? Rational.ONE : Rational.ONE.divide(numbers[0].abs());
        for (Rational number : numbers) {
            Rational scaled = number.multiply(scale);
            scale = scaled.isInteger() ? scale : scale.multiply(Rational.of(scaled.denominator()));
        }
        return scale;
    }

    public int size() {
        return columns.length;
    }

    public int column(int position) {
        return columns[position];
    }

    public Rational coefficient(int position) {
        return exact == null ? Rational.of((long) nearest[position]) : exact[position];
    }

    /** The double that is nearest to a coefficient. */
    public double nearest(int position) {
        return nearest[position];
    }

    /** Whether each coefficient is equal to its {@link #nearest} double. */
    public boolean isSmall() {
        return exact == null;
    }

    /** The largest magnitude of a coefficient, roughly. */
    public double largest() {
        double largest = 0;
        for (double coefficient : nearest) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        return largest;
    }

    /** Whether the form takes only whole values, given which columns do. */
    public boolean isWhole(IntPredicate isInteger) {
        for (int column : columns) {
            if (!isInteger.test(column)) {
                return false;
            }
        }
        return true;
    }

    /** The terms of all but some columns. */
    public Terms without(IntPredicate dropped) {
        int[] kept = IntStream.range(0, columns.length)
                .filter(position -> !dropped.test(columns[position]))
                .toArray();
        return of(
                Arrays.stream(kept).map(this::column).toArray(),
                Arrays.stream(kept).mapToObj(this::coefficient).toArray(Rational[]::new),
                Rational.ONE);
    }

    public Terms negated() {
        double[] negated = new double[nearest.length];
        Arrays.setAll(negated, position -> -nearest[position]);
        return new Terms(
                columns,
                negated,
                exact == null
                        ? null
                        : Arrays.stream(exact).map(Rational::negate).toArray(Rational[]::new));
    }

    public Rational value(Rational[] point) {
        RationalSum sum = new RationalSum();
        for (int position = 0; position < columns.length; position++) {
            sum.add(coefficient(position), point[columns[position]]);
        }
        return sum.value();
    }
}
