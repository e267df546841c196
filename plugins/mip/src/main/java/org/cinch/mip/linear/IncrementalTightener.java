package org.cinch.mip.linear;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.row.RowHandler;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.DistinctQueue;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;

/**
 * Keeps each side's slack up to date, with infinite terms counted apart, and scans a side only when its slack has
 * fallen below the largest span of a term. The running slack only decides when to look, so its drift is harmless.
 */
final class IncrementalTightener implements BoundsTightener {
    /** After this many scans the other plugins, and the time limit, get a turn. */
    private static final int SCANS_PER_TURN = 4096;

    private final List<Row> rows;
    private final Reason reason;
    private final Domain domain;
    private final Effort effort;
    private final RowScan scan;

    /** For each variable's lower, then upper bound: the tags of the sides whose slack it uses up, and at what rate. */
    private final SparseMatrix usage;

    private final Reversibles.Doubles slack;
    private final Reversibles.Doubles threshold;
    private final Reversibles.Ints infiniteCount;
    private final DistinctQueue pending = new DistinctQueue();

    IncrementalTightener(Search search, List<Row> rows, Reason reason) {
        this.rows = rows;
        this.reason = reason;
        domain = search.domain();
        effort = search.effort();
        scan = new RowScan(search);
        slack = search.reversibles().doubles(2 * rows.size());
        threshold = search.reversibles().doubles(2 * rows.size());
        infiniteCount = search.reversibles().ints(2 * rows.size());
        List<Row> sides = new ArrayList<>();
        for (int tag = 0; tag < 2 * rows.size(); tag++) {
            Row row = rows.get(RowHandler.rowOf(tag));
            boolean present = RowHandler.hasSide(row, RowHandler.sideOf(tag));
            sides.add(byBound(row, RowHandler.sideOf(tag), present ? row.size() : 0));
            if (present) {
                // Until its first scan, any change wakes it.
                threshold.set(tag, Double.POSITIVE_INFINITY);
                pending.add(tag);
            }
        }
        usage = SparseMatrix.ofRows(sides, 2 * domain.size()).transposed();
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
    public boolean tighten() {
        for (int scans = 0; scans < SCANS_PER_TURN && !pending.isEmpty() && !domain.isFailed(); scans++) {
            int tag = pending.remove();
            scan.propagate(rows.get(RowHandler.rowOf(tag)), RowHandler.sideOf(tag), reason, tag);
            slack.set(tag, scan.slack());
            threshold.set(tag, scan.threshold());
            if (scan.infiniteCount() != infiniteCount.get(tag)) {
                infiniteCount.set(tag, scan.infiniteCount());
            }
        }
        return pending.isEmpty();
    }

    /** The first terms of a side, by the bound at which each is least and with positive weights. */
    private static Row byBound(Row row, Side side, int size) {
        int[] bounds = new int[size];
        double[] weights = new double[size];
        for (int position = 0; position < size; position++) {
            double coefficient = -side.sign() * row.coefficient(position);
            bounds[position] =
                    2 * row.column(position) + Side.minimizing(coefficient).ordinal();
            weights[position] = Math.abs(coefficient);
        }
        return Row.of(0, bounds, weights, 0);
    }
}
