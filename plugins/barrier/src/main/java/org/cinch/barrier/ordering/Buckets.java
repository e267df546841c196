package org.cinch.barrier.ordering;

import java.util.Arrays;

/** A priority queue of nodes with small whole keys. Of those with the least key, the latest comes first. */
final class Buckets {
    static final int NONE = -1;

    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private final int[] keyOf;
    private int least;

    /** For nodes below a number, and keys up to it. */
    Buckets(int nodes) {
        head = new int[nodes + 1];
        next = new int[nodes];
        previous = new int[nodes];
        keyOf = new int[nodes];
        Arrays.fill(head, NONE);
        Arrays.fill(keyOf, NONE);
    }

    void add(int node, int key) {
        int first = head[key];
        next[node] = first;
        previous[node] = NONE;
        if (first != NONE) {
            previous[first] = node;
        }
        head[key] = node;
        keyOf[node] = key;
        least = Math.min(least, key);
    }

    /** Removes a node if it is there. */
    void remove(int node) {
        if (keyOf[node] == NONE) {
            return;
        }
        if (previous[node] == NONE) {
            head[keyOf[node]] = next[node];
        } else {
            next[previous[node]] = next[node];
        }
        if (next[node] != NONE) {
            previous[next[node]] = previous[node];
        }
        keyOf[node] = NONE;
    }

    /** A node of least key, or {@link #NONE}. */
    int first() {
        while (least < head.length && head[least] == NONE) {
            least++;
        }
        return least < head.length ? head[least] : NONE;
    }
}
