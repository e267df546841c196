package org.cinch.mip.tightening;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.Row;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Visits the terms by falling initial span, and stops early in two ways (Harvey and Schimpf 2002, 3.4 and 4.3). */
final class SortedRow extends LongRow {
    private final int[] order;
    private final double[] initialSpans;
    private final boolean wantsEntailment;

    /** The terms before this rank are all fixed. */
    private final Reversibles.Ints firstOpen;

    SortedRow(Row row, TighteningTask task, RowScan scan, boolean wantsEntailment) {
        super(row, task, scan);
        this.wantsEntailment = wantsEntailment;
        firstOpen = task.search().reversibles().ints(1);
        IntArrayList positions =
                IntArrayList.newListWith(IntStream.range(0, row.size()).toArray());
        order = positions
                .sortThis((first, second) -> Double.compare(span(second), span(first)))
                .toArray();
        initialSpans = new double[order.length];
        Arrays.setAll(initialSpans, rank -> span(order[rank]));
    }

    @Override
    boolean wantsBothActivities() {
        return wantsEntailment;
    }

    @Override
    double propagate(Side side, double slack, double excess, int tag) {
        int first = firstOpen.get(0);
        int open = first;
        int rank = first;
        double unexplained = excess;
        double threshold = 0;
        // All spans add up to the slack plus the excess. Once those seen cover the excess, no other exceeds the slack.
        for (; rank < order.length && initialSpans[rank] > slack && unexplained > 0; rank++) {
            double span = span(order[rank]);
            unexplained -= span;
            threshold = Math.max(threshold, span > slack ? limit(order[rank], side, slack, tag) : span);
            if (open == rank && domain.isFixed(row.column(order[rank]))) {
                open++;
            }
        }
        effort.charge(2L * (rank - first));
        if (open > first) {
            firstOpen.set(0, open);
        }
        return rank < order.length ? Math.max(threshold, Math.min(initialSpans[rank], slack)) : threshold;
    }
}
