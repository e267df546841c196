package org.cinch.simplex.factor;

import static org.cinch.simplex.factor.Factor.NEGLIGIBLE;

import java.util.Arrays;

/**
 * A triangular matrix with a unit diagonal, laid out for one direction of solving: each slot in turn subtracts a
 * multiple of its line from the slots after it.
 *
 * <p>Most lines are so short that starting a loop costs more than running it. A dense sweep therefore takes each run of
 * short lines as one flat list of entries, and only looks for zeros before the long ones. Each sweep returns its work.
 */
final class Triangle {
    private static final int LONG_LINE = 16;

    /** Starting on a line costs as much as so many entries. */
    private static final int LINE_COST = 4;

    /** A slot's line is {@code origin + direction * slot}, so that lines are stored in the order of the sweep. */
    private final int direction;

    private int origin;

    /** Only the slots in this range have lines. */
    private int firstSlot;

    private int endSlot;

    private int[] start = new int[0];
    private int[] source = new int[0];
    private int[] target = new int[0];
    private double[] value = new double[0];
    private double[] retiredValue = new double[0];
    private int[] longLines = new int[0];
    private int longCount;

    /** The direction is 1 if the sweep goes up the slots, and -1 if it goes down. */
    Triangle(int direction) {
        this.direction = direction;
    }

    /** Sorts entries into the lines of their sources, which lie in a range of slots. */
    void build(int[] sources, int[] targets, double[] values, int count, int first, int end) {
        firstSlot = first;
        endSlot = end;
        origin = direction > 0 ? -first : end - 1;
        reserve(end - first, count);
        countLines(sources, count);
        // The cursor of line k lives in start[k + 1], where it ends up as the start of the next line.
        int[] cursor = start;
        int[] sortedSource = source;
        int[] sortedTarget = target;
        double[] sortedValue = value;
        for (int entry = 0, base = origin + 1, step = direction; entry < count; entry++) {
            int sorted = cursor[base + step * sources[entry]]++;
            sortedSource[sorted] = sources[entry];
            sortedTarget[sorted] = targets[entry];
            sortedValue[sorted] = values[entry];
        }
    }

    private void reserve(int lines, int entries) {
        if (start.length < lines + 2) {
            start = new int[lines + lines / 2 + 2];
            longLines = new int[start.length];
        }
        if (source.length < entries) {
            source = new int[entries + entries / 2];
            target = new int[source.length];
            value = new double[source.length];
        }
    }

    private void countLines(int[] sources, int count) {
        int lines = endSlot - firstSlot;
        int[] counts = start;
        Arrays.fill(counts, 0, lines + 2, 0);
        for (int entry = 0, base = origin + 2, step = direction; entry < count; entry++) {
            counts[base + step * sources[entry]]++;
        }
        longCount = 0;
        for (int line = 0, sum = 0; line < lines; line++) {
            if (counts[line + 2] >= LONG_LINE) {
                longLines[longCount++] = line;
            }
            sum += counts[line + 2];
            counts[line + 2] = sum;
        }
    }

    /** Multiplies each line by its slot's factor. */
    void scale(double[] factors) {
        int[] sources = source;
        double[] values = value;
        for (int entry = 0, end = entries(); entry < end; entry++) {
            values[entry] *= factors[sources[entry]];
        }
    }

    int entries() {
        return start[endSlot - firstSlot];
    }

