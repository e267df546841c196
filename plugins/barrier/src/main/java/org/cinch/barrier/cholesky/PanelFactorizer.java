package org.cinch.barrier.cholesky;

import static org.cinch.barrier.cholesky.Supernodes.WIDEST;
import static org.cinch.barrier.dense.TileKernel.COLUMNS;
import static org.cinch.barrier.dense.TileKernel.ROWS;

import org.cinch.barrier.dense.TileKernel;

/**
 * One thread's means to compute a panel: {@link #assemble} it, {@link #update} it by each earlier panel that has rows
 * in its columns, and {@link #finish} it. What lies above the diagonal of a panel has no meaning.
 */
final class PanelFactorizer {
    /** A pivot below this share of the terms that it is the sum of is mere rounding error. */
    private static final double CANCELLED = 1e-15;

    /** The share of those terms that replaces such a pivot. */
    private static final double REPLACEMENT = 1e-6;

    /** A pivot of the wrong sign is replaced by at least this multiple of its magnitude. */
    private static final double ERROR_GROWTH = 1e10;

    /** A source of up to so many columns is not worth the kernel. */
    private static final int NARROW = 3;

    private final Cholesky factor;
    private final Supernodes pattern;
    private final double[] values;
    private final int[] rows;
    private final double[] dense;

    /** Where each of the panel's rows begins in the values. */
    private final int[] rowAt;

    private final double[] packed = new double[WIDEST * WIDEST];
    private final double[] tile = new double[ROWS * COLUMNS];
    private final int[] targetColumn = new int[WIDEST];
    private final double[] inverse = new double[COLUMNS];

    /** For each of the panel's columns, the sum of the magnitudes of its pivot's terms. */
    private final double[] magnitude = new double[WIDEST];

    private TileKernel kernel;
    private int target;
    private int first;
    private int width;

    /** The panel whose rows are being multiplied: its width, and where the row at place 0 of all rows would be. */
    private int stride;

    private int origin;

    PanelFactorizer(Cholesky factor) {
        this.factor = factor;
        kernel = factor.kernel.get();
        pattern = factor.pattern;
        values = factor.values;
        rows = pattern.rows;
        dense = new double[pattern.size()];
        rowAt = new int[pattern.size()];
    }

    void assemble(int supernode, SymmetricMatrix matrix) {
        kernel = factor.kernel.get();
        target = supernode;
        first = pattern.firstColumn[supernode];
        width = pattern.width(supernode);
        int at = factor.panelStart[supernode];
        for (int place = pattern.rowStart[supernode]; place < pattern.rowStart[supernode + 1]; place++, at += width) {
            rowAt[rows[place]] = at;
        }
        for (int column = 0; column < width; column++) {
            matrix.addColumn(first + column, dense);
            magnitude[column] = Math.abs(dense[first + column]);
            gather(column);
        }
    }

    private void gather(int column) {
        int at = factor.panelStart[target] + column;
        int end = pattern.rowStart[target + 1];
        for (int place = pattern.rowStart[target]; place < end; place++, at += width) {
            int row = rows[place];
            values[at] = dense[row];
            dense[row] = 0;
        }
    }

    /** Subtracts the product of a source's rows from a place on with those of them that are the panel's columns. */
    void update(int source, int from) {
        int count = pattern.endOfRun(source, from) - from;
        int end = pattern.rowStart[source + 1];
        select(source);
        int firstPivot = pattern.firstColumn[source];
        if (stride == 1 && count < NARROW) {
            updateByColumn(factor.pivot[firstPivot], from, count, end);
        } else if (stride <= NARROW) {
            updateByNarrowPanel(firstPivot, from, count, end);
        } else {
            multiply(firstPivot, stride, from, count, end);
        }
    }

    private void select(int source) {
        stride = pattern.width(source);
        // This may overflow, and adding a place's offset then undoes that.
        origin = factor.panelStart[source] - pattern.rowStart[source] * stride;
    }

    private void updateByColumn(double pivot, int from, int count, int end) {
        double[] panels = values;
        int shift = origin;
        for (int top = from; top < from + count; top++) {
            int column = rows[top] - first;
            double scaled = panels[shift + top] * pivot;
            magnitude[column] += Math.abs(scaled * panels[shift + top]);
            for (int place = top; place < end; place++) {
                panels[rowAt[rows[place]] + column] -= scaled * panels[shift + place];
            }
        }
    }

