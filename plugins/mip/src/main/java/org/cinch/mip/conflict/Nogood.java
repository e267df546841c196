package org.cinch.mip.conflict;

import java.util.List;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;

/**
 * Bounds that never all hold. It watches two that do not hold yet, kept at positions 0 and 1. It is its own reason, so
 * that the trail can still ask it after the pool has let it go.
 */
final class Nogood implements Listener, Reason {
    private final BoundChange[] bounds;
    private final NogoodPool pool;

    /** Its place in the pool. */
    int slot;

    /** The pool's clock when it was learned or last took part in a deduction. */
    long lastUsed;

    Nogood(List<BoundChange> conflict, NogoodPool pool) {
        this.bounds = conflict.toArray(new BoundChange[0]);
        this.pool = pool;
    }

    int size() {
        return bounds.length;
    }

    void attach() {
        watch(0);
        watch(1);
    }

    void detach() {
        for (int position = 0; position < 2; position++) {
            pool.events.unsubscribe(bounds[position].variable(), EventKind.tightened(bounds[position].side()), this);
        }
    }

    /** Whether one of its watches holds, so that it may have something to deduce. */
    boolean isAlert() {
        return bounds[0].holdsIn(pool.domain) || bounds[1].holdsIn(pool.domain);
    }

    @Override
    public boolean onEvent(Event event, int watched) {
        Domain domain = pool.domain;
        if (!bounds[watched].holdsIn(domain) || isExcluded(bounds[1 - watched])) {
            return true;
        }
        for (int position = 2; position < bounds.length; position++) {
            BoundChange other = bounds[position];
            if (!other.holdsIn(domain)) {
                bounds[position] = bounds[watched];
                bounds[watched] = other;
                watch(watched);
                return false;
            }
        }
        pool.agenda.wake(slot + 1);
        return true;
    }

    /** Negates the one bound that does not hold yet, or fails if all do. */
    void propagate() {
        Domain domain = pool.domain;
        BoundChange open = null;
        for (BoundChange bound : bounds) {
            if (!bound.holdsIn(domain)) {
                if (open != null) {
                    return;
                }
                open = bound;
            }
        }
        if (open == null) {
            lastUsed = pool.clock();
            domain.fail(this, 0);
        } else if (!isExcluded(open)) {
            lastUsed = pool.clock();
            double step = domain.isInteger(open.variable()) ? open.side().sign() : 0;
            domain.tighten(open.variable(), open.side().opposite(), open.value() - step, this, 0);
        }
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        for (BoundChange bound : bounds) {
            if (bound.variable() != explanation.variable() || bound.side() == explanation.side()) {
                explanation.add(bound.variable(), bound.side(), bound.value());
            }
        }
    }

    private boolean isExcluded(BoundChange bound) {
        return bound.side().sign()
                        * (bound.value()
                                - pool.domain.bound(
                                        bound.variable(), bound.side().opposite()))
                > 0;
    }

    private void watch(int position) {
        pool.events.subscribe(
                bounds[position].variable(), EventKind.tightened(bounds[position].side()), this, position);
    }
}
