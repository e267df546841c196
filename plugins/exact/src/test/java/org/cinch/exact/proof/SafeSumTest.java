package org.cinch.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cinch.numerics.Rational;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class SafeSumTest {
    private static final int COLUMNS = 4;

    /** The rows nearly cancel, as they do under duals, so that rounding errors are all that is left. */
    @Test
    void theLeastValueIsNeverAboveTheExactOneAndCloseToIt() {
        SplittableRandom random = new SplittableRandom(1);
        int[] columns = IntStream.range(0, COLUMNS).toArray();
        for (int trial = 0; trial < 2000; trial++) {
            GlobalBounds global = new GlobalBounds(COLUMNS);
            Rational[] whole = new Rational[COLUMNS];
            for (int column : columns) {
                Rational lower = Rational.of(random.nextInt(-900, 900), 7);
                global.tighten(column, Side.LOWER, lower, Derivation.Axiom.GIVEN);
                global.tighten(column, Side.UPPER, lower.add(Rational.of(1, 3)), Derivation.Axiom.GIVEN);
                whole[column] = Rational.of((random.nextLong() >> random.nextInt(60)) | 1);
            }
            double weight = random.nextDouble(0.1, 1);
            Terms terms = Terms.of(columns, whole, Rational.ONE);
            Terms thrice = Terms.of(columns, whole, Rational.of(-3));
            Rational side = Rational.of(random.nextInt(-99, 99), 11);
            SafeSum sum = new SafeSum(COLUMNS);
            sum.add(new Inequality(terms, side, Derivation.Axiom.GIVEN), weight);
            sum.add(thrice, weight / 3);
            Rational exactWeight = Rational.ofBinary(weight);
            Rational factor = exactWeight.subtract(Rational.ofBinary(weight / 3).multiply(Rational.of(3)));
            Rational least = side.multiply(exactWeight).negate();
            for (int column : columns) {
                Rational coefficient = whole[column].multiply(factor);
                least = least.add(coefficient.multiply(global.exact(column, Side.minimizing(coefficient.signum()))));
            }
            double safe = sum.least(new BoundPath(global).view(global.scope()));
            assertThat(Rational.ofBinary(safe)).isLessThanOrEqualTo(least);
            assertThat(safe).isGreaterThan(least.doubleValue() - 1e-11 * terms.largest());
        }
    }
}
