package org.cinch.reduction;

import java.util.Arrays;
import org.cinch.numerics.Row;
import org.cinch.presolve.MatrixLine;

/** The entries of a row or column. Each knows its position in the crossing line, so that removal takes one step. */
abstract class DynamicLine implements MatrixLine {
    private final int index;

    // Arrays, since lists would add three objects to each row and column, and a step to each of presolve's reads.
    private DynamicLine[] crossings;
    private double[] coefficients;
    private int[] twins;
    private int size;
    private boolean removed;

    /** Where the {@link ChangeLog} last listed this line. */
    int loggedAt = -1;

    DynamicLine(int index, int capacity) {
        this.index = index;
        crossings = new DynamicLine[capacity];
        coefficients = new double[capacity];
        twins = new int[capacity];
    }

    @Override
    public final int index() {
        return index;
    }

    @Override
    public final boolean isRemoved() {
        return removed;
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final DynamicLine crossing(int position) {
        return crossings[position];
    }

    @Override
    public final double coefficient(int position) {
        return coefficients[position];
    }

    /** The position of an entry in the line that crosses there. */
    final int twin(int position) {
        return twins[position];
    }

    /** The position at which another line crosses, or -1. It searches the shorter of the two. */
    final int find(DynamicLine other) {
        if (other.size < size) {
            int position = other.find(this);
            return position < 0 ? position : other.twins[position];
        }
        for (int position = 0; position < size; position++) {
            if (crossings[position].index == other.index) {
                return position;
            }
        }
        return -1;
    }

    final void link(DynamicLine other, double coefficient) {
        append(other, coefficient, other.size);
        other.append(this, coefficient, size - 1);
    }

    final void change(int position, double coefficient) {
        coefficients[position] = coefficient;
        crossings[position].coefficients[twins[position]] = coefficient;
    }

    final void unlink(int position) {
        crossings[position].vacate(twins[position]);
        vacate(position);
    }

    final void markRemoved() {
        removed = true;
    }

    /** A copy of the entries, by the indices of the crossing lines. */
    final Row copy(double lower, double upper) {
        int[] indices = new int[size];
        for (int position = 0; position < size; position++) {
            indices[position] = crossings[position].index;
        }
        return Row.of(lower, indices, Arrays.copyOf(coefficients, size), upper);
    }

    private void append(DynamicLine other, double coefficient, int twin) {
        if (size == twins.length) {
            int capacity = 2 * size + 2;
            crossings = Arrays.copyOf(crossings, capacity);
            coefficients = Arrays.copyOf(coefficients, capacity);
            twins = Arrays.copyOf(twins, capacity);
        }
        crossings[size] = other;
        coefficients[size] = coefficient;
        twins[size++] = twin;
    }

    private void vacate(int position) {
        if (position < --size) {
            crossings[position] = crossings[size];
            coefficients[position] = coefficients[size];
            twins[position] = twins[size];
            crossings[position].twins[twins[position]] = position;
        }
    }
}
