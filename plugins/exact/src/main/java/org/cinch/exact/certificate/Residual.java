package org.cinch.exact.certificate;

import java.util.BitSet;
import java.util.Objects;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Fact;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Terms;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * The exact terms of a sum of inequalities, less those of the fact that it derives. They are summed in longs if they
 * fit.
 */
final class Residual {
    private final long[] small;
    private final @Nullable RationalSum[] large;
    private final BitSet touched = new BitSet();

    Residual(int columnCount) {
        small = new long[columnCount];
        large = new RationalSum[columnCount];
    }

    void add(Terms terms, Rational weight) {
        boolean fits = terms.isSmall() && weight.isInteger() && weight.bitLength() < Long.SIZE - 1;
        long factor = fits ? weight.numerator().longValueExact() : 0;
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.column(position);
            touched.set(column);
            if (!fits || !addSmall(column, factor, (long) terms.nearest(position))) {
                largeOf(column).add(weight, terms.coefficient(position));
            }
        }
    }

    /** Subtracts the terms of a fact, as multipliers see it. */
    void subtract(Fact fact) {
        if (fact instanceof Inequality inequality) {
            add(inequality.terms(), Rational.ONE.negate());
        } else if (fact instanceof Bound bound) {
            touched.set(bound.column());
            largeOf(bound.column()).add(Rational.of((long) bound.side().sign()));
        }
    }

    /** Adds the bounds that cancel all terms to a step, and starts from zero again. */
    void cancel(BoundPath.View bounds, Step step) {
        for (int column = touched.nextSetBit(0); column >= 0; column = touched.nextSetBit(column + 1)) {
            Rational coefficient = Rational.of(small[column]);
            RationalSum rest = large[column];
            if (rest != null) {
                rest.add(coefficient);
                coefficient = rest.value();
            }
            small[column] = 0;
            large[column] = null;
            if (!coefficient.isZero()) {
                Bound bound = bounds.get(column, Side.minimizing(coefficient.signum()));
                step.add(
                        Objects.requireNonNull(bound, "a derivation needs a bound that is infinite"),
                        coefficient.abs());
            }
        }
        touched.clear();
    }

    /** Returns false, and adds nothing, if a long would overflow. */
    private boolean addSmall(int column, long factor, long coefficient) {
        long product = factor * coefficient;
        long sum = small[column] + product;
        if (Math.multiplyHigh(factor, coefficient) != product >> (Long.SIZE - 1)
                || ((small[column] ^ sum) & (product ^ sum)) < 0) {
            return false;
        }
        small[column] = sum;
        return true;
    }

    private RationalSum largeOf(int column) {
        RationalSum sum = large[column];
        if (sum == null) {
            sum = new RationalSum();
            large[column] = sum;
        }
        return sum;
    }
}
