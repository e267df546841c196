package org.cinch.exact.proof;

import org.cinch.numerics.Rational;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * A bound on a variable. The bounds of the search form a tree, in which each links to the one made before it, so that a
 * single reference stands for all bounds of a node for as long as a proof may need them.
 */
public final class Bound extends Fact {
    private final int column;
    private final Side side;
    private final double value;
    /** Null if the double is exact. */
    private final @Nullable Rational exact;

    /** The local bound before it, on any variable. */
    final @Nullable Bound parent;

    /** The bound of the same kind, local or global, that it tightens. */
    final @Nullable Bound replaced;

    /** How many local bounds lead up to it, or how many global ones there were, itself included. */
    final int serial;

    /** A global bound. */
    Bound(int column, Side side, Rational exact, Derivation derivation, @Nullable Bound replaced, int serial) {
        super(derivation);
        this.column = column;
        this.side = side;
        this.exact = exact;
        this.replaced = replaced;
        this.serial = serial;
        value = side == Side.LOWER ? exact.doubleBelow() : exact.doubleAbove();
        parent = null;
    }

    /** A local bound. */
    Bound(BoundChange change, Derivation derivation, @Nullable Bound replaced, @Nullable Bound parent) {
        super(derivation);
        this.replaced = replaced;
        this.parent = parent;
        column = change.variable();
        side = change.side();
        value = change.value();
        exact = null;
        serial = serial(parent) + 1;
    }

    /** A bound that is assumed apart from any node. */
    public static Bound assumed(BoundChange change) {
        return new Bound(change, Derivation.Axiom.ASSUMED, null, null);
    }

    /** The bound that holds on an integer variable if and only if a given one does not. */
    public static BoundChange negation(BoundChange bound) {
        return new BoundChange(
                bound.variable(),
                bound.side().opposite(),
                bound.value() - bound.side().sign());
    }

    public int column() {
        return column;
    }

    public Side side() {
        return side;
    }

    /** The value, rounded outwards. */
    public double value() {
        return value;
    }

    public Rational exact() {
        return exact == null ? Rational.ofBinary(value) : exact;
    }

    public BoundChange change() {
        return new BoundChange(column, side, value + 0.0);
    }

    @Override
    public boolean isReversed() {
        return side == Side.LOWER;
    }

    static int serial(@Nullable Bound bound) {
        return bound == null ? 0 : bound.serial;
    }

    static int index(int column, Side side) {
        return 2 * column + side.ordinal();
    }

    /** The latest in a chain of bounds that is no later than a serial number. */
    static @Nullable Bound asOf(@Nullable Bound latest, int serial) {
        Bound bound = latest;
        while (bound != null && bound.serial > serial) {
            bound = bound.replaced;
        }
        return bound;
    }
}
