package org.cinch.cp.resource;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Keeps tasks in the order of a key that changes little between calls, which suits sorting by insertion. Ties go by
 * number, so that the order does not depend on the past.
 */
final class TaskOrder {
    /** Beyond this many moves for each task, a general sort is faster. */
    private static final long MOVES_PER_TASK = 16;

    private final double[] keys;
    private final int[] order;

    TaskOrder(double[] keys) {
        this.keys = keys;
        order = new int[keys.length];
        Arrays.setAll(order, task -> task);
    }

    /** The tasks by rising key. The array must not be changed. */
    int[] sorted() {
        long movesLeft = MOVES_PER_TASK * order.length;
        for (int next = 1; next < order.length && movesLeft >= 0; next++) {
            int task = order[next];
            int position = next;
            for (; position > 0 && precedes(task, order[position - 1]); position--) {
                order[position] = order[position - 1];
            }
            order[position] = task;
            movesLeft -= next - position;
        }
        if (movesLeft < 0) {
            IntArrayList.wrapCopy(order)
                    .sortThis((first, second) -> first == second ? 0 : precedes(first, second) ? -1 : 1)
                    .toArray(order);
        }
        return order;
    }

    private boolean precedes(int first, int second) {
        return keys[first] < keys[second] || (keys[first] == keys[second] && first < second);
    }
}
