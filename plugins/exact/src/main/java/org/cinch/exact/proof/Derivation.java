package org.cinch.exact.proof;

import java.util.Collections;
import java.util.List;
import org.cinch.numerics.Rational;
import org.jspecify.annotations.Nullable;

/**
 * How a fact follows from earlier ones. A sum names only its inequalities: where its terms differ from those of the
 * fact, the bounds of its scope make up the difference.
 */
public sealed interface Derivation {
    /** Facts without premises. */
    enum Axiom implements Derivation {
        /** A row or bound of the model. */
        GIVEN,
        /** One part of a split, until {@link Cases} discharges it. */
        ASSUMED,
        /** The objective is no worse than at a known solution. */
        SOLUTION
    }

    /** A multiple of one fact, whose side may be rounded. */
    record Multiple(Fact fact, Rational factor, boolean rounds) implements Derivation {}

    /** A sum with exact multipliers, whose side may be rounded. */
    record Sum(List<Inequality> rows, List<Rational> weights, Scope scope, boolean rounds) implements Derivation {
        /** The sum of some inequalities as they are. */
        public static Sum of(Scope scope, Inequality... rows) {
            return new Sum(List.of(rows), Collections.nCopies(rows.length, Rational.ONE), scope, false);
        }
    }

    /** A sum with multipliers in floating point, whose side may be rounded. */
    record Weighted(Multipliers multipliers, Scope scope, boolean rounds) implements Derivation {}

    /**
     * A sum that no point in a scope satisfies. It derives the absurdity or, if the scope has to be narrowed by the
     * negation of a bound for that, the bound.
     *
     * @param cutoff joins the sum with the multiplier 1
     */
    record Refutation(Multipliers multipliers, @Nullable Inequality cutoff, Scope scope) implements Derivation {}

    /** A bound that fixes one of several integers. */
    record Fixing(Fixings fixings, int position) implements Derivation {}

    /** The fact follows from one fact under an assumption, and from another under the opposite one. */
    record Cases(Fact first, Fact firstCase, Fact second, Fact secondCase) implements Derivation {}
}
