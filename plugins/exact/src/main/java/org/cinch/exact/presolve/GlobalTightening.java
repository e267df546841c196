package org.cinch.exact.presolve;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.GlobalBounds;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Scope;
import org.cinch.exact.proof.Terms;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.cinch.search.Effort;
import org.cinch.state.Side;

/** Tightens global bounds by inequalities, one at a time. */
public final class GlobalTightening {
    /** A bound has to move by this share of its variable's range, so that rows can't push each other on for ever. */
    private static final double LEAST_STEP = 0.05;

    /** A bound whose fraction takes more bits is rounded outwards, to a multiple of the resolution. */
    private static final int MOST_BITS = 40;

    private static final Rational RESOLUTION = Rational.of(1, 1_000_000);
    private static final double LARGEST_INTEGER = 1e15;
    private static final double LARGEST_CONTINUOUS = 1e30;
    private static final int MOST_ROUNDS = 20;

    private final GlobalBounds global;
    private final IntPredicate isInteger;
    private final Effort effort;
    private final boolean onlyInfinite;

    /** Given whether to leave the finite bounds alone, as the search must. */
    public GlobalTightening(GlobalBounds global, IntPredicate isInteger, Effort effort, boolean onlyInfinite) {
        this.global = global;
        this.isInteger = isInteger;
        this.effort = effort;
        this.onlyInfinite = onlyInfinite;
    }

    /** Goes over some inequalities until no bound moves, or a limit is reached. */
    public void propagate(List<Inequality> rows) {
        BitSet moved = null;
        for (int round = 0; round < MOST_ROUNDS && !effort.isStopped(); round++) {
            BitSet moving = new BitSet();
            for (Inequality row : rows) {
                if (moved == null || contains(row.terms(), moved) || contains(row.terms(), moving)) {
                    propagate(row, moving);
                }
            }
            if (moving.isEmpty()) {
                return;
            }
            moved = moving;
        }
    }

    /** Makes a bound of an inequality with one term, however small the step. */
    void adopt(Inequality single) {
        Rational value = single.side().divide(single.terms().coefficient(0));
        int column = single.terms().column(0);
        Side side = limitedSide(single.terms(), 0);
        value = isInteger.test(column) ? inwards(value, side) : value;
        if (side.sign() * value.compareTo(global.exact(column, side)) > 0) {
            tighten(single, 0, value, global.scope());
        }
    }

    static Rational inwards(Rational value, Side side) {
        return side == Side.LOWER ? value.ceil() : value.floor();
    }

    private void propagate(Inequality row, BitSet moving) {
        Terms terms = row.terms();
        effort.charge(10L * terms.size());
        RationalSum least = new RationalSum();
        int unbounded = -1;
        for (int position = 0; position < terms.size(); position++) {
            Rational bound = origin(terms, position);
            if (bound.isFinite()) {
                least.add(terms.coefficient(position), bound);
            } else if (unbounded >= 0) {
                return;
            } else {
                unbounded = position;
            }
        }
        Rational slack = row.side().subtract(least.value());
        Scope scope = global.scope();
        for (int position = 0; position < terms.size(); position++) {
            if ((unbounded < 0 || position == unbounded) && mayMove(terms, position, slack)) {
                Rational origin = position == unbounded ? Rational.ZERO : origin(terms, position);
                Rational value = origin.add(slack.divide(terms.coefficient(position)));
                value = rounded(terms.column(position), limitedSide(terms, position), value);
                if (isWorthwhile(terms.column(position), limitedSide(terms, position), value)) {
                    tighten(row, position, value, scope);
                    moving.set(terms.column(position));
                }
            }
        }
    }

    /** A cheap test, in floating point. */
    private boolean mayMove(Terms terms, int position, Rational slack) {
        Bound lower = global.get(terms.column(position), Side.LOWER);
        Bound upper = global.get(terms.column(position), Side.UPPER);
        if (lower == null || upper == null) {
            return true;
        }
        double range = upper.value() - lower.value();
        return !onlyInfinite && range > 0 && Math.abs(terms.nearest(position)) * range > slack.doubleValue();
    }

    private Rational rounded(int column, Side side, Rational value) {
        if (isInteger.test(column)) {
            return inwards(value, side);
        }
        return value.bitLength() <= MOST_BITS
                ? value
                : inwards(value.divide(RESOLUTION), side.opposite()).multiply(RESOLUTION);
    }

    private boolean isWorthwhile(int column, Side side, Rational value) {
        boolean integer = isInteger.test(column);
        double wanted = value.doubleValue();
        if (!(Math.abs(wanted) <= (integer ? LARGEST_INTEGER : LARGEST_CONTINUOUS))) {
            return false;
        }
        Bound old = global.get(column, side);
        if (old == null || onlyInfinite) {
            return old == null;
        }
        Bound opposite = global.get(column, side.opposite());
        double range = Math.abs(opposite == null ? old.value() : old.value() - opposite.value());
        return side.sign() * value.compareTo(old.exact()) > 0
                && (side.sign() * (wanted - old.value()) >= LEAST_STEP * range || (integer && opposite != null));
    }

    private void tighten(Inequality row, int position, Rational value, Scope scope) {
        int column = row.terms().column(position);
        Rational weight = Rational.ONE.divide(row.terms().coefficient(position).abs());
        Derivation sum = new Derivation.Sum(List.of(row), List.of(weight), scope, isInteger.test(column));
        global.tighten(column, limitedSide(row.terms(), position), value, sum);
    }

    /** The bound at which a term is least. */
    private Rational origin(Terms terms, int position) {
        return global.exact(terms.column(position), Side.minimizing(terms.nearest(position)));
    }

    private static Side limitedSide(Terms terms, int position) {
        return Side.minimizing(terms.nearest(position)).opposite();
    }

    private static boolean contains(Terms terms, BitSet columns) {
        for (int position = 0; position < terms.size(); position++) {
            if (columns.get(terms.column(position))) {
                return true;
            }
        }
        return false;
    }
}
