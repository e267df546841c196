package org.cinch.exact.search;

import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Multipliers;
import org.cinch.exact.proof.Scope;
import org.jspecify.annotations.Nullable;

/** A lower bound on the search's objective within a scope, with the sum that proves it. */
final class ProvedBound {
    /** Nothing is proved. */
    static ProvedBound none() {
        return new ProvedBound(Double.NEGATIVE_INFINITY, new Multipliers(), new Scope(null, 0));
    }

    private final double value;
    private final Multipliers multipliers;
    private final Scope scope;
    private @Nullable Claim absurdity;

    /**
     * If the bound is infinite, the sum refutes the scope by itself. Otherwise it is added to the objective's terms.
     */
    ProvedBound(double value, Multipliers multipliers, Scope scope) {
        this.value = value;
        this.multipliers = multipliers;
        this.scope = scope;
    }

    double value() {
        return value;
    }

    Multipliers multipliers() {
        return multipliers;
    }

    Scope scope() {
        return scope;
    }

    /** Why the scope holds nothing better than an incumbent that {@link Incumbent#excludes} this bound. */
    Derivation.Refutation refutation(Incumbent incumbent) {
        return new Derivation.Refutation(
                multipliers, value == Double.POSITIVE_INFINITY ? null : incumbent.cutoff(), scope);
    }

    /** The same as a fact, which all nodes that have inherited the bound share. */
    Claim absurdity(Incumbent incumbent) {
        if (absurdity == null) {
            absurdity = Claim.absurdity(refutation(incumbent));
        }
        return absurdity;
    }
}