    /** Makes a slot's line zero. */
    void retire(int slot) {
        if (slot >= firstSlot && slot < endSlot) {
            if (retiredValue.length < value.length) {
                retiredValue = new double[value.length];
            }
            int line = origin + direction * slot;
            for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
                retiredValue[entry] = value[entry];
                value[entry] = 0;
            }
        }
    }

    /** Undoes {@link #retire}. */
    void revive(int slot) {
        if (slot >= firstSlot && slot < endSlot) {
            int line = origin + direction * slot;
            System.arraycopy(retiredValue, start[line], value, start[line], start[line + 1] - start[line]);
        }
    }

    /** Solves for a vector that is zero below a slot. Downwards, it must be dense in all lines or in none. */
    int sweep(Workspace vector, int lowest) {
        if (direction < 0) {
            return vector.isSparse() ? sweepMarkedDown(vector.values, vector.marks) : sweepDense(vector.values, 0);
        }
        int from = Math.max(lowest, firstSlot);
        int border = Math.min(Math.max(from, vector.denseFrom), endSlot);
        return sweepMarkedUp(vector.values, vector.marks, from, border) + sweepDense(vector.values, origin + border);
    }

    /**
     * A sparse sweep downwards that changes no slot below those with lines. Each line must list such targets first.
     * Returns its work.
     */
    int sweepKernel(Workspace vector) {
        double[] work = vector.values;
        long[] marks = vector.marks;
        int[] targets = target;
        double[] values = value;
        int visits = 0;
        for (int slot = endSlot, first = firstSlot; (slot = vector.previousCandidate(slot, first)) >= first; ) {
            double multiple = work[slot];
            if (Math.abs(multiple) > NEGLIGIBLE) {
                int line = origin - slot;
                int entry = start[line + 1] - 1;
                for (int from = start[line]; entry >= from && targets[entry] >= first; entry--) {
                    int at = targets[entry];
                    work[at] -= multiple * values[entry];
                    marks[at >> 6] |= 1L << at;
                }
                visits += LINE_COST + start[line + 1] - entry;
            }
        }
        return visits;
    }

    int length(int slot) {
        return start[origin + direction * slot + 1] - start[origin + direction * slot];
    }

    /** The product of a slot's line with the elementwise product of two vectors. */
    double dot(int slot, double[] vector, double[] factors) {
        int line = origin + direction * slot;
        double sum = 0;
        for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
            sum += value[entry] * vector[target[entry]] * factors[target[entry]];
        }
        return sum;
    }

    private int sweepMarkedUp(double[] work, long[] marks, int from, int to) {
        int visits = 0;
        for (int word = from >> 6, end = (to + 63) >> 6; word < end; word++) {
            if (marks[word] == 0) {
                continue;
            }
            long bits = word == from >> 6 ? marks[word] & (-1L << from) : marks[word];
            while (bits != 0) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                if (slot >= to) {
                    break;
                }
                visits += subtractMarking(slot, work, marks);
                bits = marks[word] & (-2L << slot);
            }
        }
        return visits;
    }

    private int sweepMarkedDown(double[] work, long[] marks) {
        int visits = 0;
        for (int word = endSlot >> 6, last = firstSlot >> 6; word >= last; word--) {
            if (marks[word] == 0) {
                continue;
            }
            long bits = word == endSlot >> 6 ? marks[word] & ~(-1L << endSlot) : marks[word];
            while (bits != 0) {
                int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
                if (slot < firstSlot) {
                    break;
                }
                visits += subtractMarking(slot, work, marks);
                bits = marks[word] & ~(-1L << slot);
            }
        }
        return visits;
    }

    private int subtractMarking(int slot, double[] work, long[] marks) {
        double multiple = work[slot];
        if (Math.abs(multiple) <= NEGLIGIBLE) {
            work[slot] = 0;
            return 1;
        }
        int line = origin + direction * slot;
        int from = start[line];
        int end = start[line + 1];
        int[] targets = target;
        double[] values = value;
        for (int entry = from; entry < end; entry++) {
            int at = targets[entry];
            work[at] -= multiple * values[entry];
            marks[at >> 6] |= 1L << at;
        }
        return LINE_COST + end - from;
    }

    private int sweepDense(double[] work, int firstLine) {
        int from = start[firstLine];
        int visits = entries() - from;
        for (int place = 0; place < longCount; place++) {
            int line = longLines[place];
            if (line >= firstLine) {
                if (from < start[line]) {
                    subtractFlat(work, from, start[line]);
                }
                from = start[line + 1];
                double multiple = work[source[from - 1]];
                if (multiple != 0) {
                    subtractLine(work, multiple, start[line], from);
                } else {
                    visits -= from - start[line];
                }
            }
        }
        subtractFlat(work, from, entries());
        return visits / 2;
    }

    /** A dense sweep of two vectors, which reads the triangle once. Returns its work. */
    int sweepBoth(double[] first, double[] second) {
        int from = 0;
        int visits = entries();
        for (int place = 0; place < longCount; place++) {
            int line = longLines[place];
            if (from < start[line]) {
                subtractFlat(first, second, from, start[line]);
            }
            from = start[line + 1];
            int slot = source[from - 1];
            if (first[slot] != 0 || second[slot] != 0) {
                subtractLine(first, second, slot, start[line], from);
            } else {
                visits -= from - start[line];
            }
        }
        subtractFlat(first, second, from, entries());
        return visits - visits / 4;
    }

    private void subtractFlat(double[] first, double[] second, int from, int to) {
        int[] sources = source;
        int[] targets = target;
        double[] values = value;
        for (int entry = from; entry < to; entry++) {
            int slot = sources[entry];
            int at = targets[entry];
            double element = values[entry];
            first[at] -= first[slot] * element;
            second[at] -= second[slot] * element;
        }
    }

    private void subtractLine(double[] first, double[] second, int slot, int from, int to) {
        int[] targets = target;
        double[] values = value;
        double firstMultiple = first[slot];
        double secondMultiple = second[slot];
        for (int entry = from; entry < to; entry++) {
            int at = targets[entry];
            double element = values[entry];
            first[at] -= firstMultiple * element;
            second[at] -= secondMultiple * element;
        }
    }

    private void subtractFlat(double[] work, int from, int to) {
        int[] sources = source;
        int[] targets = target;
        double[] values = value;
        for (int entry = from; entry < to; entry++) {
            work[targets[entry]] -= work[sources[entry]] * values[entry];
        }
    }

    private void subtractLine(double[] work, double multiple, int from, int to) {
        int[] targets = target;
        double[] values = value;
        for (int entry = from; entry < to; entry++) {
            work[targets[entry]] -= multiple * values[entry];
        }
    }
}
