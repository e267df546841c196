package org.cinch.exact.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.GlobalBounds;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.ProvedRow;
import org.cinch.exact.proof.Terms;
import org.cinch.numerics.Rational;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Makes a row shorter and stronger. Each result implies its source, given the integers' bounds and the fixings. */
record RowReductions(GlobalBounds global, IntPredicate isInteger) {
    /** A coefficient is tightened to no fraction with a longer denominator, which would lengthen all the others. */
    private static final int MOST_DENOMINATOR_BITS = 14;

    /** The row without its fixed variables, and with sides that are whole if its terms are. */
    ProvedRow simplified(ProvedRow row) {
        Terms terms = row.terms();
        int[] kept = IntStream.range(0, terms.size())
                .filter(position -> !global.isFixed(terms.column(position)))
                .toArray();
        Inequality lower = row.lower();
        Inequality upper = row.upper();
        Rational scale = Rational.ONE;
        if (kept.length < terms.size()) {
            Rational[] coefficients =
                    Arrays.stream(kept).mapToObj(terms::coefficient).toArray(Rational[]::new);
            scale = Terms.wholeScale(coefficients);
            Terms rest = Terms.of(Arrays.stream(kept).map(terms::column).toArray(), coefficients, scale);
            lower = lower == null ? null : withoutFixed(lower, rest.negated(), scale);
            upper = upper == null ? null : withoutFixed(upper, rest, scale);
        }
        return new ProvedRow(rounded(lower), rounded(upper), row.scale().multiply(scale));
    }

    /**
     * No integer needs a coefficient above the most by which an inequality can be violated (Achterberg 2007, 10.1). The
     * proof splits on whether all such integers are at their worst bounds. If so, the two inequalities say the same,
     * and if not, the bounds alone imply the new one.
     */
    ProvedRow tightened(ProvedRow row) {
        Inequality source = row.inequalities().get(0);
        Rational excess = row.inequalities().size() > 1 ? Rational.ZERO : excess(source);
        if (!excess.isFinite() || excess.signum() <= 0) {
            return row;
        }
        Rational limit = excess.denominator().bitLength() > MOST_DENOMINATOR_BITS ? excess.ceil() : excess;
        Terms terms = source.terms();
        int[] columns = new int[terms.size()];
        Rational[] coefficients = new Rational[terms.size()];
        IntArrayList changed = new IntArrayList();
        DoubleArrayList signs = new DoubleArrayList();
        Rational side = source.side();
        Rational worst = Rational.ZERO;
        Rational largestChange = Rational.ZERO;
        for (int position = 0; position < columns.length; position++) {
            columns[position] = terms.column(position);
            coefficients[position] = terms.coefficient(position);
            if (isInteger.test(columns[position])
                    && coefficients[position].abs().compareTo(limit) > 0) {
                Rational change = coefficients[position].abs().subtract(limit);
                Rational sign = Rational.of(coefficients[position].signum());
                Rational signedBound = sign.multiply(worstBound(terms, position));
                coefficients[position] = sign.multiply(limit);
                side = side.subtract(change.multiply(signedBound));
                worst = worst.add(signedBound);
                largestChange = largestChange.max(change);
                changed.add(columns[position]);
                signs.add(sign.signum());
            }
        }
        if (changed.isEmpty()) {
            return row;
        }
        Rational scale = Terms.wholeScale(coefficients);
        Terms whole = Terms.of(columns, coefficients, scale);
        Inequality someBetter =
                Inequality.assumed(Terms.of(changed.toArray(), signs.toArray()), worst.subtract(Rational.ONE));
        Inequality allWorst = someBetter.opposite();
        Derivation byBounds = sum(List.of(someBetter), List.of(limit), scale);
        Derivation byRow = sum(List.of(source, allWorst), List.of(Rational.ONE, largestChange), scale);
        side = side.multiply(scale);
        Inequality result = new Inequality(
                whole,
                side,
                new Derivation.Cases(
                        new Inequality(whole, side, byBounds),
                        someBetter,
                        new Inequality(whole, side, byRow),
                        allWorst));
        Rational rowScale = row.scale().multiply(scale);
        return row.lower() == null ? new ProvedRow(null, result, rowScale) : new ProvedRow(result, null, rowScale);
    }

    private Derivation sum(List<Inequality> rows, List<Rational> weights, Rational scale) {
        return new Derivation.Sum(rows, weights.stream().map(scale::multiply).toList(), global.scope(), false);
    }

    private Rational excess(Inequality row) {
        Rational excess = row.side().negate();
        for (int position = 0; position < row.terms().size() && excess.isFinite(); position++) {
            excess = excess.add(row.terms().coefficient(position).multiply(worstBound(row.terms(), position)));
        }
        return excess;
    }

    private Rational worstBound(Terms terms, int position) {
        return global.exact(terms.column(position), Side.minimizing(-terms.nearest(position)));
    }

    private Inequality withoutFixed(Inequality row, Terms rest, Rational scale) {
        Rational side = row.side();
        for (int position = 0; position < row.terms().size(); position++) {
            if (global.isFixed(row.terms().column(position))) {
                side = side.subtract(row.terms().coefficient(position).multiply(worstBound(row.terms(), position)));
            }
        }
        return new Inequality(rest, side.multiply(scale), sum(List.of(row), List.of(Rational.ONE), scale));
    }

    private @Nullable Inequality rounded(@Nullable Inequality row) {
        if (row == null
                || row.side().isInteger()
                || row.terms().size() == 0
                || !row.terms().isWhole(isInteger)) {
            return row;
        }
        return new Inequality(row.terms(), row.side().floor(), new Derivation.Multiple(row, Rational.ONE, true));
    }
}
