package org.cinch.mip.heuristic.candidate;

import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Indices in order of falling score. Scores are compared in single precision, and ties go to the lower index. */
public final class Ranking {
    /** The work of sorting, per index. */
    public static final long WORK_PER_INDEX = 16;

    /** The negated score's bits, made to sort as a signed number, then the index. */
    private final LongArrayList keys = new LongArrayList();

    private boolean sorted = true;

    public void clear() {
        keys.clear();
    }

    public void add(int index, double score) {
        int bits = Float.floatToIntBits((float) (0.0 - score));
        keys.add((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | index);
        sorted = false;
    }

    public int size() {
        return keys.size();
    }

    /** The index at a rank, the best at 0. */
    public int get(int rank) {
        if (!sorted) {
            keys.sortThis();
            sorted = true;
        }
        return (int) keys.get(rank);
    }
}