    /** Row by row, so that each row of the target is fetched once. Missing columns of the source count as zero. */
    private void updateByNarrowPanel(int firstPivot, int from, int count, int end) {
        double[] panels = values;
        double[] scaled = packed;
        int[] columnOf = targetColumn;
        int depth = stride;
        for (int step = 0; step < count; step++) {
            columnOf[step] = rows[from + step] - first;
            scaled[WIDEST + step] = 0;
            scaled[2 * WIDEST + step] = 0;
            magnitude[columnOf[step]] += scaleRow(origin + (from + step) * depth, firstPivot, depth, step, WIDEST);
        }
        int at = origin + from * depth;
        for (int place = from; place < end; place++, at += depth) {
            int row = rowAt[rows[place]];
            double entry0 = panels[at];
            double entry1 = depth > 1 ? panels[at + 1] : 0;
            double entry2 = depth > 2 ? panels[at + 2] : 0;
            int columns = Math.min(count, place - from + 1);
            for (int step = 0; step < columns; step++) {
                panels[row + columnOf[step]] -=
                        entry0 * scaled[step] + entry1 * scaled[WIDEST + step] + entry2 * scaled[2 * WIDEST + step];
            }
        }
    }

    /** Packs a row times the pivots, and returns the magnitude of what it takes from the diagonal. */
    private double scaleRow(int at, int firstPivot, int depth, int packedAt, int packedStride) {
        double[] pivot = factor.pivot;
        double sum = 0;
        for (int step = 0; step < depth; step++) {
            double scaled = values[at + step] * pivot[firstPivot + step];
            packed[packedAt + step * packedStride] = scaled;
            sum += Math.abs(scaled * values[at + step]);
        }
        return sum;
    }

    /** As {@link #update} by the kernel, for the first so many columns of the selected panel. */
    private void multiply(int firstPivot, int depth, int from, int count, int end) {
        for (int place = 0; place < count; place++) {
            int column = rows[from + place] - first;
            int packedAt = place / COLUMNS * COLUMNS * depth + place % COLUMNS;
            targetColumn[place] = column;
            magnitude[column] += scaleRow(origin + (from + place) * stride, firstPivot, depth, packedAt, COLUMNS);
        }
        for (int place = from; place < end; place += ROWS) {
            multiplyRows(depth, place, Math.min(ROWS, end - place), count, Math.min(count, place - from + ROWS));
        }
    }

    /**
     * The source's rows stay in the first-level cache while the strips pass by from the second, and both panels are
     * read in order. Strips from the diagonal on are skipped.
     */
    private void multiplyRows(int depth, int place, int height, int count, int diagonal) {
        int at = rowAt[rows[place]];
        boolean rowsAdjacent = height == ROWS && rowAt[rows[place + ROWS - 1]] == at + (ROWS - 1) * width;
        for (int strip = 0; strip < diagonal; strip += COLUMNS) {
            int columns = Math.min(COLUMNS, count - strip);
            int column = targetColumn[strip];
            kernel.multiply(values, origin + place * stride, stride, depth, packed, strip * depth, columns, tile);
            if (rowsAdjacent && columns == COLUMNS && targetColumn[strip + COLUMNS - 1] == column + COLUMNS - 1) {
                kernel.subtract(tile, values, at + column, width);
            } else {
                scatterTile(place, height, strip, columns);
            }
        }
    }

    private void scatterTile(int place, int height, int strip, int columns) {
        double[] panels = values;
        double[] sums = tile;
        int[] columnOf = targetColumn;
        if (height == ROWS) {
            int row0 = rowAt[rows[place]];
            int row1 = rowAt[rows[place + 1]];
            int row2 = rowAt[rows[place + 2]];
            int row3 = rowAt[rows[place + 3]];
            for (int step = 0; step < columns; step++) {
                int column = columnOf[strip + step];
                panels[row0 + column] -= sums[step];
                panels[row1 + column] -= sums[step + COLUMNS];
                panels[row2 + column] -= sums[step + 2 * COLUMNS];
                panels[row3 + column] -= sums[step + 3 * COLUMNS];
            }
        } else {
            for (int row = 0; row < height; row++) {
                int at = rowAt[rows[place + row]];
                for (int step = 0; step < columns; step++) {
                    panels[at + columnOf[strip + step]] -= sums[row * COLUMNS + step];
                }
            }
        }
    }

