package org.cinch.simplex.factor;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Lines;

/** A vector in the middle of a solve, indexed by slot. It is all zero between solves. */
final class Workspace {
    private static final double SPARSE_DENSITY = 0.25;
    private static final double DENSITY_MEMORY = 0.9;

    double[] values = new double[0];

    /** In a sparse solve, a bit for each slot that may not be zero. */
    long[] marks = new long[0];

    private final Effort effort;
    private int dimension;
    private boolean sparse;

    Workspace(Effort effort) {
        this.effort = effort;
    }

    void resize(int rows, int slots) {
        dimension = rows;
        if (values.length < slots) {
            values = new double[slots];
            marks = new long[(slots >> 6) + 1];
        }
    }

    /** Whether a solve is likely to stay sparse, going by those that ended in the same vector. */
    boolean isSparse(IndexedVector vector) {
        return vector.density < SPARSE_DENSITY && vector.size < SPARSE_DENSITY * dimension;
    }

    /** Takes over a vector's entries, and returns whether the solve is to be a sparse one. */
    boolean load(IndexedVector vector, int[] slotOf) {
        sparse = isSparse(vector);
        for (int entry = 0; entry < vector.size; entry++) {
            int at = vector.index[entry];
            int slot = slotOf[at];
            values[slot] = vector.value[at];
            vector.value[at] = 0;
            if (sparse) {
                marks[slot >> 6] |= 1L << slot;
            }
        }
        vector.size = 0;
        return sparse;
    }

    /** Makes the partial solution the open line of a file. */
    void record(Lines file, int slots) {
        file.truncate(file.count());
        if (!sparse) {
            file.addAbove(values, slots, Factor.NEGLIGIBLE);
            return;
        }
        for (int word = 0; word <= slots >> 6; word++) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                if (Math.abs(values[slot]) > Factor.NEGLIGIBLE) {
                    file.add(slot, values[slot]);
                }
            }
        }
    }

    /** Ends a solve. */
    void account(IndexedVector result, int visits) {
        double density = (double) result.size / Math.max(1, dimension);
        result.density = DENSITY_MEMORY * result.density + (1 - DENSITY_MEMORY) * density;
        effort.spend(visits + 3L * result.size + (sparse ? dimension >> 5 : dimension));
        effort.use(sparse ? Technique.SPARSE_SOLVE : Technique.DENSE_SOLVE);
    }
}
