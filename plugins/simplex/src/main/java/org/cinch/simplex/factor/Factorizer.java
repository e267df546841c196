package org.cinch.simplex.factor;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.Lines;

/**
 * Factorises a basis. Column and row singletons come first, since they need no arithmetic and make up most of a
 * typical basis; the nucleus that remains goes to {@link Markowitz}.
 */
public final class Factorizer {
    private static final double SMALLEST_PIVOT = 1e-11;

    private static final int PIVOTED = -1;

    private final Lines columns = new Lines();
    private final Lines rows = new Lines();
    private final Markowitz nucleus;
    private final Effort effort;
    private final double smallestPivot;

    /** The number of entries that a line has in lines without a pivot; negative once it has a pivot itself. */
    private int[] columnCount = new int[0];

    private int[] rowCount = new int[0];
    private int[] queue = new int[0];

    /** How a factorisation ended. */
    public enum Outcome {
        /** The factor can be used. */
        REGULAR,
        /** The matrix is singular or not square; the factor's pivots name a largest regular part. */
        DEFICIENT,
        /** A stop was requested. */
        STOPPED
    }

    /** A factoriser with no workspace yet. */
    public Factorizer(Effort effort) {
        this(effort, SMALLEST_PIVOT);
    }

    /** A factoriser for which no smaller magnitude than a given one is a pivot. */
    public Factorizer(Effort effort, double smallestPivot) {
        this.effort = effort;
        this.smallestPivot = smallestPivot;
        this.nucleus = new Markowitz(effort, smallestPivot);
    }

    /**
     * Factorises the matrix that has the line {@code chosen[position]} as its column at each position below the width.
     *
     * @param threshold the least ratio of a pivot to the largest magnitude in its column
     */
    public Outcome factorize(Lines matrix, int[] chosen, int width, int height, double threshold, Factor factor) {
        effort.use(Technique.FACTORIZATION);
        reserve(Math.max(width, height));
        factor.begin(height);
        pivotOnUnits(matrix, chosen, width, height, factor);
        loadKernel(matrix, chosen, width, height, factor.upper);
        pivotOnColumnSingletons(factor);
        pivotOnRowSingletons(factor);
        effort.spend(6L * columns.entries() + factor.upper.size + 4L * height + 16L * (height - factor.units));
        if (factor.rank() < Math.min(width, height)) {
            nucleus.load(columns, columnCount, rowCount, height);
            if (!nucleus.eliminate(threshold, factor)) {
                return Outcome.STOPPED;
            }
        }
        if (factor.rank() < Math.max(width, height)) {
            return Outcome.DEFICIENT;
        }
        factor.finish();
        return Outcome.REGULAR;
    }

    private void reserve(int size) {
        if (queue.length < size) {
            queue = new int[size + size / 4];
            columnCount = new int[queue.length];
            rowCount = new int[queue.length];
        }
    }

    private void pivotOnUnits(Lines matrix, int[] chosen, int width, int height, Factor factor) {
        Arrays.fill(rowCount, 0, height, 0);
        for (int position = 0; position < width; position++) {
            int entry = matrix.start[chosen[position]];
            columnCount[position] = matrix.start[chosen[position] + 1] - entry;
            if (columnCount[position] == 1
                    && rowCount[matrix.index[entry]] != PIVOTED
                    && Math.abs(matrix.value[entry]) >= smallestPivot) {
                columnCount[position] = PIVOTED;
                rowCount[matrix.index[entry]] = PIVOTED;
                factor.addPivot(matrix.index[entry], position, matrix.value[entry]);
            }
        }
        factor.units = factor.rank();
    }

    /**
     * Copies the rows and columns that have no pivot yet. The other entries of those columns belong to U,
     * and come first in its columns, which {@link Triangle#sweepKernel} relies on.
     */
    private void loadKernel(Lines matrix, int[] chosen, int width, int height, Entries upper) {
        columns.truncate(0);
        for (int position = 0; position < width; position++) {
            if (columnCount[position] != PIVOTED) {
                columnCount[position] = splitColumn(matrix, chosen[position], position, upper);
            }
            columns.close();
        }
        rows.transpose(columns, height);
    }

    private int splitColumn(Lines matrix, int line, int position, Entries upper) {
        int kept = 0;
        for (int entry = matrix.start[line], end = matrix.start[line + 1]; entry < end; entry++) {
            int row = matrix.index[entry];
            if (rowCount[row] == PIVOTED) {
                upper.add(row, position, matrix.value[entry]);
            } else {
                columns.add(row, matrix.value[entry]);
                rowCount[row]++;
                kept++;
            }
        }
        return kept;
    }

    private void pivotOnColumnSingletons(Factor factor) {
        int queued = queueSingletons(columnCount, columns.count());
        for (int head = 0; head < queued; head++) {
            int position = queue[head];
            int entry = solePivot(columns, position, rowCount);
            if (entry >= 0) {
                int row = columns.index[entry];
                columnCount[position] = PIVOTED;
                rowCount[row] = PIVOTED;
                queued = strikeRow(row, factor.upper, queued);
                factor.addPivot(row, position, columns.value[entry]);
            }
        }
    }

    private void pivotOnRowSingletons(Factor factor) {
        int queued = queueSingletons(rowCount, rows.count());
        for (int head = 0; head < queued; head++) {
            int row = queue[head];
            int entry = solePivot(rows, row, columnCount);
            if (entry >= 0) {
                int position = rows.index[entry];
                columnCount[position] = PIVOTED;
                rowCount[row] = PIVOTED;
                queued = strikeColumn(position, row, 1 / rows.value[entry], factor.lower, queued);
                factor.addPivot(row, position, rows.value[entry]);
            }
        }
    }

    private int queueSingletons(int[] counts, int lines) {
        int queued = 0;
        for (int line = 0; line < lines; line++) {
            if (counts[line] == 1) {
                queue[queued++] = line;
            }
        }
        return queued;
    }

    /** The one entry left in a singleton, or -1 if it has gone or is too small. */
    private int solePivot(Lines lines, int line, int[] crossCounts) {
        for (int entry = lines.start[line], end = lines.start[line + 1]; entry < end; entry++) {
            if (crossCounts[lines.index[entry]] != PIVOTED) {
                return Math.abs(lines.value[entry]) >= smallestPivot ? entry : -1;
            }
        }
        return -1;
    }

    /** Moves what is left of a row to U, and queues the column singletons that this makes. */
    private int strikeRow(int row, Entries upper, int queued) {
        int tail = queued;
        for (int entry = rows.start[row], end = rows.start[row + 1]; entry < end; entry++) {
            int position = rows.index[entry];
            if (columnCount[position] != PIVOTED) {
                upper.add(row, position, rows.value[entry]);
                if (--columnCount[position] == 1) {
                    queue[tail++] = position;
                }
            }
        }
        return tail;
    }

    /** Moves a multiple of what is left of a column to L, and queues the row singletons that this makes. */
    private int strikeColumn(int position, int pivotRow, double multiple, Entries lower, int queued) {
        int tail = queued;
        for (int entry = columns.start[position], end = columns.start[position + 1]; entry < end; entry++) {
            int row = columns.index[entry];
            if (rowCount[row] != PIVOTED) {
                lower.add(row, pivotRow, multiple * columns.value[entry]);
                if (--rowCount[row] == 1) {
                    queue[tail++] = row;
                }
            }
        }
        return tail;
    }
}
