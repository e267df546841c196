package org.cinch.conflict;

import org.cinch.domain.Trail;
import org.cinch.effort.Meter;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Drops the bounds of a conflict that follow from its earlier ones, by recursive minimisation as in SAT solvers. */
final class Minimizer {
    private static final int MOST_DEPTH = 100;

    private final Trail trail;
    private final Premises premises;
    private final Meter meter;

    // By level or trail position, the last call for which it was so. Flags would need clearing over the whole trail.
    private final LongArrayList levels = new LongArrayList();
    private final LongArrayList examined = new LongArrayList();
    private final LongArrayList implied = new LongArrayList();
    private long call;

    /** The premises still to be shown, of all calls in progress. */
    private final IntArrayList open = new IntArrayList();

    Minimizer(Trail trail, Premises premises, Meter meter) {
        this.trail = trail;
        this.premises = premises;
        this.meter = meter;
    }

    /**
     * Shortens the list of the marked trail positions. Each that goes rests on earlier ones only, so none is missed.
     */
    void minimize(IntArrayList conflict) {
        call++;
        while (examined.size() < trail.size()) {
            examined.add(0);
            implied.add(0);
        }
        while (!conflict.isEmpty() && levels.size() <= trail.level(trail.size() - 1)) {
            levels.add(0);
        }
        conflict.forEach(position -> levels.set(trail.level(position), call));
        IntArrayList kept = conflict.reject(position -> isImplied(position, 0));
        conflict.clear();
        conflict.addAll(kept);
    }

    /** A level that has no bound in the conflict would lead to its decision. */
    private boolean isImplied(int position, int depth) {
        if (examined.get(position) != call && depth < MOST_DEPTH && levels.get(trail.level(position)) == call) {
            examined.set(position, call);
            int start = open.size();
            boolean follows = premises.listMissing(position, open);
            meter.charge(8L + open.size() - start);
            while (open.size() > start) {
                int premise = open.removeAtIndex(open.size() - 1);
                follows = follows && isImplied(premise, depth + 1);
            }
            implied.set(position, follows ? call : 0);
        }
        return implied.get(position) == call;
    }
}
