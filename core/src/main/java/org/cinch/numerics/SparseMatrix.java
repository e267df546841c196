package org.cinch.numerics;

import java.util.Arrays;
import java.util.List;

/**
 * An immutable compressed matrix, stored line by line; a line is a row or, once transposed, a column. The entries of a
 * line are those from {@code start(line)} up to, but not including, {@code end(line)}.
 */
public final class SparseMatrix {
    private final int[] starts;
    private final int[] indices;
    private final double[] values;
    private final int width;

    private SparseMatrix(int lines, int width, int entries) {
        this.starts = new int[lines + 1];
        this.indices = new int[entries];
        this.values = new double[entries];
        this.width = width;
    }

    /** The coefficients of some rows, one line each. */
    public static SparseMatrix ofRows(List<Row> rows, int columnCount) {
        int entries = 0;
        for (Row row : rows) {
            entries += row.size();
        }
        SparseMatrix matrix = new SparseMatrix(rows.size(), columnCount, entries);
        int entry = 0;
        for (int line = 0; line < rows.size(); line++) {
            Row row = rows.get(line);
            for (int position = 0; position < row.size(); position++) {
                matrix.indices[entry] = row.column(position);
                matrix.values[entry++] = row.coefficient(position);
            }
            matrix.starts[line + 1] = entry;
        }
        return matrix;
    }

    /** The same matrix stored the other way, with ascending indices in each line. */
    public SparseMatrix transposed() {
        SparseMatrix other = new SparseMatrix(width, lineCount(), entryCount());
        for (int index : indices) {
            other.starts[index + 1]++;
        }
        for (int line = 0; line < width; line++) {
            other.starts[line + 1] += other.starts[line];
        }
        int[] next = Arrays.copyOf(other.starts, width);
        for (int line = 0; line < lineCount(); line++) {
            for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
                int target = next[indices[entry]]++;
                other.indices[target] = line;
                other.values[target] = values[entry];
            }
        }
        return other;
    }

    /** The number of lines. */
    public int lineCount() {
        return starts.length - 1;
    }

    /** The number of nonzeros. */
    public int entryCount() {
        return indices.length;
    }

    /** The first entry of a line. */
    public int start(int line) {
        return starts[line];
    }

    /** The entry after the last of a line. */
    public int end(int line) {
        return starts[line + 1];
    }

    /** The number of entries in a line. */
    public int size(int line) {
        return starts[line + 1] - starts[line];
    }

    /** Where an entry lies across its line: its column in a row, or its row in a column. */
    public int index(int entry) {
        return indices[entry];
    }

    /** The coefficient of an entry. */
    public double value(int entry) {
        return values[entry];
    }
}
