package org.cinch.mip.conflict;

import java.util.List;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Bounds that never all hold. It watches two that do not hold yet, kept at positions 0 and 1. It is its own reason, so
 * that the trail can still ask it after the pool has let it go.
 */
final class Nogood implements Listener, Reason {
    private static final long WORK_PER_BOUND = 2;

    /** A visit reads the nogood and its two arrays, and in a large pool none of them is in the cache. */
    private static final long WORK_PER_VISIT = 12;

    /** The variable of a lower bound, or the complement of that of an upper bound. */
    private final int[] keys;

    private final double[] values;
    private int lastWatch = 1;
    private final NogoodPool pool;
    private final Domain domain;

    /** See {@link Retention#rankByGlue}. */
    final int glue;

    /** Its place in the pool. */
    int slot;

    /** The pool's clock when it was learned or last took part in a deduction. */
    long lastDeduction;

    /** The pool's clock when it was learned or conflict analysis last asked it. */
    long lastExplanation;

    Nogood(List<BoundChange> conflict, int glue, NogoodPool pool) {
        this.glue = glue;
        lastDeduction = pool.clock();
        lastExplanation = pool.clock();
        this.pool = pool;
        domain = pool.domain;
        keys = new int[conflict.size()];
        values = new double[keys.length];
        for (int position = 0; position < keys.length; position++) {
            BoundChange bound = conflict.get(position);
            keys[position] = bound.side() == Side.LOWER ? bound.variable() : ~bound.variable();
            values[position] = bound.value();
        }
    }

    int size() {
        return keys.length;
    }

    void attach() {
        watch(0);
        watch(1);
    }

    void detach() {
        for (int position = 0; position < 2; position++) {
            pool.events.unsubscribe(variable(position), EventKind.tightened(side(position)), this);
        }
    }

    /** Whether one of its watches holds, so that it may have something to deduce. */
    boolean isAlert() {
        return holds(0) || holds(1);
    }

    @Override
    public boolean onEvent(Event event, int watched) {
        pool.effort.charge(WORK_PER_VISIT);
        if (isExcluded(1 - watched) || !holds(watched)) {
            return true;
        }
        int open = nextWatch();
        if (open == keys.length) {
            pool.agenda.wake(slot + 1);
            return true;
        }
        swap(watched, open);
        watch(watched);
        return false;
    }

    /** Negates the one bound that does not hold yet, or fails if all do. */
    void propagate() {
        int open = nextOpen(0);
        if (open == keys.length) {
            lastDeduction = pool.clock();
            domain.fail(this, 0);
        } else if (!isExcluded(open) && nextOpen(open + 1) == keys.length) {
            lastDeduction = pool.clock();
            double step = domain.isInteger(variable(open)) ? side(open).sign() : 0;
            domain.tighten(variable(open), side(open).opposite(), values[open] - step, this, 0);
        }
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        lastExplanation = pool.clock();
        pool.effort.charge(2 * WORK_PER_BOUND * keys.length);
        for (int position = 0; position < keys.length; position++) {
            if (variable(position) != explanation.variable() || side(position) == explanation.side()) {
                explanation.add(variable(position), side(position), values[position]);
            }
        }
    }

    /**
     * An unwatched position whose bound does not hold; the size if there is none. The search goes round from where the
     * last one ended, since starting afresh takes quadratic time along a branch (Gent 2013).
     */
    private int nextWatch() {
        for (int seen = 2; seen < keys.length; seen++) {
            lastWatch = lastWatch + 1 < keys.length ? lastWatch + 1 : 2;
            if (!holds(lastWatch)) {
                pool.effort.charge(WORK_PER_BOUND * seen);
                return lastWatch;
            }
        }
        pool.effort.charge(WORK_PER_BOUND * keys.length);
        return keys.length;
    }

    /** The first position from this one on whose bound does not hold; the size if there is none. */
    private int nextOpen(int from) {
        int position = from;
        while (position < keys.length && holds(position)) {
            position++;
        }
        return position;
    }

    private boolean holds(int position) {
        int key = keys[position];
        return key >= 0 ? domain.lower(key) >= values[position] : domain.upper(~key) <= values[position];
    }

    private boolean isExcluded(int position) {
        int key = keys[position];
        return key >= 0 ? domain.upper(key) < values[position] : domain.lower(~key) > values[position];
    }

    private int variable(int position) {
        return keys[position] >= 0 ? keys[position] : ~keys[position];
    }

    private Side side(int position) {
        return keys[position] >= 0 ? Side.LOWER : Side.UPPER;
    }

    private void swap(int first, int second) {
        int key = keys[first];
        double value = values[first];
        keys[first] = keys[second];
        values[first] = values[second];
        keys[second] = key;
        values[second] = value;
    }

    private void watch(int position) {
        pool.events.subscribe(variable(position), EventKind.tightened(side(position)), this, position);
    }
}
