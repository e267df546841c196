package org.cinch.numerics;

import java.util.Arrays;

/** A first-in, first-out queue of small numbers that holds each at most once, as a list linked through one array. */
public final class DistinctQueue {
    private static final int ABSENT = 0;
    private static final int LAST = -1;

    /** For a queued item, its successor plus one. */
    private int[] links = new int[16];

    private int head = LAST;
    private int tail = LAST;
    private int size;

    /** An empty queue. */
    public DistinctQueue() {}

    /** Queues an item, unless it is queued already. */
    public void add(int item) {
        if (item >= links.length) {
            links = Arrays.copyOf(links, Math.max(item + 1, 2 * links.length));
        }
        if (links[item] == ABSENT) {
            links[item] = LAST;
            if (head == LAST) {
                head = item;
            } else {
                links[tail] = item + 1;
            }
            tail = item;
            size++;
        }
    }

    /** The number of items queued. */
    public int size() {
        return size;
    }

    /** Whether no item is queued. */
    public boolean isEmpty() {
        return head == LAST;
    }

    /** Removes the item that has waited longest. */
    public int remove() {
        int item = head;
        head = links[item] == LAST ? LAST : links[item] - 1;
        links[item] = ABSENT;
        size--;
        return item;
    }

    /** Removes all items. */
    public void clear() {
        while (!isEmpty()) {
            remove();
        }
    }
}
