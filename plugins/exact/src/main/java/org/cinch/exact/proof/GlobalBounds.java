package org.cinch.exact.proof;

import org.cinch.numerics.Rational;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** The bounds that hold for all solutions which are still of interest, with all that they have replaced. */
public final class GlobalBounds {
    private final @Nullable Bound[] latest;
    private int count;

    /** Starts with all columns free. */
    public GlobalBounds(int columnCount) {
        latest = new Bound[2 * columnCount];
    }

    public int columnCount() {
        return latest.length / 2;
    }

    /** Null if there is none. */
    public @Nullable Bound get(int column, Side side) {
        return latest[Bound.index(column, side)];
    }

    /** The value of a bound, which may be infinite. */
    public Rational exact(int column, Side side) {
        Bound bound = get(column, side);
        if (bound == null) {
            return side == Side.LOWER ? Rational.NEGATIVE_INFINITY : Rational.POSITIVE_INFINITY;
        }
        return bound.exact();
    }

    public boolean isFixed(int column) {
        return exact(column, Side.LOWER).equals(exact(column, Side.UPPER));
    }

    /** Replaces a bound by a tighter one. */
    public Bound tighten(int column, Side side, Rational value, Derivation derivation) {
        Bound bound = new Bound(column, side, value, derivation, get(column, side), ++count);
        latest[Bound.index(column, side)] = bound;
        return bound;
    }

    /** These bounds as they are now. */
    public Scope scope() {
        return new Scope(null, count);
    }

    int count() {
        return count;
    }
}
