package org.cinch.mip.tightening;

import org.cinch.mip.row.RowScan;
import org.cinch.numerics.Row;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;

/**
 * Keeps the terms' spans in a tournament tree, a heap whose entries never move and which backtracking can therefore
 * restore (Harvey and Schimpf 2002, 3.2). An entry is corrected only when it seems to exceed the slack.
 */
final class HeapRow extends LongRow {
    /** Node 1 is the root, and the leaves are the nodes from the row's length up. */
    private final Reversibles.Doubles largest;

    HeapRow(Row row, TighteningTask task, RowScan scan) {
        super(row, task, scan);
        int size = row.size();
        largest = task.search().reversibles().doubles(2 * size + 2);
        for (int node = 2 * size - 1; node > 0; node--) {
            largest.set(
                    node,
                    node >= size ? span(node - size) : Math.max(largest.get(2 * node), largest.get(2 * node + 1)));
        }
    }

    @Override
    double propagate(Side side, double slack, double excess, int tag) {
        return excess <= 0 ? slack : visit(1, side, slack, tag);
    }

    private double visit(int node, Side side, double slack, int tag) {
        double known = largest.get(node);
        if (known <= slack) {
            return known;
        }
        effort.charge(2);
        double corrected;
        if (node < row.size()) {
            corrected = Math.max(visit(2 * node, side, slack, tag), visit(2 * node + 1, side, slack, tag));
        } else {
            int position = node - row.size();
            corrected = span(position) > slack ? limit(position, side, slack, tag) : span(position);
        }
        if (corrected < known) {
            largest.set(node, corrected);
        }
        return corrected;
    }
}
