package org.cinch.domain;

import java.util.Arrays;
import java.util.Objects;
import org.cinch.state.Reversibles;

/** All reversible values in one array of 64-bit cells, with one undo stack. */
final class ReversibleStore implements Reversibles {
    private static final int INITIAL_CAPACITY = 64;

    // Arrays, since every listener writes here: lists can't be cut back in one step, and slow each bound change.
    private long[] cells = new long[INITIAL_CAPACITY];
    private int cellCount;
    private int[] undoCells = new int[INITIAL_CAPACITY];
    private long[] undoValues = new long[INITIAL_CAPACITY];
    private int undoCount;
    private boolean recording;

    @Override
    public Ints ints(int length) {
        return new IntBlock(this, allocate(length), length);
    }

    @Override
    public Longs longs(int length) {
        return new LongBlock(this, allocate(length), length);
    }

    @Override
    public Doubles doubles(int length) {
        return new DoubleBlock(this, allocate(length), length);
    }

    /** Changes at the root are for good, and need no record. */
    void setRecording(boolean belowRoot) {
        recording = belowRoot;
    }

    int mark() {
        return undoCount;
    }

    void undoTo(int mark) {
        for (int entry = undoCount - 1; entry >= mark; entry--) {
            cells[undoCells[entry]] = undoValues[entry];
        }
        undoCount = mark;
    }

    private int allocate(int length) {
        int first = cellCount;
        cellCount += length;
        if (cellCount > cells.length) {
            cells = Arrays.copyOf(cells, Math.max(cellCount, 2 * cells.length));
        }
        return first;
    }

    private void write(int cell, long value) {
        if (recording) {
            if (undoCount == undoCells.length) {
                undoCells = Arrays.copyOf(undoCells, 2 * undoCount);
                undoValues = Arrays.copyOf(undoValues, 2 * undoCount);
            }
            undoCells[undoCount] = cell;
            undoValues[undoCount++] = cells[cell];
        }
        cells[cell] = value;
    }

    private record IntBlock(ReversibleStore store, int first, int length) implements Ints {
        @Override
        public int get(int index) {
            return (int) store.cells[first + Objects.checkIndex(index, length)];
        }

        @Override
        public void set(int index, int value) {
            store.write(first + Objects.checkIndex(index, length), value);
        }
    }

    private record LongBlock(ReversibleStore store, int first, int length) implements Longs {
        @Override
        public long get(int index) {
            return store.cells[first + Objects.checkIndex(index, length)];
        }

        @Override
        public void set(int index, long value) {
            store.write(first + Objects.checkIndex(index, length), value);
        }
    }

    private record DoubleBlock(ReversibleStore store, int first, int length) implements Doubles {
        @Override
        public double get(int index) {
            return Double.longBitsToDouble(store.cells[first + Objects.checkIndex(index, length)]);
        }

        @Override
        public void set(int index, double value) {
            store.write(first + Objects.checkIndex(index, length), Double.doubleToRawLongBits(value));
        }
    }
}
