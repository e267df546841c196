package org.cinch.barrier;

import java.util.Arrays;

/**
 * A matrix in compressed columns. The entries of a column are those from its start up to the next column's, in any
 * order and with no row twice. The arrays are shared, and never changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public record SparseColumns(int rows, int[] start, int[] index, double[] value) {
    /** Checks that the arrays fit together. */
    public SparseColumns {
        if (start.length == 0 || start[start.length - 1] > Math.min(index.length, value.length)) {
            throw new IllegalArgumentException("the last start must be the number of entries");
        }
    }

    /** The zero matrix. */
    public static SparseColumns empty(int rows, int columns) {
        return new SparseColumns(rows, new int[columns + 1], new int[0], new double[0]);
    }

    /** The number of columns. */
    public int columns() {
        return start.length - 1;
    }

    /** The number of stored entries. */
    public int entries() {
        return start[columns()];
    }

    /** The transpose, with ascending indices in each column. */
    public SparseColumns transposed() {
        int entries = entries();
        int[] otherStart = new int[rows + 1];
        for (int entry = 0; entry < entries; entry++) {
            otherStart[index[entry] + 1]++;
        }
        for (int row = 0; row < rows; row++) {
            otherStart[row + 1] += otherStart[row];
        }
        int[] next = Arrays.copyOf(otherStart, rows);
        int[] otherIndex = new int[entries];
        double[] otherValue = new double[entries];
        for (int column = 0; column < columns(); column++) {
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                int target = next[index[entry]]++;
                otherIndex[target] = column;
                otherValue[target] = value[entry];
            }
        }
        return new SparseColumns(columns(), otherStart, otherIndex, otherValue);
    }

    int size(int column) {
        return start[column + 1] - start[column];
    }

    /** The product of a column and a vector. */
    double dot(int column, double[] vector) {
        double product = 0;
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            product += vector[index[entry]] * value[entry];
        }
        return product;
    }

    /** Adds a multiple of this matrix times a vector to a sum. */
    void addProduct(double factor, double[] vector, double[] sum) {
        int columns = entries() == 0 ? 0 : columns();
        int entry = 0;
        for (int column = 0; column < columns; column++) {
            double multiplier = factor * vector[column];
            for (int end = start[column + 1]; entry < end; entry++) {
                sum[index[entry]] += multiplier * value[entry];
            }
        }
    }

    /** Adds a multiple of the transpose times a vector to a sum. */
    void addTransposedProduct(double factor, double[] vector, double[] sum) {
        int columns = entries() == 0 ? 0 : columns();
        int entry = 0;
        for (int column = 0; column < columns; column++) {
            double product = 0;
            for (int end = start[column + 1]; entry < end; entry++) {
                product += vector[index[entry]] * value[entry];
            }
            sum[column] += factor * product;
        }
    }
}
