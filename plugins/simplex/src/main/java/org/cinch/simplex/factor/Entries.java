package org.cinch.simplex.factor;

import java.util.Arrays;

/** The entries of a factor in the order in which the elimination finds them, in arrays that its loops read. */
final class Entries {
    int[] row = new int[0];
    int[] column = new int[0];
    double[] value = new double[0];
    int size;

    void add(int inRow, int inColumn, double coefficient) {
        if (size == row.length) {
            reserve(1);
        }
        row[size] = inRow;
        column[size] = inColumn;
        value[size++] = coefficient;
    }

    /** Makes room for so many more entries. */
    void reserve(int more) {
        if (size + more > row.length) {
            row = Arrays.copyOf(row, 2 * (size + more));
            column = Arrays.copyOf(column, row.length);
            value = Arrays.copyOf(value, row.length);
        }
    }

    /** Replaces each row and column by its image. */
    void renumber(int[] rowImage, int[] columnImage) {
        int[] rows = row;
        int[] columns = column;
        for (int entry = 0, end = size; entry < end; entry++) {
            rows[entry] = rowImage[rows[entry]];
            columns[entry] = columnImage[columns[entry]];
        }
    }
}
