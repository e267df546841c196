package org.cinch.conflict;

import org.cinch.domain.SignedBounds;
import org.cinch.domain.Trail;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.fault.Fault;
import org.cinch.numerics.Row;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.api.block.procedure.primitive.IntDoubleProcedure;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The trail entries that together imply a contradiction, and the answers through which reasons add to them. */
final class Premises implements Explanation {
    private static final double UNMARKED = Double.NEGATIVE_INFINITY;

    /** Minimisation would read a longer row again for each of its deductions, and seldom find all premises implied. */
    private static final int LONGEST_MINIMIZED_ROW = 200;

    private final TrailedDomain domain;
    private final Trail trail;
    private final RowExplainer rows;
    private final Meter meter;
    private final IntArrayList marked = new IntArrayList();

    /** For a marked trail position, the signed value that its bound must at least have. */
    private final DoubleArrayList needed = new DoubleArrayList();

    /** For each bound, the last of its changes that a search has gone back over. */
    private final int[] lastSkipped;

    private int before;
    private int deducedBound;
    private double deducedValue;
    private boolean declined;

    /** While set, it hears of the premises that the marked entries don't cover, and they stay unmarked. */
    private @Nullable IntDoubleProcedure missing;

    Premises(TrailedDomain domain, Meter meter) {
        this.domain = domain;
        this.trail = domain.trail();
        this.rows = new RowExplainer(domain, this, meter);
        this.meter = meter;
        this.lastSkipped = new int[2 * domain.size()];
    }

    void clear() {
        for (int position = 0; position < marked.size(); position++) {
            needed.set(marked.get(position), UNMARKED);
        }
        marked.clear();
        while (needed.size() < trail.size()) {
            needed.add(UNMARKED);
        }
    }

    /** Asks a reason why a signed bound, or with {@link Trail#NONE} a failure, held at a position. */
    boolean ask(Reason reason, int tag, int position, int bound, double value) {
        before = position;
        deducedBound = bound;
        deducedValue = value;
        declined = false;
        try {
            reason.explain(tag, this);
        } catch (RuntimeException thrown) {
            throw Fault.ofPart("an explanation", reason, thrown);
        }
        return !declined;
    }

    /** Replaces a marked entry by its premises, if its reason gives any. */
    boolean resolve(int position) {
        boolean explained =
                ask(trail.reason(position), trail.tag(position), position, trail.bound(position), needed.get(position));
        if (explained) {
            needed.set(position, UNMARKED);
        }
        return explained;
    }

    /**
     * Asks why an entry's bound reached a signed value. Names the position and value of each premise that the marked
     * entries don't cover, and returns whether it has a reason.
     */
    boolean listMissing(int position, double value, IntDoubleProcedure listener) {
        missing = listener;
        boolean explained = ask(trail.reason(position), trail.tag(position), position, trail.bound(position), value);
        missing = null;
        return explained;
    }

    double needed(int position) {
        return needed.get(position);
    }

    /** Every position marked since the last {@link #clear()}, in that order; some may have been resolved since. */
    IntArrayList marked() {
        return marked;
    }

    /** Whether a signed bound, as it was at the time in question, is among the premises already. */
    boolean contains(int bound) {
        int position = latestChange(bound);
        return position != Trail.NONE && needed.get(position) == trail.newValue(position);
    }

    /** A signed bound at the time in question, or its global value if that has overtaken it. */
    double signedBound(int bound) {
        int position = latestChange(bound);
        double global = domain.signedGlobal(bound);
        return position == Trail.NONE ? global : Math.max(global, trail.newValue(position));
    }

    /** Marks the earliest change that took a signed bound to a value. */
    void require(int bound, double value) {
        if (value <= domain.signedGlobal(bound)) {
            return;
        }
        int position = latestChange(bound);
        if (position == Trail.NONE || trail.newValue(position) < value) {
            throw new IllegalArgumentException("an explanation names a bound that did not hold at the time");
        }
        while (trail.oldValue(position) >= value) {
            meter.charge(1);
            position = trail.previous(position);
        }
        if (missing != null) {
            if (needed.get(position) < value) {
                missing.value(position, value);
            }
            return;
        }
        if (needed.get(position) == UNMARKED) {
            marked.add(position);
        }
        needed.set(position, Math.max(needed.get(position), value));
    }

    /** A bound's latest change at the time in question. Resolution goes back in time, so a search resumes the last. */
    private int latestChange(int bound) {
        int position = trail.latest(bound);
        if (position >= before) {
            int skipped = lastSkipped[bound];
            position = skipped >= before && skipped < position && trail.bound(skipped) == bound ? skipped : position;
            for (; position >= before; position = trail.previous(position)) {
                meter.charge(1);
                lastSkipped[bound] = position;
            }
        }
        return position;
    }

    @Override
    public int variable() {
        return deducedBound == Trail.NONE ? FAILURE : SignedBounds.variable(deducedBound);
    }

    @Override
    public Side side() {
        return SignedBounds.side(deducedBound);
    }

    @Override
    public double value() {
        return SignedBounds.signed(deducedBound, deducedValue);
    }

    @Override
    public double bound(int variable, Side side) {
        int bound = SignedBounds.of(variable, side);
        return SignedBounds.signed(bound, signedBound(bound));
    }

    @Override
    public void add(int variable, Side side) {
        int bound = SignedBounds.of(variable, side);
        require(bound, signedBound(bound));
    }

    @Override
    public void add(int variable, Side side, double value) {
        int bound = SignedBounds.of(variable, side);
        double signed = SignedBounds.signed(bound, value);
        require(bound, domain.isInteger(variable) ? Math.ceil(signed) : signed);
    }

    @Override
    public void addFrom(Row row, Side side) {
        if (missing != null && row.size() > LONGEST_MINIMIZED_ROW) {
            decline();
        } else {
            rows.explain(row, side, deducedBound, deducedValue);
        }
    }

    @Override
    public void decline() {
        declined = true;
    }
}
