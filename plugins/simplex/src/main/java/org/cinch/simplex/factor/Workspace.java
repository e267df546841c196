package org.cinch.simplex.factor;

import static org.cinch.simplex.factor.Factor.NEGLIGIBLE;

import java.util.Arrays;
import org.cinch.simplex.sparse.Branchless;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Lines;
import org.cinch.simplex.sparse.Zeros;

/**
 * A vector in the middle of a solve, indexed by slot. From some slot on it is treated as dense; below that, a bit marks
 * each slot that may not be zero. It is all zero between solves.
 *
 * <p>The two kinds of loop have methods of their own. A loop that had not run when its method was profiled is compiled
 * as a cold one, with no inlining.
 */
final class Workspace {
    private static final int NOWHERE = Integer.MAX_VALUE;
    private static final int SAMPLE_STRIDE = 8;

    double[] values = new double[0];
    long[] marks = new long[0];
    int denseFrom;

    private int slots;

    /** A list of slots, and their values. */
    private int[] nonzeros = new int[0];

    private double[] packed = new double[0];

    /** The factors of a solution that needs none. */
    double[] ones = new double[0];

    void resize(int capacity) {
        if (values.length < capacity) {
            values = new double[capacity];
            nonzeros = new int[capacity + 1];
            packed = new double[capacity + 1];
            ones = new double[capacity];
            Arrays.fill(ones, 1);
            marks = new long[(capacity >> 6) + 1];
        }
    }

    /** Starts a solve, which takes all slots of the factor's kernel and updates as dense, or none. */
    void load(IndexedVector vector, int[] slotOf, Factor factor, boolean dense) {
        slots = factor.slots();
        denseFrom = dense ? factor.units : NOWHERE;
        int[] index = vector.index;
        double[] value = vector.value;
        for (int entry = 0, size = vector.size; entry < size; entry++) {
            int slot = slotOf[index[entry]];
            values[slot] = value[index[entry]];
            if (slot < denseFrom) {
                marks[slot >> 6] |= 1L << slot;
            }
        }
    }

    boolean isSparse() {
        return denseFrom == NOWHERE;
    }

    void mark(int slot) {
        marks[slot >> 6] |= 1L << slot;
    }

    /** The first marked slot from one on, or -1. */
    int nextMarked(int from) {
        long bits = marks[from >> 6] & (-1L << from);
        if (bits != 0) {
            return (from & -64) + Long.numberOfTrailingZeros(bits);
        }
        int word = nextMarkedWord((from >> 6) + 1, slots);
        return word << 6 < slots ? (word << 6) + Long.numberOfTrailingZeros(marks[word]) : -1;
    }

    /** The last slot below one that may not be zero; some slot below the lowest if there is none down to that. */
    int previousCandidate(int end, int lowest) {
        if (!isSparse() || end <= lowest) {
            return end - 1;
        }
        int word = (end - 1) >> 6;
        long bits = marks[word] & (-1L >>> -end);
        while (bits == 0 && word << 6 > lowest) {
            bits = marks[--word];
        }
        return (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
    }

    /** Subtracts a multiple of a line, which in a dense solve must lie in dense or marked slots. Returns the work. */
    int subtract(Lines lines, int line, double multiple) {
        if (Math.abs(multiple) <= NEGLIGIBLE) {
            return 0;
        }
        return isSparse() ? lines.addTo(line, -multiple, values, marks) : lines.addTo(line, -multiple, values) / 2;
    }

    /** Multiplies each slot by its factor. Those below the lowest are zero. */
    void scale(double[] factors, int lowest) {
        double[] work = values;
        int border = Math.min(denseFrom, slots);
        for (int word = nextMarkedWord(lowest >> 6, border);
                word << 6 < border;
                word = nextMarkedWord(word + 1, border)) {
            for (long bits = marksBelow(word, border); bits != 0; bits &= bits - 1) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                work[slot] *= factors[slot];
            }
        }
        for (int slot = Math.max(border, lowest), end = slots; slot < end; slot++) {
            work[slot] *= factors[slot];
        }
    }

    /** The first word from one on that has a mark, or one that lies past a slot. */
    private int nextMarkedWord(int from, int border) {
        long[] words = marks;
        int end = (border + 63) >> 6;
        for (int word = from; word < end; word++) {
            if (words[word] != 0) {
                return word;
            }
        }
        return end;
    }

    private long marksBelow(int word, int border) {
        return word == border >> 6 ? marks[word] & ~(-1L << border) : marks[word];
    }

