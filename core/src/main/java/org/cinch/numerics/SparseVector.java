package org.cinch.numerics;

/** A reusable accumulator: dense values, with a list of the indices touched since it was last cleared. */
public final class SparseVector {
    private final double[] values;
    private final boolean[] listed;
    private final int[] indices;
    private int size;

    /** A zero vector with indices below the dimension. */
    public SparseVector(int dimension) {
        values = new double[dimension];
        listed = new boolean[dimension];
        indices = new int[dimension];
    }

    /** One more than the largest index allowed. */
    public int dimension() {
        return values.length;
    }

    /** The number of listed entries, some of which may have cancelled to zero. */
    public int size() {
        return size;
    }

    /** The index of the listed entry at a position below {@link #size()}. */
    public int index(int position) {
        return indices[position];
    }

    /** The value at an index. */
    public double get(int index) {
        return values[index];
    }

    /** Replaces the value at an index. */
    public void set(int index, double value) {
        list(index);
        values[index] = value;
    }

    /** Adds to the value at an index. */
    public void add(int index, double value) {
        list(index);
        values[index] += value;
    }

    /** Zeroes and unlists the entries whose magnitude is at most the threshold; the rest keep their order. */
    public void drop(double threshold) {
        int kept = 0;
        for (int position = 0; position < size; position++) {
            int index = indices[position];
            if (Math.abs(values[index]) > threshold) {
                indices[kept++] = index;
            } else {
                values[index] = 0;
                listed[index] = false;
            }
        }
        size = kept;
    }

    /** Zeroes the vector, in time proportional to its size. */
    public void clear() {
        drop(Double.POSITIVE_INFINITY);
    }

    private void list(int index) {
        if (!listed[index]) {
            listed[index] = true;
            indices[size++] = index;
        }
    }
}
