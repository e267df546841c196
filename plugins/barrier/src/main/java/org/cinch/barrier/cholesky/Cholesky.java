package org.cinch.barrier.cholesky;

import java.util.function.Supplier;
import org.cinch.barrier.dense.TileKernel;
import org.cinch.barrier.effort.Effort;

/**
 * A left-looking supernodal factorisation {@code L D L'} with a unit diagonal in {@code L}. A quasi-definite matrix has
 * one for every order (Vanderbei), so there is no pivoting, and the result is the same for any number of threads.
 */
public final class Cholesky {
    /** The most values that the panels can hold. */
    public static final long CAPACITY = Integer.MAX_VALUE - 1024;

    /** So many dense flops count as one unit of work, with any kernel, so that a solve is the same on any JVM. */
    public static final int FLOPS_PER_VISIT = 32;

    final Supernodes pattern;
    final Supplier<TileKernel> kernel;
    final int[] panelStart;
    final double[] values;
    final double[] pivot;

    volatile boolean replaced;

    private final Schedule schedule;

    /** Allocates the factor, which must not exceed the {@link #CAPACITY}. */
    public Cholesky(Supernodes pattern, Supplier<TileKernel> kernel, int threads) {
        this.pattern = pattern;
        this.kernel = kernel;
        panelStart = new int[pattern.count + 1];
        for (int supernode = 0; supernode < pattern.count; supernode++) {
            panelStart[supernode + 1] = panelStart[supernode] + pattern.width(supernode) * pattern.height(supernode);
        }
        // The kernel reads whole tiles, also at the end of the last panel.
        values = new double[panelStart[pattern.count] + TileKernel.ROWS * Supernodes.WIDEST];
        pivot = new double[pattern.size()];
        schedule = new Schedule(this, threads);
    }

    /** Factorises a matrix of the pattern. Returns false if it was stopped. */
    public boolean factorize(SymmetricMatrix matrix, Effort effort) {
        replaced = false;
        return schedule.run(matrix, effort);
    }

    /** Whether the last factorisation replaced a pivot that had the wrong sign or was lost to rounding. */
    public boolean hasReplacedPivot() {
        return replaced;
    }

    /** The work that a factorisation takes on one thread, without that of reading the matrix. */
    public long factorWork() {
        return schedule.totalWork();
    }

    /** The work of {@link #solve}. */
    public long solveWork() {
        return values.length + 2L * pattern.rows.length + 10L * pattern.count;
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] vector) {
        for (int supernode = 0; supernode < pattern.count; supernode++) {
            if (pattern.width(supernode) == 1) {
                forwardColumn(supernode, vector);
            } else {
                forwardPanel(supernode, vector);
            }
        }
        for (int supernode = pattern.count - 1; supernode >= 0; supernode--) {
            if (pattern.width(supernode) == 1) {
                backwardColumn(supernode, vector);
            } else {
                backwardPanel(supernode, vector);
            }
        }
    }

    private void forwardColumn(int supernode, double[] vector) {
        double[] panel = values;
        int[] rows = pattern.rows;
        int column = pattern.firstColumn[supernode];
        int shift = panelStart[supernode] - pattern.rowStart[supernode];
        int end = pattern.rowStart[supernode + 1];
        double known = vector[column];
        for (int place = pattern.rowStart[supernode] + 1; place < end; place++) {
            vector[rows[place]] -= known * panel[shift + place];
        }
        vector[column] = known / pivot[column];
    }

    private void backwardColumn(int supernode, double[] vector) {
        double[] panel = values;
        int[] rows = pattern.rows;
        int shift = panelStart[supernode] - pattern.rowStart[supernode];
        int end = pattern.rowStart[supernode + 1];
        double sum = 0;
        for (int place = pattern.rowStart[supernode] + 1; place < end; place++) {
            sum += panel[shift + place] * vector[rows[place]];
        }
        vector[pattern.firstColumn[supernode]] -= sum;
    }

    private void forwardPanel(int supernode, double[] vector) {
        int first = pattern.firstColumn[supernode];
        int width = pattern.width(supernode);
        int at = panelStart[supernode];
        for (int row = 0; row < width; row++, at += width) {
            vector[first + row] -= dot(values, at, vector, first, row);
        }
        int place = pattern.rowStart[supernode] + width;
        int end = pattern.rowStart[supernode + 1];
        for (; place + 4 <= end; place += 4, at += 4 * width) {
            forwardFourRows(at, width, first, place, vector);
        }
        for (; place < end; place++, at += width) {
            vector[pattern.rows[place]] -= dot(values, at, vector, first, width);
        }
        for (int column = first; column < first + width; column++) {
            vector[column] /= pivot[column];
        }
    }

    /** Four sums at once hide the latency of an addition. */
    private void forwardFourRows(int at, int width, int first, int place, double[] vector) {
        double[] panel = values;
        int row1 = at + width;
        int row2 = row1 + width;
        int row3 = row2 + width;
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int column = 0; column < width; column++) {
            double known = vector[first + column];
            sum0 += known * panel[at + column];
            sum1 += known * panel[row1 + column];
            sum2 += known * panel[row2 + column];
            sum3 += known * panel[row3 + column];
        }
        int[] rows = pattern.rows;
        vector[rows[place]] -= sum0;
        vector[rows[place + 1]] -= sum1;
        vector[rows[place + 2]] -= sum2;
        vector[rows[place + 3]] -= sum3;
    }

    private void backwardPanel(int supernode, double[] vector) {
        int first = pattern.firstColumn[supernode];
        int width = pattern.width(supernode);
        int at = panelStart[supernode] + width * width;
        int place = pattern.rowStart[supernode] + width;
        int end = pattern.rowStart[supernode + 1];
        for (; place + 4 <= end; place += 4, at += 4 * width) {
            backwardFourRows(at, width, first, place, vector);
        }
        for (; place < end; place++, at += width) {
            subtractMultiple(vector[pattern.rows[place]], at, vector, first, width);
        }
        for (int row = width - 1; row > 0; row--) {
            subtractMultiple(vector[first + row], panelStart[supernode] + row * width, vector, first, row);
        }
    }

    private void backwardFourRows(int at, int width, int first, int place, double[] vector) {
        double[] panel = values;
        int[] rows = pattern.rows;
        int row1 = at + width;
        int row2 = row1 + width;
        int row3 = row2 + width;
        double known0 = vector[rows[place]];
        double known1 = vector[rows[place + 1]];
        double known2 = vector[rows[place + 2]];
        double known3 = vector[rows[place + 3]];
        for (int column = 0; column < width; column++) {
            vector[first + column] -= (known0 * panel[at + column] + known1 * panel[row1 + column])
                    + (known2 * panel[row2 + column] + known3 * panel[row3 + column]);
        }
    }

    private void subtractMultiple(double factor, int at, double[] vector, int first, int length) {
        double[] panel = values;
        for (int column = 0; column < length; column++) {
            vector[first + column] -= factor * panel[at + column];
        }
    }

    static double dot(double[] left, int leftAt, double[] right, int rightAt, int length) {
        double sum = 0;
        for (int step = 0; step < length; step++) {
            sum += left[leftAt + step] * right[rightAt + step];
        }
        return sum;
    }
}
