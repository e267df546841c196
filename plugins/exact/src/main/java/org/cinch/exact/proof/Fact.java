package org.cinch.exact.proof;

import org.jspecify.annotations.Nullable;

/**
 * A linear constraint that holds, under the assumptions that its derivation rests on. A derivation is only a recipe:
 * nothing is worked out in exact arithmetic unless a {@link ProofLog} needs the fact.
 */
public abstract sealed class Fact permits Bound, Inequality, Claim {
    private @Nullable Derivation derivation;
    private int line;

    Fact(Derivation derivation) {
        this.derivation = derivation;
    }

    /** How it follows; null once it has been written. */
    public final @Nullable Derivation derivation() {
        return derivation;
    }

    /** Its index in the certificate, once it has been written. */
    public final int line() {
        return line;
    }

    /** Records its index, and lets go of its premises. */
    public final void markWritten(int index) {
        line = index;
        derivation = null;
    }

    /** Whether it is written as {@code a x >= b}, although multipliers treat it as {@code -a x <= -b}. */
    public abstract boolean isReversed();
}
