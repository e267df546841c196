package org.cinch.simplex.sparse;

/** Dense values with a list of the indices of exactly those that are not zero. */
public final class IndexedVector {
    /** Stands for a sum that cancelled, so that its index is not listed twice. */
    private static final double CANCELLED = 1e-100;

    public double[] value = new double[0];
    public int[] index = new int[0];
    public int size;

    /** A vector with no room yet. */
    public IndexedVector() {}

    /** Becomes zero, with room for the dimension. */
    public void reset(int dimension) {
        clear();
        if (value.length < dimension) {
            value = new double[dimension + dimension / 4];
            index = new int[value.length + 1];
        }
    }

    /** Becomes zero. */
    public void clear() {
        if (8L * size > value.length) {
            Zeros.fill(value, 0, value.length);
        } else {
            for (int entry = 0; entry < size; entry++) {
                value[index[entry]] = 0;
            }
        }
        size = 0;
    }

    /** Sets a value that was zero to one that is not. */
    public void put(int at, double nonzero) {
        value[at] = nonzero;
        index[size++] = at;
    }

    /** Adds to a value. */
    public void add(int at, double term) {
        double old = value[at];
        if (old == 0) {
            index[size++] = at;
        }
        double sum = old + term;
        value[at] = sum == 0 ? CANCELLED : sum;
    }

    /** The sum of the squares. */
    public double squaredNorm() {
        double sum = 0;
        for (int entry = 0; entry < size; entry++) {
            double element = value[index[entry]];
            sum += element * element;
        }
        return sum;
    }

    /** The largest magnitude. */
    public double maxNorm() {
        double largest = 0;
        for (int entry = 0; entry < size; entry++) {
            largest = Math.max(largest, Math.abs(value[index[entry]]));
        }
        return largest;
    }
}
