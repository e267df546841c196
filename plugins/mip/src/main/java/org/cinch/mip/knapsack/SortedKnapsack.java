package org.cinch.mip.knapsack;

import java.util.ArrayList;
import java.util.List;

/** Items by falling weight, so that propagation can stop at the first one that fits. */
final class SortedKnapsack {
    final int[] literals;
    final long[] weights;
    final long capacity;

    /** The tag that explains its deductions. */
    final int tag;

    SortedKnapsack(LiteralRow row, int tag) {
        List<Integer> order = new ArrayList<>();
        for (int position = 0; position < row.size(); position++) {
            order.add(position);
        }
        order.sort((first, second) -> Long.compare(row.weight(second), row.weight(first)));
        literals = new int[row.size()];
        weights = new long[row.size()];
        for (int rank = 0; rank < row.size(); rank++) {
            literals[rank] = row.literal(order.get(rank));
            weights[rank] = row.weight(order.get(rank));
        }
        capacity = row.capacity();
        this.tag = tag;
    }

    /** The weight of the item at a rank; past the last, nothing but a negative slack matters. */
    long weightAt(int rank) {
        return rank < weights.length ? weights[rank] : 0;
    }
}
