package org.cinch.exact.proof;

import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Integers that one sum fixes at their bounds, because a unit step of any of them would cost more than its slack.
 *
 * <p>A refutation for each would take as many copies of the sum. So a single one shows that all their distances from
 * the bounds add up to zero, and the same then follows for each half of them, down to the single variables.
 */
public final class Fixings {
    private static final int LARGEST_UNDIVIDED = 8;

    private final Derivation.Refutation sum;
    private final IntArrayList columns = new IntArrayList();
    /** 1 for a lower bound, -1 for an upper one. */
    private final DoubleArrayList signs = new DoubleArrayList();

    private final DoubleArrayList origins = new DoubleArrayList();
    private double leastRate = Double.POSITIVE_INFINITY;

    /** The inequalities that have been asked for, numbered as in a binary heap. */
    private @Nullable IntObjectHashMap<Inequality> parts;

    /** Starts with no variable. All have to be added before a derivation is worked out. */
    public Fixings(Derivation.Refutation sum) {
        this.sum = sum;
    }

    /**
     * Adds a variable, and returns how its other bound follows.
     *
     * @param rate its coefficient in the sum, rounded towards zero
     * @param origin the bound at which that term is least
     */
    public Derivation add(int column, double rate, double origin) {
        columns.add(column);
        signs.add(Math.signum(rate));
        origins.add(origin);
        leastRate = Math.min(leastRate, Math.abs(rate));
        return new Derivation.Fixing(this, columns.size() - 1);
    }

    /** The derivation of a variable's bound in terms of the other kinds. */
    public Derivation derivation(int position) {
        if (columns.size() == 1) {
            return sum;
        }
        if (parts == null) {
            parts = new IntObjectHashMap<>();
        }
        Inequality part = parts.getIfAbsentPut(1, this::whole);
        int from = 0;
        int to = columns.size();
        for (int number = 1; to - from > LARGEST_UNDIVIDED; ) {
            int middle = (from + to) / 2;
            number = 2 * number + (position < middle ? 0 : 1);
            from = position < middle ? from : middle;
            to = position < middle ? middle : to;
            if (!parts.containsKey(number)) {
                parts.put(number, unmoved(from, to, Derivation.Sum.of(sum.scope(), part)));
            }
            part = parts.get(number);
        }
        return Derivation.Sum.of(sum.scope(), part);
    }

    private Inequality whole() {
        Inequality none = unmoved(0, columns.size(), Derivation.Axiom.ASSUMED);
        Inequality some = none.opposite();
        Multipliers multipliers = sum.multipliers().plus(some, leastRate);
        Claim absurdity = Claim.absurdity(new Derivation.Refutation(multipliers, sum.cutoff(), sum.scope()));
        return new Inequality(none.terms(), none.side(), new Derivation.Cases(absurdity, some, none, none));
    }

    /** That the distances of a range of the variables from their bounds add up to at most zero. */
    private Inequality unmoved(int from, int to, Derivation derivation) {
        int[] partColumns = new int[to - from];
        double[] partSigns = new double[to - from];
        RationalSum side = new RationalSum();
        for (int position = from; position < to; position++) {
            partColumns[position - from] = columns.get(position);
            partSigns[position - from] = signs.get(position);
            side.add(Rational.of((long) (signs.get(position) * origins.get(position))));
        }
        return new Inequality(Terms.of(partColumns, partSigns), side.value(), derivation);
    }
}