    /** Factorises the updated panel, a strip at a time, so that the kernel does most of that too. */
    void finish(SymmetricMatrix matrix) {
        select(target);
        int top = pattern.rowStart[target];
        int end = pattern.rowStart[target + 1];
        for (int strip = 0; strip < width; strip += COLUMNS) {
            int columns = Math.min(COLUMNS, width - strip);
            if (strip > 0) {
                multiply(first, strip, top + strip, columns, end);
            }
            int corner = factor.panelStart[target] + strip * width + strip;
            for (int row = 0; row < columns; row++) {
                solveRow(corner + row * width, row);
                choosePivot(corner + row * width, strip, row, matrix.isNegative(first + strip + row));
            }
            solveRows(corner, columns, end - top - strip);
        }
    }

    private void choosePivot(int at, int strip, int row, boolean negative) {
        double terms = magnitude[strip + row] + scaleRow(at, first + strip, row, row * COLUMNS, 1);
        double pivot = values[at + row] - Cholesky.dot(values, at, packed, row * COLUMNS, row);
        double sign = negative ? -1 : 1;
        if (!(sign * pivot > CANCELLED * terms)) {
            // The rest of the column has errors like the pivot's, which dividing by a small number would spread.
            pivot = sign * (terms > 0 ? Math.max(REPLACEMENT * terms, ERROR_GROWTH * Math.abs(pivot)) : 1);
            factor.replaced = true;
        }
        factor.pivot[first + strip + row] = pivot;
        inverse[row] = 1 / pivot;
    }

    private void solveRows(int corner, int columns, int height) {
        int row = columns;
        for (; row < height && columns == COLUMNS; row++) {
            solveWholeRow(corner + row * width);
        }
        for (; row < height; row++) {
            solveRow(corner + row * width, columns);
        }
    }

    /** Solves with the strip's triangle, whose rows times the pivots are packed. */
    private void solveRow(int at, int columns) {
        for (int column = 0; column < columns; column++) {
            double known = Cholesky.dot(values, at, packed, column * COLUMNS, column);
            values[at + column] = (values[at + column] - known) * inverse[column];
        }
    }

    /** As {@link #solveRow} for a whole strip. Its loops would be too short to run at speed. */
    private void solveWholeRow(int at) {
        double[] row = values;
        double[] scaled = packed;
        double entry0 = row[at] * inverse[0];
        double entry1 = (row[at + 1] - scaled[8] * entry0) * inverse[1];
        double entry2 = (row[at + 2] - scaled[16] * entry0 - scaled[17] * entry1) * inverse[2];
        double entry3 = (row[at + 3] - scaled[24] * entry0 - scaled[25] * entry1 - scaled[26] * entry2) * inverse[3];
        double entry4 =
                (row[at + 4] - scaled[32] * entry0 - scaled[33] * entry1 - scaled[34] * entry2 - scaled[35] * entry3)
                        * inverse[4];
        double entry5 = (row[at + 5]
                        - scaled[40] * entry0
                        - scaled[41] * entry1
                        - scaled[42] * entry2
                        - scaled[43] * entry3
                        - scaled[44] * entry4)
                * inverse[5];
        double entry6 = (row[at + 6]
                        - scaled[48] * entry0
                        - scaled[49] * entry1
                        - scaled[50] * entry2
                        - scaled[51] * entry3
                        - scaled[52] * entry4
                        - scaled[53] * entry5)
                * inverse[6];
        double entry7 = (row[at + 7]
                        - scaled[56] * entry0
                        - scaled[57] * entry1
                        - scaled[58] * entry2
                        - scaled[59] * entry3
                        - scaled[60] * entry4
                        - scaled[61] * entry5
                        - scaled[62] * entry6)
                * inverse[7];
        row[at] = entry0;
        row[at + 1] = entry1;
        row[at + 2] = entry2;
        row[at + 3] = entry3;
        row[at + 4] = entry4;
        row[at + 5] = entry5;
        row[at + 6] = entry6;
        row[at + 7] = entry7;
    }
}
