package org.cinch.simplex.factor;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.Lines;

/**
 * Factorises a basis. Column and row singletons come first, since they need no arithmetic and make up most of a
 * typical basis; the nucleus that remains goes to {@link Markowitz}.
 */
public final class Factorizer {
    /** No smaller magnitude is a pivot. */
    static final double SMALLEST_PIVOT = 1e-11;

    private static final int PIVOTED = -1;

    private final Lines columns = new Lines();
    private final Lines rows = new Lines();
    private final Markowitz nucleus;
    private final Effort effort;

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
        this.effort = effort;
        this.nucleus = new Markowitz(effort);
    }

    /**
     * Factorises the matrix that has the line {@code chosen[position]} as its column at each position below the width.
     *
     * @param threshold the least ratio of a pivot to the largest magnitude in its column
     */
    public Outcome factorize(Lines matrix, int[] chosen, int width, int height, double threshold, Factor factor) {
        effort.use(Technique.FACTORIZATION);
        load(matrix, chosen, width, height);
        factor.begin(height);
        pivotOnColumnSingletons(factor);
        pivotOnRowSingletons(factor);
        effort.spend(5L * columns.entries() + 6L * height);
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

    private void load(Lines matrix, int[] chosen, int width, int height) {
        int size = Math.max(width, height);
        if (queue.length < size) {
            queue = new int[size + size / 4];
            columnCount = new int[queue.length];
            rowCount = new int[queue.length];
        }
        columns.truncate(0);
        for (int position = 0; position < width; position++) {
            columns.addAll(matrix, chosen[position]);
            columns.close();
            columnCount[position] = columns.length(position);
        }
        rows.transpose(columns, height);
        for (int row = 0; row < height; row++) {
            rowCount[row] = rows.length(row);
        }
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
                queued = strike(rows, row, 1, columnCount, factor.upperRows, queued);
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
                queued = strike(columns, position, 1 / rows.value[entry], rowCount, factor.lowerColumns, queued);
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
    private static int solePivot(Lines lines, int line, int[] crossCounts) {
        for (int entry = lines.start[line], end = lines.start[line + 1]; entry < end; entry++) {
            if (crossCounts[lines.index[entry]] != PIVOTED) {
                return Math.abs(lines.value[entry]) >= SMALLEST_PIVOT ? entry : -1;
            }
        }
        return -1;
    }

    /** Moves a multiple of what is left of a line to a factor, and queues the singletons that this makes. */
    private int strike(Lines lines, int line, double multiple, int[] crossCounts, Lines target, int queued) {
        int tail = queued;
        for (int entry = lines.start[line], end = lines.start[line + 1]; entry < end; entry++) {
            int cross = lines.index[entry];
            if (crossCounts[cross] != PIVOTED) {
                target.add(cross, multiple * lines.value[entry]);
                if (--crossCounts[cross] == 1) {
                    queue[tail++] = cross;
                }
            }
        }
        return tail;
    }
}
