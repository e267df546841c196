package org.cinch.cp.precedence;

import org.cinch.search.Literals;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Packs a variable or its negative into an {@code int}, as {@link Domain#signedBound} and {@link Literals} do. So an
 * upper bound is the lower bound of a term too, and a literal becomes true when the lower bound of the term of the same
 * number rises.
 */
public final class Terms {
    /** Stands for a term that is 0, and for a literal that is true. */
    public static final int NONE = -1;

    private Terms() {}

    static double globalLower(int term, Domain domain) {
        Side side = Literals.side(term);
        return side.sign() * domain.globalBound(Literals.variable(term), side);
    }

    static double lower(int term, Explanation explanation) {
        Side side = Literals.side(term);
        return side.sign() * explanation.bound(Literals.variable(term), side);
    }

    static void raise(int term, double value, Domain domain, Reason reason, int tag) {
        Side side = Literals.side(term);
        domain.tighten(Literals.variable(term), side, side.sign() * value, reason, tag);
    }

    static void addPremise(int term, double value, Explanation explanation) {
        Side side = Literals.side(term);
        explanation.add(Literals.variable(term), side, side.sign() * value);
    }

    /** Adds the lower bound of a term or the truth of a literal to the premises, and returns that bound. */
    static double addPremise(int term, Explanation explanation) {
        if (term == NONE) {
            return 0;
        }
        double lower = lower(term, explanation);
        addPremise(term, lower, explanation);
        return lower;
    }
}
