package org.cinch.exact.proof;

import org.cinch.numerics.Rational;

/** The fact {@code terms <= side}. */
public final class Inequality extends Fact {
    private final Terms terms;
    private final Rational side;
    private final double sideAbove;
    private final boolean reversed;

    public Inequality(Terms terms, Rational side, Derivation derivation) {
        this(terms, side, derivation, false);
    }

    private Inequality(Terms terms, Rational side, Derivation derivation, boolean reversed) {
        super(derivation);
        this.terms = terms;
        this.side = side;
        this.reversed = reversed;
        sideAbove = side.doubleAbove();
    }

    /** Assumes that terms on integer variables are at most a whole number. */
    public static Inequality assumed(Terms terms, Rational side) {
        return new Inequality(terms, side, Derivation.Axiom.ASSUMED);
    }

    /** Assumes that this {@link #assumed} inequality is violated. */
    public Inequality opposite() {
        return new Inequality(terms.negated(), side.add(Rational.ONE).negate(), Derivation.Axiom.ASSUMED, true);
    }

    public Terms terms() {
        return terms;
    }

    public Rational side() {
        return side;
    }

    double sideAbove() {
        return sideAbove;
    }

    @Override
    public boolean isReversed() {
        return reversed;
    }
}
