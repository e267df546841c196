package org.cinch.simplex.factor;

import static org.cinch.simplex.factor.ActiveLines.NONE;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.Lines;

/**
 * Sparse Gaussian elimination. Each pivot passes a threshold test against its column and, among those of a few short
 * lines, has the least Markowitz count (Suhl and Suhl, 1990). Values are kept by column only.
 */
final class Markowitz {
    private static final int LINES_SEARCHED = 4;
    private static final int PIVOTS_PER_POLL = 256;
    private static final double DENSE_SHARE = 0.5;
    private static final int SMALLEST_DENSE = 8;
    private static final double UNKNOWN = -1;

    private final ActiveLines columns = new ActiveLines(true);
    private final ActiveLines rows = new ActiveLines(false);
    private final DenseElimination dense;
    private final Effort effort;
    private final double smallestPivot;

    private double[] columnMaximum = new double[0];

    /** For the column being updated, each row's offset in it; other rows have stale offsets. */
    private int[] offsetOfRow = new int[0];

    private int activeRows;
    private int activeColumns;
    private int activeEntries;
    private int pivotRow;
    private int pivotColumn;
    private long pivotCount;

    Markowitz(Effort effort, double smallestPivot) {
        this.smallestPivot = smallestPivot;
        this.effort = effort;
        this.dense = new DenseElimination(effort, smallestPivot);
    }

    /** Takes the lines whose counts are positive. The row counts are exact; those of the columns may be too high. */
    void load(Lines matrix, int[] columnCount, int[] rowCount, int height) {
        int size = Math.max(matrix.count(), height);
        columns.reset(size);
        rows.reset(size);
        if (offsetOfRow.length < size) {
            offsetOfRow = new int[size + size / 4];
            columnMaximum = new double[offsetOfRow.length];
        }
        activeRows = 0;
        activeColumns = 0;
        activeEntries = 0;
        for (int row = 0; row < height; row++) {
            if (rowCount[row] > 0) {
                rows.open(row, rowCount[row]);
                activeRows++;
            }
        }
        for (int column = 0; column < matrix.count(); column++) {
            if (columnCount[column] > 0) {
                columns.open(column, columnCount[column]);
                loadColumn(matrix, column, rowCount);
            }
        }
        for (int row = 0; row < height; row++) {
            if (rowCount[row] > 0) {
                rows.file(row);
            }
        }
        effort.spend(3L * activeEntries + size);
    }

