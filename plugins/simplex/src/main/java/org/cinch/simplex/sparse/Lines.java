package org.cinch.simplex.sparse;

import java.util.Arrays;
import org.cinch.numerics.CompensatedSum;

/**
 * The rows or columns of a sparse matrix, packed end to end. Line {@code k} has the entries from {@code start[k]} up to
 * {@code start[k + 1]}. Entries added after the last line form an open line, which counts once it is closed.
 *
 * <p>The arrays grow here, since the solves and the pricing loop over them directly, which no list allows.
 */
public final class Lines {
    public int[] start = new int[1];
    public int[] index = new int[0];
    public double[] value = new double[0];
    private int count;
    private int size;

    /** No lines. */
    public Lines() {}

    /** The number of closed lines. */
    public int count() {
        return count;
    }

    /** The number of entries in closed lines. */
    public int entries() {
        return start[count];
    }

    /** The number of entries in a line. */
    public int length(int line) {
        return start[line + 1] - start[line];
    }

    /** Appends an entry to the open line. */
    public void add(int at, double coefficient) {
        if (size == index.length) {
            reserve(size + 1);
        }
        index[size] = at;
        value[size++] = coefficient;
    }

    /** Appends to the open line the elements of a dense vector at the first indices of a list. */
    public void addAll(double[] dense, int[] list, int length) {
        reserve(size + length);
        int[] indices = index;
        double[] values = value;
        for (int place = 0, entry = size; place < length; place++) {
            indices[entry + place] = list[place];
            values[entry + place] = dense[list[place]];
        }
        size += length;
    }

    /** Closes the open line. */
    public void close() {
        if (count + 1 == start.length) {
            start = Arrays.copyOf(start, 2 * start.length + 8);
        }
        start[++count] = size;
    }

    /** Keeps only the first lines, with nothing in the open one. */
    public void truncate(int lines) {
        count = lines;
        size = start[lines];
    }

    /** Appends a line of another matrix to the open line. */
    public void addAll(Lines source, int line) {
        int from = source.start[line];
        int length = source.length(line);
        reserve(size + length);
        System.arraycopy(source.index, from, index, size, length);
        System.arraycopy(source.value, from, value, size, length);
        size += length;
    }

    /** Becomes the transpose of a matrix whose indices are below the width. */
    public void transpose(Lines source, int width) {
        layOutTranspose(source, width);
        // The cursor of line k lives in start[k + 1], where it ends up as the start of the next line.
        System.arraycopy(start, 0, start, 1, width);
        for (int line = 0; line < source.count; line++) {
            distribute(source, line);
        }
    }

    /** As {@link #transpose}, but leaves it to the caller to fill in the entries. */
    public void layOutTranspose(Lines source, int width) {
        if (start.length < width + 2) {
            start = new int[width + width / 4 + 2];
        }
        count = width;
        size = source.entries();
        reserve(size);
        Arrays.fill(start, 0, width + 1, 0);
        for (int entry = 0; entry < size; entry++) {
            start[source.index[entry] + 1]++;
        }
        for (int line = 1; line <= width; line++) {
            start[line] += start[line - 1];
        }
    }

    private void distribute(Lines source, int line) {
        for (int entry = source.start[line], end = source.start[line + 1]; entry < end; entry++) {
            int target = start[source.index[entry] + 1]++;
            index[target] = line;
            value[target] = source.value[entry];
        }
    }

    /** The product of a line with a dense vector. */
    public double dot(int line, double[] dense) {
        double sum = 0;
        for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
            sum += value[entry] * dense[index[entry]];
        }
        return sum;
    }

    /** As {@link #dot}, in twice the precision. */
    public double preciseDot(int line, double[] dense) {
        CompensatedSum sum = new CompensatedSum();
        for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
            double product = value[entry] * dense[index[entry]];
            sum.add(product);
            sum.add(Math.fma(value[entry], dense[index[entry]], -product));
        }
        return sum.value();
    }

    /** The sum of the magnitudes of a line's entries. */
    public double absoluteSum(int line) {
        double sum = 0;
        for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
            sum += Math.abs(value[entry]);
        }
        return sum;
    }

    /** The sum of the magnitudes of the terms of {@link #dot}, which bounds its rounding error. */
    public double absoluteDot(int line, double[] dense) {
        double sum = 0;
        for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
            sum += Math.abs(value[entry] * dense[index[entry]]);
        }
        return sum;
    }

    /** Adds a multiple of a line to a dense vector, and returns the line's length. */
    public int addTo(int line, double multiple, double[] dense) {
        int from = start[line];
        int end = start[line + 1];
        for (int entry = from; entry < end; entry++) {
            dense[index[entry]] += multiple * value[entry];
        }
        return end - from;
    }

    /** Adds the first lines of a list, each times its multiple, to a dense vector, and returns their total length. */
    public int addTo(int[] lines, int length, double[] multiples, double[] dense) {
        int visits = 0;
        for (int place = 0; place < length; place++) {
            int line = lines[place];
            double multiple = multiples[line];
            for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
                dense[index[entry]] += multiple * value[entry];
            }
            visits += length(line);
        }
        return visits;
    }

    /** As {@link #addTo(int, double, double[])}, and sets the bit of each index touched. */
    public int addTo(int line, double multiple, double[] dense, long[] marks) {
        int from = start[line];
        int end = start[line + 1];
        for (int entry = from; entry < end; entry++) {
            int at = index[entry];
            dense[at] += multiple * value[entry];
            marks[at >> 6] |= 1L << at;
        }
        return end - from;
    }

    /** Adds a multiple of a line to an indexed vector, and returns the line's length. */
    public int addTo(int line, double multiple, IndexedVector vector) {
        int from = start[line];
        int end = start[line + 1];
        for (int entry = from; entry < end; entry++) {
            vector.add(index[entry], multiple * value[entry]);
        }
        return end - from;
    }

    private void reserve(int capacity) {
        if (capacity > index.length) {
            index = Arrays.copyOf(index, capacity + capacity / 2 + 16);
            value = Arrays.copyOf(value, index.length);
        }
    }
}
