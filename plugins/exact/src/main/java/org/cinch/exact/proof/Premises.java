package org.cinch.exact.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalProblem;
import org.cinch.rational.RationalRow;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * What the model says, as facts.
 *
 * @param bounds the bounds, which are the first of the global ones
 * @param sides the rows as the model has them: an equation, or each side by itself
 * @param rows the same rows with whole coefficients, less those that say nothing
 */
public record Premises(GlobalBounds global, List<Bound> bounds, List<Claim> sides, List<ProvedRow> rows) {
    public static Premises of(RationalProblem problem) {
        Premises premises = new Premises(
                new GlobalBounds(problem.columnCount()), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int column = 0; column < problem.columnCount(); column++) {
            premises.add(column, Side.LOWER, problem.lower(column));
            premises.add(column, Side.UPPER, problem.upper(column));
        }
        problem.rows().forEach(premises::add);
        return premises;
    }

    private void add(int column, Side side, Rational value) {
        if (value.isFinite()) {
            bounds.add(global.tighten(column, side, value, Derivation.Axiom.GIVEN));
        }
    }

    private void add(RationalRow row) {
        boolean holdsAtZero = row.lower().signum() <= 0 && row.upper().signum() >= 0;
        if ((row.size() == 0 && holdsAtZero)
                || (!row.lower().isFinite() && !row.upper().isFinite())) {
            return;
        }
        int[] columns = new int[row.size()];
        Rational[] coefficients = new Rational[row.size()];
        Arrays.setAll(columns, row::column);
        Arrays.setAll(coefficients, row::coefficient);
        Rational scale = Terms.wholeScale(coefficients);
        Terms terms = Terms.of(columns, coefficients, scale);
        boolean isEquation = row.lower().equals(row.upper());
        Claim atLeast = claim(row, isEquation ? Claim.Relation.EQUAL : Claim.Relation.AT_LEAST, row.lower());
        Claim atMost = isEquation ? atLeast : claim(row, Claim.Relation.AT_MOST, row.upper());
        rows.add(new ProvedRow(
                atLeast == null ? null : multiple(atLeast, terms.negated(), scale.negate()),
                atMost == null ? null : multiple(atMost, terms, scale),
                scale));
    }

    private @Nullable Claim claim(RationalRow row, Claim.Relation relation, Rational side) {
        if (!side.isFinite()) {
            return null;
        }
        Claim claim = new Claim(row, relation, side, Derivation.Axiom.GIVEN);
        sides.add(claim);
        return claim;
    }

    private static Inequality multiple(Claim claim, Terms terms, Rational factor) {
        return new Inequality(terms, claim.side().multiply(factor), new Derivation.Multiple(claim, factor, false));
    }
}
