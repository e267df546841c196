package org.cinch.exact.certificate;

import java.util.ArrayList;
import java.util.List;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.SafeSum;
import org.cinch.numerics.Rational;
import org.eclipse.collections.api.list.primitive.DoubleList;

/**
 * Finds short whole multipliers for a refutation. Its scale is free, and it usually has room to spare, so the doubles
 * are scaled and rounded to as few bits as still refute. Neighbouring nodes need about as many.
 */
final class ShortMultipliers {
    private static final int FEWEST_BITS = 4;
    private static final int MOST_BITS = 120;
    private static final int FIRST_STEP = 4;

    private final SafeSum sum;
    private int bits = 20;

    ShortMultipliers(int columnCount) {
        sum = new SafeSum(columnCount);
    }

    /** Multipliers, some of which may be zero, with which the inequalities refute the bounds as the given ones do. */
    List<Rational> shorten(List<Inequality> rows, DoubleList weights, BoundPath.View bounds) {
        if (rows.size() == 1) {
            return List.of(Rational.ONE);
        }
        int exponent = Math.getExponent(weights.maxIfEmpty(1));
        int step = FIRST_STEP;
        for (int tried = Math.max(FEWEST_BITS, bits - 1); tried <= MOST_BITS; tried += step, step *= 2) {
            double scale = Math.scalb(1.0, tried - exponent);
            sum.clear();
            for (int position = 0; position < rows.size(); position++) {
                double weight = Math.rint(scale * weights.get(position));
                if (weight > 0) {
                    sum.add(rows.get(position), weight);
                }
            }
            if (sum.least(bounds) > 0) {
                bits = Math.min(tried, bits + FIRST_STEP);
                return weights.collect(weight -> Rational.ofBinary(Math.rint(scale * weight)), new ArrayList<>());
            }
        }
        return weights.collect(Rational::ofBinary, new ArrayList<>());
    }
}
