package org.cinch.mip.tightening;

import org.cinch.mip.plugin.RowHandler;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.DistinctQueue;
import org.cinch.numerics.SparseMatrix;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each side's slack up to date, with infinite terms counted apart, and looks at a side only when its slack has
 * fallen below the largest span of a term (Harvey and Schimpf 2002). A short row is then summed afresh. A {@link
 * LongRow} works from the running slack for as long as its drift is certain to be negligible.
 */
final class IncrementalTightener implements BoundsTightener {
    private final TighteningTask task;
    private final Domain domain;
    private final Effort effort;
    private final RowScan scan;
    private final SparseMatrix usage;
    private final @Nullable LongRow[] longRows;
    private final Reversibles.Doubles slack;
    private final Reversibles.Doubles threshold;
    private final Reversibles.Ints infiniteCount;

    /** For a side of a long row: one more than the number of bound changes at its last fresh sum. */
    private final Reversibles.Ints summedAt;

    private final DistinctQueue pending = new DistinctQueue();

    IncrementalTightener(TighteningTask task) {
        this.task = task;
        Search search = task.search();
        domain = search.domain();
        effort = search.effort();
        scan = new RowScan(search, task.steps());
        int sides = 2 * task.rows().size();
        slack = search.reversibles().doubles(sides);
        threshold = search.reversibles().doubles(sides);
        infiniteCount = search.reversibles().ints(sides);
        summedAt = search.reversibles().ints(sides);
        longRows = new LongRow[task.rows().size()];
        Engines.Method method = search.settings().get(Engines.METHOD);
        for (int tag = 0; tag < sides; tag++) {
            int index = RowHandler.rowOf(tag);
            if (RowHandler.sideOf(tag) == Side.LOWER) {
                longRows[index] = LongRow.of(task.rows().get(index), method, task, scan);
            }
            LongRow longRow = longRows[index];
            if (longRow != null) {
                slack.set(tag, longRow.initialSlack(RowHandler.sideOf(tag)));
            }
            // Until its first scan, any change wakes a side; one that is only kept for its activity, none does.
            threshold.set(tag, task.hasSide(tag) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
            if (task.hasSide(tag)) {
                pending.add(tag);
            }
        }
        usage = task.usage(this::isMaintained);
    }

    @Override
    public boolean boundTightened(int variable, Side side, double oldBound, double newBound) {
        int bound = 2 * variable + side.ordinal();
        boolean wasInfinite = Double.isInfinite(oldBound);
        double step = side.sign() * (wasInfinite ? newBound : newBound - oldBound);
        for (int entry = usage.start(bound), end = usage.end(bound); entry < end; entry++) {
            int tag = usage.index(entry);
            double left = slack.get(tag) - usage.value(entry) * step;
            slack.set(tag, left);
            int infinite = infiniteCount.get(tag);
            if (wasInfinite) {
                infiniteCount.set(tag, --infinite);
            }
            if (infinite <= 1 && left < threshold.get(tag)) {
                pending.add(tag);
            }
        }
        effort.charge(2L * usage.size(bound));
        return !pending.isEmpty();
    }

    @Override
    public void backtracked() {
        pending.clear();
    }

    @Override
    public boolean round() {
        for (int left = pending.size(); left > 0 && !domain.isFailed(); left--) {
            int tag = pending.remove();
            LongRow longRow = longRows[RowHandler.rowOf(tag)];
            if (longRow == null || !shortcut(longRow, tag)) {
                scan(tag, longRow != null);
            }
        }
        return !pending.isEmpty();
    }

    /** A failure is always confirmed by a fresh sum. */
    private boolean shortcut(LongRow row, int tag) {
        double drift = row.drift(domain.changeCount() - summedAt.get(tag) + 1);
        if (!row.tolerates(drift) || slack.get(tag) < -drift) {
            return false;
        }
        Side side = RowHandler.sideOf(tag);
        // One side's slack tells how far the activity can overshoot the other.
        double excess = isMaintained(tag ^ 1) ? row.excess(slack.get(tag ^ 1)) : Double.POSITIVE_INFINITY;
        threshold.set(tag, row.propagate(side, Math.max(slack.get(tag), 0) + drift, excess, tag) - drift);
        return true;
    }

    private void scan(int tag, boolean isLong) {
        scan.propagate(task.rows().get(RowHandler.rowOf(tag)), RowHandler.sideOf(tag), task.reason(), tag);
        if (scan.slack() != slack.get(tag)) {
            slack.set(tag, scan.slack());
        }
        threshold.set(tag, scan.threshold());
        if (scan.infiniteCount() != infiniteCount.get(tag)) {
            infiniteCount.set(tag, scan.infiniteCount());
        }
        if (isLong) {
            summedAt.set(tag, domain.changeCount() + 1);
        }
    }

    private boolean isMaintained(int tag) {
        LongRow longRow = longRows[RowHandler.rowOf(tag)];
        return task.hasSide(tag) || (longRow != null && longRow.wantsBothActivities());
    }
}
