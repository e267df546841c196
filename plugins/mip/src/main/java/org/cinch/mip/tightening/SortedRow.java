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

    /** The terms that have more than two values come first. They are tightened again and again, and seldom fixed. */
    private final int wideCount;

    /** The two-valued terms before this rank are all fixed. */
    private final Reversibles.Ints firstOpen;

    SortedRow(Row row, TighteningTask task, RowScan scan, boolean wantsEntailment) {
        super(row, task, scan);
        this.wantsEntailment = wantsEntailment;
        firstOpen = task.search().reversibles().ints(1);
        IntArrayList positions =
                IntArrayList.newListWith(IntStream.range(0, row.size()).toArray());
        order = positions
                .sortThis((first, second) -> isWide(first) == isWide(second)
                        ? Double.compare(span(second), span(first))
                        : Boolean.compare(isWide(second), isWide(first)))
                .toArray();
        initialSpans = new double[order.length];
        Arrays.setAll(initialSpans, rank -> span(order[rank]));
        wideCount = positions.count(this::isWide);
    }

    @Override
    boolean wantsBothActivities() {
        return wantsEntailment;
    }

    @Override
    double propagate(Side side, double slack, double excess, int tag) {
        double unexplained = excess;
        double threshold = 0;
        int wide = 0;
        for (; wide < wideCount && initialSpans[wide] > slack && unexplained > 0; wide++) {
            double span = span(order[wide]);
            unexplained -= span;
            threshold = Math.max(threshold, span > slack ? limit(order[wide], side, slack, tag) : span);
        }
        threshold = wide < wideCount ? Math.max(threshold, Math.min(initialSpans[wide], slack)) : threshold;
        int first = Math.max(wideCount, firstOpen.get(0));
        int open = first;
        int rank = first;
        // All spans add up to the slack plus the excess. Once those seen cover the excess, no other exceeds the slack.
        for (; rank < order.length && initialSpans[rank] > slack && unexplained > 0; rank++) {
            double span = span(order[rank]);
            unexplained -= span;
            threshold = Math.max(threshold, span > slack ? limit(order[rank], side, slack, tag) : span);
            if (open == rank && domain.isFixed(row.column(order[rank]))) {
                open++;
            }
        }
        effort.charge(2L * (wide + rank - first));
        if (open > first) {
            firstOpen.set(0, open);
        }
        return rank < order.length ? Math.max(threshold, Math.min(initialSpans[rank], slack)) : threshold;
    }

    private boolean isWide(int position) {
        int variable = row.column(position);
        return !domain.isInteger(variable) || domain.upper(variable) - domain.lower(variable) > 1;
    }
}
