package org.cinch.mip.tightening;

import org.cinch.mip.plugin.RowHandler;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.search.Effort;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms of a row whose span exceeds its slack, without visiting the others. A term's span is the same for
 * both sides, so they share the order or the heap.
 */
abstract sealed class LongRow permits SortedRow, HeapRow {
    /** A shorter row is scanned as fast as it is searched. */
    private static final int LEAST_LENGTH = 32;

    private static final double MOST_WIDE_SHARE = 0.25;
    private static final double MOST_DRIFT = 1e-8;
    private static final double LARGEST_EXACT = 1e15;

    final Row row;
    final Domain domain;
    final Effort effort;
    private final TighteningTask task;
    private final RowScan scan;

    /** The most by which one update can be off; zero where all numbers are whole. */
    private final double errorPerUpdate;

    LongRow(Row row, TighteningTask task, RowScan scan) {
        this.row = row;
        this.task = task;
        this.scan = scan;
        domain = task.search().domain();
        effort = task.search().effort();
        double magnitude = Math.abs(capacity(Side.LOWER)) + Math.abs(capacity(Side.UPPER));
        boolean whole = capacity(Side.LOWER) % 1 == 0 && capacity(Side.UPPER) % 1 == 0;
        for (int position = 0; position < row.size(); position++) {
            int variable = row.column(position);
            double reach = Math.max(Math.abs(domain.lower(variable)), Math.abs(domain.upper(variable)));
            magnitude += Math.abs(row.coefficient(position)) * reach;
            whole &= domain.isInteger(variable) && row.coefficient(position) % 1 == 0;
        }
        errorPerUpdate = whole && magnitude < LARGEST_EXACT ? 0 : Math.ulp(magnitude);
    }

    /** The row prepared for a method, or null if it is to be scanned. Only a row with finite bounds can be searched. */
    static @Nullable LongRow of(Row row, Engines.Method method, TighteningTask task, RowScan scan) {
        if (method == Engines.Method.SCAN || (method == Engines.Method.AUTO && row.size() < LEAST_LENGTH)) {
            return null;
        }
        Domain domain = task.search().domain();
        int wide = 0;
        boolean isInteger = true;
        for (int position = 0; position < row.size(); position++) {
            int variable = row.column(position);
            double range = domain.upper(variable) - domain.lower(variable);
            if (!Double.isFinite(range)) {
                return null;
            }
            isInteger &= domain.isInteger(variable);
            wide += range > 1 ? 1 : 0;
        }
        // The span of a two-valued term is the initial one or none, so the initial order is never out of date.
        // Wider terms are tightened again and again, and among many no search has measured better than a scan.
        if (method == Engines.Method.AUTO && !(isInteger && wide <= MOST_WIDE_SHARE * row.size())) {
            return null;
        }
        return method == Engines.Method.HEAP
                ? new HeapRow(row, task, scan)
                : new SortedRow(row, task, scan, method == Engines.Method.ENTAILED);
    }

    /**
     * Tightens every term whose span exceeds the slack.
     *
     * @param excess how far the greatest activity lies beyond the side, or infinity if that is not known
     * @return a slack down to which nothing more can be deduced
     */
    abstract double propagate(Side side, double slack, double excess, int tag);

    /** Whether the activity should be maintained for a side that the row does not have. */
    boolean wantsBothActivities() {
        return false;
    }

    /** A side that is missing counts as zero. */
    final double initialSlack(Side side) {
        CompensatedSum slack = new CompensatedSum();
        slack.add(capacity(side));
        for (int position = 0; position < row.size(); position++) {
            double coefficient = -side.sign() * row.coefficient(position);
            slack.add(-coefficient * domain.bound(row.column(position), Side.minimizing(coefficient)));
        }
        return slack.value();
    }

    final double excess(double otherSlack) {
        return otherSlack - capacity(Side.LOWER) - capacity(Side.UPPER);
    }

    final double drift(int updates) {
        return row.roundingError() + errorPerUpdate * (updates + 1);
    }

    final boolean tolerates(double drift) {
        return drift <= MOST_DRIFT;
    }

    final double span(int position) {
        int variable = row.column(position);
        return Math.abs(row.coefficient(position)) * (domain.upper(variable) - domain.lower(variable));
    }

    /** Lets a term grow by no more than the slack, and returns the slack below which that is worth doing again. */
    final double limit(int position, Side side, double slack, int tag) {
        return scan.limitTerm(
                row.column(position), -side.sign() * row.coefficient(position), slack, task.reason(), tag);
    }

    private double capacity(Side side) {
        return !RowHandler.hasSide(row, side) ? 0 : side == Side.UPPER ? row.upper() : -row.lower();
    }
}
