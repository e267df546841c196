package org.cinch.simplex.factor;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexedVector;

/** Solves {@code y B = c} through U, the spikes, the row etas and L. Unit columns never fill in. */
final class BackwardSolver {
    private final Density leavingDensity = new Density();
    private final Density otherDensity = new Density();
    private final Factor factor;
    private final Workspace work;
    private final Effort effort;

    BackwardSolver(Factor factor, Workspace work, Effort effort) {
        this.factor = factor;
        this.work = work;
        this.effort = effort;
    }

    void solve(IndexedVector vector, boolean keepEta) {
        Density density = keepEta ? leavingDensity : otherDensity;
        int kernel = factor.slots() - factor.units;
        boolean dense = density.favoursDense(vector.size, kernel);
        int lowest = vector.size == 1 ? factor.slotOfPosition[vector.index[0]] : 0;
        work.load(vector, factor.slotOfPosition, factor, dense);
        int visits = factor.upperRows.sweep(work, lowest);
        boolean indexed = !dense && density.isVerySparse() && factor.updates() >= Factor.INDEXED_UPDATES;
        int updateVisits = indexed ? spreadSpikes(lowest) : applySpikes(lowest);
        if (keepEta) {
            work.record(factor.rowEtas, lowest);
        }
        updateVisits += applyRowEtas();
        factor.updateVisits += updateVisits;
        visits += updateVisits + factor.lowerRows.sweep(work, 0);
        vector.clear();
        work.unload(vector, factor.rowOfSlot, work.ones);
        density.observe(vector.size, kernel);
        effort.spend(visits + 2L * vector.size + work.passWork());
        effort.use(dense ? Technique.DENSE_SOLVE : Technique.SPARSE_SOLVE);
    }

    /** As {@link #applySpikes}, from the nonzeros. */
    private int spreadSpikes(int lowest) {
        effort.use(Technique.INDEXED_UPDATES);
        SlotIndex spikes = factor.spikesBySlot;
        spikes.catchUp(work.values.length);
        double[] values = work.values;
        int visits = 0;
        for (int slot = work.nextMarked(lowest); slot >= 0; slot = work.nextMarked(slot + 1)) {
            values[slot] *= factor.inversePivot[slot];
            if (values[slot] != 0) {
                visits += spikes.spread(slot, -values[slot], factor.dimension, work);
            }
        }
        return Factor.LINK_COST * visits;
    }

    /** Multiplies by the inverse pivots, and takes a product with each spike. */
    private int applySpikes(int lowest) {
        work.scale(factor.inversePivot, lowest);
        double[] values = work.values;
        int visits = 0;
        for (int slot = Math.max(lowest, factor.dimension), end = factor.slots(); slot < end; slot++) {
            if (factor.inversePivot[slot] != 0) {
                int update = slot - factor.dimension;
                values[slot] -= factor.spikes.dot(update, values) * factor.inversePivot[slot];
                if (work.isSparse() && values[slot] != 0) {
                    work.mark(slot);
                }
                visits += 4 + factor.spikes.length(update) / 2;
            }
        }
        return visits;
    }

    /** The only unit slot in which an eta can have an entry is the one that its update retired. */
    private int applyRowEtas() {
        double[] values = work.values;
        int visits = 0;
        int first = factor.dimension;
        for (int slot = factor.slots(); (slot = work.previousCandidate(slot, first)) >= first; ) {
            double value = values[slot];
            if (value != 0) {
                int update = slot - first;
                values[slot] = 0;
                work.mark(factor.retiredSlot[update]);
                visits += work.subtract(factor.rowEtas, update, -value);
            }
        }
        return visits;
    }
}
