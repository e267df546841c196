package org.cinch.numerics;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** A first-in, first-out queue of small numbers that holds each at most once, as a list linked through one vector. */
public final class DistinctQueue {
    private static final int ABSENT = 0;
    private static final int LAST = -1;

    /** For a queued item, its successor plus one. */
    private final IntArrayList links = new IntArrayList();

    private int head = LAST;
    private int tail = LAST;
    private int size;

    /** An empty queue. */
    public DistinctQueue() {}

    /** Queues an item, unless it is queued already. */
    public void add(int item) {
        if (item >= links.size()) {
            links.addAll(new int[Math.max(item + 1 - links.size(), links.size() / 2)]);
        }
        if (links.get(item) == ABSENT) {
            links.set(item, LAST);
            if (head == LAST) {
                head = item;
            } else {
                links.set(tail, item + 1);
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
        head = links.get(item) == LAST ? LAST : links.get(item) - 1;
        links.set(item, ABSENT);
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
