package org.cinch.relaxation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;

/**
 * Takes and loads warm starts. The latest ones also keep their steepest-edge weights: guessed weights cost a node many
 * pivots, but exact ones take several times the memory of the basis.
 */
final class WarmStarts {
    private static final long MOST_BYTES = 32 << 20;
    private static final int LEAST_HEAP_MULTIPLE = 16;

    private final LpSolver solver;
    private final LpRows rows;

    /** Those that have their weights, oldest first. */
    private final Deque<WarmStart> weighted = new ArrayDeque<>();

    private long freeBytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / LEAST_HEAP_MULTIPLE);

    // Arrays, since the LP solver reads or fills them.
    private BasisStatus[] columnStatuses = {};
    private BasisStatus[] rowStatuses = {};
    private double[] weights = {};

    WarmStarts(LpSolver solver, LpRows rows) {
        this.solver = solver;
        this.rows = rows;
    }

    WarmStart take() {
        WarmStart start = new WarmStart(solver, rows.all(), rows.permanentCount());
        reserve();
        if (solver.edgeWeights(weights)) {
            start.keepWeights(weights, rows.all());
            weighted.add(start);
            freeBytes -= start.bytes();
            while (freeBytes < 0) {
                WarmStart oldest = weighted.remove();
                freeBytes += oldest.bytes();
                oldest.forgetWeights();
            }
        }
        return start;
    }

    void load(WarmStart start) {
        rows.add(Arrays.asList(start.tightCuts()));
        rows.removeStale();
        reserve();
        start.unpack(columnStatuses, rowStatuses);
        if (start.unpackWeights(weights, columnStatuses.length)) {
            solver.setBasis(columnStatuses, rowStatuses, weights);
        } else {
            solver.setBasis(columnStatuses, rowStatuses);
        }
    }

    private void reserve() {
        if (columnStatuses.length != solver.columnCount() || rowStatuses.length != solver.rowCount()) {
            columnStatuses = new BasisStatus[solver.columnCount()];
            rowStatuses = new BasisStatus[solver.rowCount()];
            weights = new double[columnStatuses.length + rowStatuses.length];
        }
    }
}
