package org.cinch.mip.cut.flow;

import java.util.Arrays;

/** A partition of some indices, whose sets can be merged. */
final class DisjointSets {
    private final int[] parents;

    DisjointSets(int size) {
        parents = new int[size];
        Arrays.setAll(parents, index -> index);
    }

    /** Makes an index a set of its own. That has to be done to its whole set. */
    void isolate(int index) {
        parents[index] = index;
    }

    /** The index that stands for an index's set. */
    int find(int index) {
        int current = index;
        while (parents[current] != current) {
            parents[current] = parents[parents[current]];
            current = parents[current];
        }
        return current;
    }

    /** Merges the second index's set into the first's. */
    void merge(int first, int second) {
        parents[find(second)] = find(first);
    }
}
