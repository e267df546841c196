package org.cinch.exact.proof;

import org.cinch.numerics.Rational;
import org.cinch.rational.RationalRow;
import org.jspecify.annotations.Nullable;

/** A fact in the model's own numbers: a row, a limit on the objective, or the absurdity {@code 0 >= 1}. */
public final class Claim extends Fact {
    private static final RationalRow NO_TERMS =
            RationalRow.of(Rational.ONE, new int[0], new Rational[0], Rational.POSITIVE_INFINITY);

    private final @Nullable RationalRow terms;
    private final Relation relation;
    private final Rational side;

    /** How terms relate to a side. */
    public enum Relation {
        AT_MOST,
        EQUAL,
        AT_LEAST
    }

    /** Relates the terms of a row, or with none the model's objective less its constant, to a side. */
    public Claim(@Nullable RationalRow terms, Relation relation, Rational side, Derivation derivation) {
        super(derivation);
        this.terms = terms;
        this.relation = relation;
        this.side = side;
    }

    public static Claim absurdity(Derivation derivation) {
        return new Claim(NO_TERMS, Relation.AT_LEAST, Rational.ONE, derivation);
    }

    public boolean isAbsurd() {
        return NO_TERMS.equals(terms);
    }

    /** Null for the objective. */
    public @Nullable RationalRow terms() {
        return terms;
    }

    public Relation relation() {
        return relation;
    }

    public Rational side() {
        return side;
    }

    @Override
    public boolean isReversed() {
        return false;
    }
}
