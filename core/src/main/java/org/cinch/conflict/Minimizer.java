package org.cinch.conflict;

import org.cinch.domain.Trail;
import org.cinch.effort.Meter;
import org.eclipse.collections.api.block.procedure.primitive.IntDoubleProcedure;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Drops the bounds of a conflict that follow from its earlier ones, by recursive minimisation as in SAT solvers. Each
 * reason is asked only for as much of its deduction as is needed.
 */
final class Minimizer {
    private static final int MOST_DEPTH = 100;
    private static final long LEAST_WORK = 2000;
    private static final double NOT_IMPLIED = Double.NEGATIVE_INFINITY;

    private final Trail trail;
    private final Premises premises;
    private final Meter meter;

    // By level or trail position, the last call for which it was so. Flags would need clearing over the whole trail.
    private final LongArrayList levels = new LongArrayList();
    private final LongArrayList examined = new LongArrayList();
    private long call;
    private long lastWork;

    /** For an examined position, the signed value that its bound has been shown to reach. */
    private final DoubleArrayList implied = new DoubleArrayList();

    // The premises still to be shown, of all calls in progress.
    private final IntArrayList open = new IntArrayList();
    private final DoubleArrayList openValues = new DoubleArrayList();
    private final IntDoubleProcedure opener = this::open;

    /** Whether the reason that is being asked has named a premise that can't be implied. */
    private boolean isHopeless;

    Minimizer(Trail trail, Premises premises, Meter meter) {
        this.trail = trail;
        this.premises = premises;
        this.meter = meter;
    }

    /**
     * Shortens a falling list of marked trail positions, with about so much work. Each that goes rests on earlier ones
     * only, so the argument has no circle.
     */
    void minimize(IntArrayList conflict, long work) {
        if (conflict.size() < 2) {
            return;
        }
        call++;
        lastWork = meter.work() + LEAST_WORK + work;
        while (examined.size() < trail.size()) {
            examined.add(0);
            implied.add(NOT_IMPLIED);
        }
        while (levels.size() <= trail.level(trail.size() - 1)) {
            levels.add(0);
        }
        for (int index = 1; index < conflict.size(); index++) {
            levels.set(trail.level(conflict.get(index)), call);
        }
        IntArrayList kept = conflict.reject(position -> isImplied(position, premises.needed(position), 0));
        conflict.clear();
        conflict.addAll(kept);
    }

    private boolean isImplied(int position, double value, int depth) {
        if (examined.get(position) == call && implied.get(position) >= value) {
            return true;
        }
        if (cannotBeImplied(position) || depth == MOST_DEPTH || meter.work() > lastWork) {
            return false;
        }
        int start = open.size();
        isHopeless = false;
        boolean follows = premises.listMissing(position, value, opener) && !isHopeless;
        meter.charge(8L + open.size() - start);
        while (open.size() > start) {
            int premise = open.removeAtIndex(open.size() - 1);
            double needed = openValues.removeAtIndex(openValues.size() - 1);
            follows = follows && isImplied(premise, needed, depth + 1);
        }
        examined.set(position, call);
        implied.set(position, follows ? value : NOT_IMPLIED);
        return follows;
    }

    private void open(int position, double value) {
        isHopeless = isHopeless || cannotBeImplied(position);
        if (!isHopeless) {
            open.add(position);
            openValues.add(value);
        }
    }

    /** A level that has no other bound in the conflict would lead to its decision. */
    private boolean cannotBeImplied(int position) {
        return levels.get(trail.level(position)) != call
                || (examined.get(position) == call && implied.get(position) == NOT_IMPLIED);
    }
}
