package org.cinch.mip.cut.lp;

import java.util.Arrays;

/** Orders non-negative items by ascending key, without allocating. Keys count to single precision, ties by item. */
public final class Ranking {
    private long[] entries = new long[16];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(int item, double key) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        int bits = Float.floatToIntBits((float) key);
        int ordered = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
        entries[size++] = (long) ordered << Integer.SIZE | item;
    }

    public void sort() {
        Arrays.sort(entries, 0, size);
    }

    public int size() {
        return size;
    }

    public int item(int rank) {
        return (int) entries[rank];
    }
}