    /** Makes the partial solution the open line of a file. The slots below the lowest are zero. */
    void record(Lines file, int lowest) {
        int border = Math.min(denseFrom, slots);
        int count = listMarked(lowest, border);
        if (border < slots) {
            count = listDense(Math.max(border, lowest), count);
        }
        file.truncate(file.count());
        file.addAll(values, nonzeros, count);
    }

    private int listMarked(int lowest, int border) {
        double[] work = values;
        int[] listed = nonzeros;
        int count = 0;
        for (int word = nextMarkedWord(lowest >> 6, border);
                word << 6 < border;
                word = nextMarkedWord(word + 1, border)) {
            for (long bits = marksBelow(word, border); bits != 0; bits &= bits - 1) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                listed[count] = slot;
                count += Branchless.isAbove(Math.abs(work[slot]), NEGLIGIBLE);
            }
        }
        return count;
    }

    /** Appends the nonzeros from a slot on to a list of some length, and returns its new length. */
    private int listDense(int from, int length) {
        double[] work = values;
        int[] listed = nonzeros;
        int count = length;
        for (int slot = from, end = slots; slot < end; slot++) {
            listed[count] = slot;
            count += Branchless.isAbove(Math.abs(work[slot]), NEGLIGIBLE);
        }
        return count;
    }

    /** Ends a solve by moving each slot times its factor to an empty vector. */
    void unload(IndexedVector result, int[] indexOfSlot, double[] factors) {
        int border = Math.min(denseFrom, slots);
        int count = takeMarked(factors, border);
        if (border < slots) {
            count = takeDense(factors, border, count);
        }
        Arrays.fill(marks, border >> 6, (slots >> 6) + 1, 0);
        scatter(count, result, indexOfSlot);
    }

    private int takeMarked(double[] factors, int border) {
        double[] work = values;
        int[] listed = nonzeros;
        double[] solution = packed;
        int count = 0;
        for (int word = nextMarkedWord(0, border); word << 6 < border; word = nextMarkedWord(word + 1, border)) {
            for (long bits = marksBelow(word, border); bits != 0; bits &= bits - 1) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                double element = work[slot] * factors[slot];
                work[slot] = 0;
                listed[count] = slot;
                solution[count] = element;
                count += Branchless.isAbove(Math.abs(element), NEGLIGIBLE);
            }
            marks[word] = 0;
        }
        return count;
    }

    private int takeDense(double[] factors, int from, int length) {
        double[] work = values;
        int[] listed = nonzeros;
        double[] solution = packed;
        int count = length;
        for (int slot = from, end = slots; slot < end; slot++) {
            double element = work[slot] * factors[slot];
            listed[count] = slot;
            solution[count] = element;
            count += Branchless.isAbove(Math.abs(element), NEGLIGIBLE);
        }
        Zeros.fill(work, from, slots);
        return count;
    }

    private void scatter(int count, IndexedVector result, int[] indexOfSlot) {
        int[] listed = nonzeros;
        double[] solution = packed;
        int[] index = result.index;
        double[] value = result.value;
        for (int entry = 0; entry < count; entry++) {
            int at = indexOfSlot[listed[entry]];
            index[entry] = at;
            value[at] = solution[entry];
        }
        result.size = count;
    }

    /** The work of the passes over the vector in one solve. */
    int passWork() {
        return (slots >> 5) + (isSparse() ? 0 : slots - denseFrom);
    }

    /** Ends a solve, and returns its number of nonzeros; where it is dense, as a sample suggests. */
    int clear() {
        int border = Math.min(denseFrom, slots);
        int count = clearMarked(border) + (border < slots ? clearDense(border) : 0);
        Arrays.fill(marks, border >> 6, (slots >> 6) + 1, 0);
        return count;
    }

    private int clearMarked(int border) {
        double[] work = values;
        int count = 0;
        for (int word = nextMarkedWord(0, border); word << 6 < border; word = nextMarkedWord(word + 1, border)) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                count += Branchless.isAbove(Math.abs(work[slot]), NEGLIGIBLE);
                work[slot] = 0;
            }
            marks[word] = 0;
        }
        return count;
    }

    private int clearDense(int from) {
        double[] work = values;
        int count = 0;
        for (int slot = from; slot < slots; slot += SAMPLE_STRIDE) {
            count += SAMPLE_STRIDE * Branchless.isAbove(Math.abs(work[slot]), NEGLIGIBLE);
        }
        Zeros.fill(work, from, slots);
        return count;
    }
}
