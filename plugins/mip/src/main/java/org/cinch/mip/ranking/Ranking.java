package org.cinch.mip.ranking;

import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Indices by falling score or by rising cost. Those are compared in single precision; ties go to the lower index. */
public final class Ranking {
    /** The work of sorting, per index. */
    public static final long WORK_PER_INDEX = 16;

    /** The cost's bits, made to sort as a signed number, then the index. */
    private final LongArrayList keys = new LongArrayList();

    private boolean sorted = true;

    public void clear() {
        keys.clear();
    }

    /** The highest score comes first. */
    public void add(int index, double score) {
        addByCost(index, 0.0 - score);
    }

    /** The least cost comes first. */
    public void addByCost(int index, double cost) {
        int bits = Float.floatToIntBits((float) cost);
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
