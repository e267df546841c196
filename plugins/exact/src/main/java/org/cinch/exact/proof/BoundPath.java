package org.cinch.exact.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** One path through the tree of local {@link Bound}s, on which they can be looked up by variable. */
public final class BoundPath {
    private final GlobalBounds global;
    private final @Nullable Bound[] latest;
    private final List<Bound> path = new ArrayList<>();

    /** Starts with no local bound. */
    public BoundPath(GlobalBounds global) {
        this.global = global;
        latest = new Bound[2 * global.columnCount()];
    }

    public int size() {
        return path.size();
    }

    /** The bounds up to the path's end. */
    public Scope scope() {
        return new Scope(last(), global.count());
    }

    /** Makes a bound that can follow at the path's end. */
    public Bound next(BoundChange change, Derivation derivation) {
        return new Bound(change, derivation, latest[Bound.index(change.variable(), change.side())], last());
    }

    /** Appends a bound from {@link #next}. */
    public void append(Bound bound) {
        path.add(bound);
        latest[Bound.index(bound.column(), bound.side())] = bound;
    }

    public void truncate(int size) {
        while (path.size() > size) {
            Bound bound = path.remove(path.size() - 1);
            latest[Bound.index(bound.column(), bound.side())] = bound.replaced;
        }
    }

    /** Makes the path end at a bound. */
    public void moveTo(@Nullable Bound end) {
        Deque<Bound> descent = new ArrayDeque<>();
        Bound common = end;
        for (; common != null && !contains(common); common = common.parent) {
            descent.push(common);
        }
        truncate(Bound.serial(common));
        descent.forEach(this::append);
    }

    /** The bounds of a scope, until the path next moves. It moves now if the scope does not lie on it. */
    public View view(Scope scope) {
        Bound last = scope.last();
        if (last != null && !contains(last)) {
            moveTo(last);
        }
        return new View(Bound.serial(last), scope.globals(), null);
    }

    private @Nullable Bound last() {
        return path.isEmpty() ? null : path.get(path.size() - 1);
    }

    private boolean contains(Bound bound) {
        return bound.serial <= path.size() && path.get(bound.serial - 1).equals(bound);
    }

    /** The bounds of a scope. */
    public final class View {
        private final int locals;
        private final int globals;
        private final @Nullable Bound extra;

        private View(int locals, int globals, @Nullable Bound extra) {
            this.locals = locals;
            this.globals = globals;
            this.extra = extra;
        }

        /** These bounds with one more on an integer variable. */
        public View with(Bound bound) {
            boolean tighter = bound.side().sign() * (bound.value() - value(bound.column(), bound.side())) > 0;
            return tighter ? new View(locals, globals, bound) : this;
        }

        /** Whether these bounds have come about from those of a scope. */
        public boolean follows(Scope earlier) {
            Bound last = earlier.last();
            return earlier.globals() <= globals && (last == null || (last.serial <= locals && contains(last)));
        }

        /** Null if there is none. */
        public @Nullable Bound get(int column, Side side) {
            if (extra != null && extra.column() == column && extra.side() == side) {
                return extra;
            }
            Bound local = Bound.asOf(latest[Bound.index(column, side)], locals);
            return local != null ? local : Bound.asOf(global.get(column, side), globals);
        }

        /** The value of a bound, rounded outwards. It may be infinite. */
        public double value(int column, Side side) {
            Bound bound = get(column, side);
            return bound == null ? side.sign() * Double.NEGATIVE_INFINITY : bound.value();
        }
    }
}
