package org.cinch.simplex.factor;

import static org.cinch.simplex.factor.Factor.NEGLIGIBLE;

import org.cinch.simplex.sparse.IndexedVector;

/** Solves {@code y B = c} through U, the row etas and L. Each step returns the number of entries that it visited. */
final class BackwardSolver {
    private final Factor factor;
    private final Workspace workspace;

    BackwardSolver(Factor factor, Workspace workspace) {
        this.factor = factor;
        this.workspace = workspace;
    }

    void solve(IndexedVector vector, boolean keepEta) {
        int first = vector.size == 1 ? factor.slotOfPosition[vector.index[0]] : 0;
        boolean sparse = workspace.load(vector, factor.slotOfPosition);
        double[] work = workspace.values;
        long[] marks = workspace.marks;
        int visits = sparse ? upperSparse(work, marks, first) : upperDense(work, first);
        visits += spikes(work, marks, first, sparse);
        if (keepEta) {
            workspace.record(factor.rowEtas, factor.slots());
        }
        visits += applyRowEtas(work, marks, sparse);
        visits += sparse ? lowerSparse(work, marks, vector) : lowerDense(work, vector);
        workspace.account(vector, visits);
    }

    private int upperDense(double[] work, int first) {
        int visits = 0;
        for (int slot = first; slot < factor.dimension; slot++) {
            double value = work[slot] * factor.inversePivot[slot];
            work[slot] = value;
            if (Math.abs(value) > NEGLIGIBLE) {
                visits += factor.upperRows.addTo(slot, -value, work);
            }
        }
        return visits;
    }

    private int upperSparse(double[] work, long[] marks, int first) {
        int visits = 0;
        for (int word = first >> 6; word <= factor.dimension >> 6; word++) {
            for (long bits = marks[word]; bits != 0; ) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                if (slot >= factor.dimension) {
                    break;
                }
                double value = work[slot] * factor.inversePivot[slot];
                work[slot] = value;
                if (Math.abs(value) > NEGLIGIBLE) {
                    visits += factor.upperRows.addTo(slot, -value, work, marks);
                }
                bits = marks[word] & (-2L << slot);
            }
        }
        return visits;
    }

    /** The spikes have no row-wise copy, so each takes a dot product. */
    private int spikes(double[] work, long[] marks, int first, boolean sparse) {
        int visits = 0;
        for (int slot = Math.max(first, factor.dimension), end = factor.slots(); slot < end; slot++) {
            if (factor.inversePivot[slot] != 0) {
                double value = (work[slot] - factor.upperColumns.dot(slot, work)) * factor.inversePivot[slot];
                work[slot] = value;
                if (sparse && value != 0) {
                    marks[slot >> 6] |= 1L << slot;
                }
                visits += factor.upperColumns.length(slot);
            }
        }
        return visits;
    }

    private int applyRowEtas(double[] work, long[] marks, boolean sparse) {
        int visits = 0;
        for (int update = factor.updates() - 1; update >= 0; update--) {
            int slot = factor.dimension + update;
            double value = work[slot];
            work[slot] = 0;
            marks[slot >> 6] &= ~(1L << slot);
            if (Math.abs(value) > NEGLIGIBLE) {
                visits += sparse
                        ? factor.rowEtas.addTo(update, value, work, marks)
                        : factor.rowEtas.addTo(update, value, work);
            }
        }
        return visits;
    }

    private int lowerDense(double[] work, IndexedVector result) {
        int visits = 0;
        for (int slot = factor.dimension - 1; slot >= 0; slot--) {
            double value = work[slot];
            work[slot] = 0;
            if (Math.abs(value) > NEGLIGIBLE) {
                result.put(factor.rowOfSlot[slot], value);
                visits += factor.lowerRows.addTo(slot, -value, work);
            }
        }
        return visits;
    }

    private int lowerSparse(double[] work, long[] marks, IndexedVector result) {
        int visits = 0;
        for (int word = factor.dimension >> 6; word >= 0; word--) {
            for (long bits = marks[word]; bits != 0; bits = marks[word]) {
                int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
                marks[word] = bits ^ (1L << slot);
                double value = work[slot];
                work[slot] = 0;
                if (Math.abs(value) > NEGLIGIBLE) {
                    result.put(factor.rowOfSlot[slot], value);
                    visits += factor.lowerRows.addTo(slot, -value, work, marks);
                }
            }
        }
        return visits;
    }
}