    private void loadColumn(Lines matrix, int column, int[] rowCount) {
        for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
            int row = matrix.index[entry];
            if (rowCount[row] > 0) {
                columns.value[columns.append(column, row)] = matrix.value[entry];
                rows.append(row, column);
            }
        }
        columns.file(column);
        columnMaximum[column] = UNKNOWN;
        activeEntries += columns.length[column];
        activeColumns++;
    }

    /** Adds as many pivots to the factor as there are. Returns false if it was stopped. */
    boolean eliminate(double threshold, Factor factor) {
        while (activeRows > 0 && activeColumns > 0) {
            if (activeRows >= SMALLEST_DENSE && activeEntries > DENSE_SHARE * activeRows * activeColumns) {
                return dense.eliminate(rows, activeRows, columns, activeColumns, factor);
            }
            if (activeRows % PIVOTS_PER_POLL == 0 && effort.isStopRequested()) {
                return false;
            }
            if (!findPivot(threshold)) {
                break;
            }
            pivot(factor);
        }
        return true;
    }

    private boolean findPivot(double threshold) {
        pivotCount = Long.MAX_VALUE;
        int searched = 0;
        for (int length = 1, longest = Math.max(activeRows, activeColumns); length <= longest; length++) {
            // All shorter lines have been searched, which bounds the counts still to be found.
            long least = (long) (length - 1) * (length - 1);
            for (int column = columns.first[length]; column != NONE; column = columns.next[column]) {
                searchColumn(column, threshold);
                if (isGoodEnough(++searched, least)) {
                    return true;
                }
            }
            for (int row = rows.first[length], next; row != NONE; row = next) {
                next = rows.next[row];
                searchRow(row, threshold);
                if (isGoodEnough(++searched, least + length - 1)) {
                    return true;
                }
            }
        }
        return pivotCount < Long.MAX_VALUE;
    }

    private boolean isGoodEnough(int searched, long leastCount) {
        return pivotCount <= leastCount || (searched >= LINES_SEARCHED && pivotCount < Long.MAX_VALUE);
    }

    private void searchColumn(int column, double threshold) {
        double smallest = smallestPivot(column, threshold);
        int length = columns.length[column];
        for (int entry = columns.start[column], end = entry + length; entry < end; entry++) {
            int row = columns.index[entry];
            long count = (long) (length - 1) * (rows.length[row] - 1);
            if (count < pivotCount && Math.abs(columns.value[entry]) >= smallest) {
                choose(row, column, count);
            }
        }
        effort.spend(2L * length);
    }

    private void searchRow(int row, double threshold) {
        int length = rows.length[row];
        for (int entry = rows.start[row], end = entry + length; entry < end; entry++) {
            int column = rows.index[entry];
            long count = (long) (length - 1) * (columns.length[column] - 1);
            if (count < pivotCount
                    && Math.abs(columns.value[columns.find(column, row)]) >= smallestPivot(column, threshold)) {
                choose(row, column, count);
            }
        }
        effort.spend(4L * length);
        if (pivotCount == Long.MAX_VALUE) {
            // Every entry is too small for its column, and would be found so again for each pivot to come.
            effort.use(Technique.SKIPPED_ROW);
            rows.skip(row);
        }
    }

    private void choose(int row, int column, long count) {
        pivotRow = row;
        pivotColumn = column;
        pivotCount = count;
    }

    private double smallestPivot(int column, double threshold) {
        if (columnMaximum[column] < 0) {
            double largest = smallestPivot / threshold;
            for (int entry = columns.start[column], end = entry + columns.length[column]; entry < end; entry++) {
                double magnitude = Math.abs(columns.value[entry]);
                largest = magnitude > largest ? magnitude : largest;
            }
            columnMaximum[column] = largest;
        }
        return threshold * columnMaximum[column];
    }

    private void pivot(Factor factor) {
        effort.use(Technique.MARKOWITZ_PIVOT);
        columns.withdraw(pivotColumn);
        rows.withdraw(pivotRow);
        Entries lower = factor.lower;
        int from = lower.size;
        double pivot = extractMultipliers(lower);
        int to = from + columns.length[pivotColumn];
        for (int offset = 0; offset < rows.length[pivotRow]; offset++) {
            int column = rows.index[rows.start[pivotRow] + offset];
            if (column != pivotColumn) {
                columns.withdraw(column);
                activeEntries -= columns.length[column];
                factor.upper.add(pivotRow, column, updateColumn(column, lower, from, to));
                activeEntries += columns.length[column];
                columns.file(column);
            }
        }
        for (int entry = from; entry < to; entry++) {
            rows.file(lower.row[entry]);
        }
        factor.addPivot(pivotRow, pivotColumn, pivot);
        activeRows--;
        activeColumns--;
    }

    /** Moves the pivot column to L, withdraws its rows, and returns the pivot. */
    private double extractMultipliers(Entries lower) {
        activeEntries -= columns.length[pivotColumn];
        int pivotEntry = columns.find(pivotColumn, pivotRow);
        double pivot = columns.value[pivotEntry];
        columns.remove(pivotColumn, pivotEntry);
        int visits = 16;
        for (int entry = columns.start[pivotColumn], end = entry + columns.length[pivotColumn]; entry < end; entry++) {
            int row = columns.index[entry];
            lower.add(row, pivotRow, columns.value[entry] / pivot);
            rows.withdraw(row);
            rows.remove(row, rows.find(row, pivotColumn));
            visits += 8 + rows.length[row] / 2;
        }
        effort.spend(visits);
        return pivot;
    }

    /** Eliminates a column's entry in the pivot row with a range of multipliers, and returns that entry. */
    private double updateColumn(int column, Entries lower, int from, int to) {
        columns.reserve(column, to - from);
        int[] index = columns.index;
        double[] value = columns.value;
        int start = columns.start[column];
        int length = columns.length[column];
        for (int offset = 0; offset < length; offset++) {
            offsetOfRow[index[start + offset]] = offset;
        }
        double upper = value[start + offsetOfRow[pivotRow]];
        removeEntry(column, pivotRow);
        for (int multiplier = from; multiplier < to; multiplier++) {
            int row = lower.row[multiplier];
            double change = -upper * lower.value[multiplier];
            int offset = offsetOfRow[row];
            if (offset < columns.length[column] && index[start + offset] == row) {
                value[start + offset] += change;
                if (Math.abs(value[start + offset]) <= Factor.NEGLIGIBLE) {
                    removeEntry(column, row);
                    rows.remove(row, rows.find(row, column));
                }
            } else if (Math.abs(change) > Factor.NEGLIGIBLE) {
                value[columns.append(column, row)] = change;
                rows.reserve(row, 1);
                rows.append(row, column);
            }
        }
        columnMaximum[column] = UNKNOWN;
        effort.spend(8 + length + 3L * (to - from));
        return upper;
    }

    private void removeEntry(int column, int row) {
        int offset = offsetOfRow[row];
        int entry = columns.start[column] + offset;
        columns.remove(column, entry);
        offsetOfRow[columns.index[entry]] = offset;
    }
}
