package org.cinch.simplex.factor;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Lines;

/** Solves {@code B x = b} through L, the row etas, the spikes and U. */
final class ForwardSolver {
    /** A sample goes by row in a basis of mostly unit columns, if it asks for this share of the usual nonzeros. */
    private static final double SMALL_PATTERN = 0.3;

    private static final int LEAST_UNITS = 1000;

    private final Density enteringDensity = new Density();
    private final Density sampledDensity = new Density();
    private final Density otherDensity = new Density();
    private final Factor factor;
    private final Workspace work;
    private final Workspace second = new Workspace();
    private final Effort effort;

    ForwardSolver(Factor factor, Workspace work, Effort effort) {
        this.factor = factor;
        this.work = work;
        this.effort = effort;
    }

    void solve(IndexedVector vector, boolean keepSpike) {
        Density density = keepSpike ? enteringDensity : otherDensity;
        sweep(vector, density, keepSpike);
        unload(vector, density);
    }

    private void unload(IndexedVector vector, Density density) {
        vector.clear();
        work.unload(vector, factor.positionOfSlot, factor.inversePivot);
        density.observe(vector.size, factor.dimension);
        effort.spend(vector.size);
    }

    void sample(IndexedVector vector, IndexedVector pattern, double[] samples) {
        if (isCheaperByRow(pattern)) {
            sampleByRow(vector, pattern, samples);
            return;
        }
        sweep(vector, sampledDensity, false);
        takeSamples(work, pattern, samples);
    }

    /** Solves for the entering column, and samples another vector in its pattern. Dense ones share their passes. */
    void solveAndSample(IndexedVector column, IndexedVector sampled, double[] samples) {
        if (!enteringDensity.favoursDense(column.size, factor.dimension)
                || !sampledDensity.favoursDense(sampled.size, factor.dimension)) {
            solve(column, true);
            sample(sampled, column, samples);
            return;
        }
        effort.use(Technique.PAIRED_SOLVE);
        second.resize(work.values.length);
        work.load(column, factor.slotOfRow, factor, true);
        second.load(sampled, factor.slotOfRow, factor, true);
        int visits = factor.lowerColumns.sweepBoth(work.values, second.values);
        int updateVisits = applyRowEtasToBoth();
        work.record(factor.spikes, 0);
        work.denseFrom = 0;
        second.denseFrom = 0;
        updateVisits += applySpikes(work) + applySpikes(second);
        factor.updateVisits += updateVisits;
        visits += updateVisits + factor.upperColumns.sweepBoth(work.values, second.values);
        effort.spend(visits + column.size + sampled.size + work.passWork());
        unload(column, enteringDensity);
        takeSamples(second, column, samples);
    }

    private int applyRowEtasToBoth() {
        Lines etas = factor.rowEtas;
        double[] first = work.values;
        double[] other = second.values;
        for (int update = 0, updates = factor.updates(); update < updates; update++) {
            double firstSum = 0;
            double otherSum = 0;
            for (int entry = etas.start[update], end = etas.start[update + 1]; entry < end; entry++) {
                firstSum += etas.value[entry] * first[etas.index[entry]];
                otherSum += etas.value[entry] * other[etas.index[entry]];
            }
            first[factor.retiredSlot[update]] = 0;
            other[factor.retiredSlot[update]] = 0;
            first[factor.dimension + update] = firstSum;
            other[factor.dimension + update] = otherSum;
        }
        return etas.entries() - etas.entries() / 4 + 6 * factor.updates();
    }

    private void takeSamples(Workspace solved, IndexedVector pattern, double[] samples) {
        double[] values = solved.values;
        double[] inversePivot = factor.inversePivot;
        int[] slotOf = factor.slotOfPosition;
        int[] positions = pattern.index;
        for (int entry = 0, size = pattern.size; entry < size; entry++) {
            int slot = slotOf[positions[entry]];
            samples[entry] = values[slot] * inversePivot[slot];
        }
        sampledDensity.observe(solved.clear(), factor.dimension);
    }

    private boolean isCheaperByRow(IndexedVector pattern) {
        return factor.units > Math.max(LEAST_UNITS, factor.dimension / 2)
                && pattern.size < SMALL_PATTERN * sampledDensity.share() * factor.dimension;
    }

    /** No other slot depends on a unit slot, so only those in the pattern are computed, each from its row of U. */
    private void sampleByRow(IndexedVector vector, IndexedVector pattern, double[] samples) {
        effort.use(Technique.ROW_WISE_SAMPLE);
        work.load(vector, factor.slotOfRow, factor, false);
        int visits = factor.lowerColumns.sweep(work, 0);
        int updateVisits = applyRowEtas(sampledDensity, false) + applySpikes(work);
        factor.updateVisits += updateVisits;
        visits += updateVisits + factor.upperColumns.sweepKernel(work);
        double[] values = work.values;
        double[] inversePivot = factor.inversePivot;
        for (int entry = 0; entry < pattern.size; entry++) {
            int slot = factor.slotOfPosition[pattern.index[entry]];
            samples[entry] = values[slot] * inversePivot[slot];
            if (slot < factor.units) {
                samples[entry] -= factor.upperRows.dot(slot, values, inversePivot);
                visits += 2 + factor.upperRows.length(slot);
            }
        }
        work.clear();
        effort.spend(visits + vector.size + work.passWork() / 2);
    }

    private int applyRowEtas(Density density, boolean dense) {
        boolean indexed = !dense && density.isVerySparse() && factor.updates() >= Factor.INDEXED_UPDATES;
        return indexed ? spreadRowEtas() : applyRowEtas();
    }

    /** Leaves it to the caller to multiply by the inverse pivots. */
    private void sweep(IndexedVector vector, Density density, boolean keepSpike) {
        boolean dense = density.favoursDense(vector.size, factor.dimension);
        work.load(vector, factor.slotOfRow, factor, dense);
        int visits = factor.lowerColumns.sweep(work, 0);
        int updateVisits = applyRowEtas(density, dense);
        if (keepSpike) {
            work.record(factor.spikes, 0);
        }
        if (dense) {
            work.denseFrom = 0;
        }
        updateVisits += applySpikes(work);
        factor.updateVisits += updateVisits;
        visits += updateVisits + factor.upperColumns.sweep(work, 0);
        effort.spend(visits + vector.size + work.passWork() / 2);
        effort.use(dense ? Technique.DENSE_SOLVE : Technique.SPARSE_SOLVE);
    }

    private int applyRowEtas() {
        Lines etas = factor.rowEtas;
        double[] values = work.values;
        int updates = factor.updates();
        for (int update = 0; update < updates; update++) {
            int slot = factor.dimension + update;
            double value = etas.dot(update, values);
            values[factor.retiredSlot[update]] = 0;
            values[slot] = value;
            if (work.isSparse() && value != 0) {
                work.mark(slot);
            }
        }
        return etas.entries() / 2 + 4 * updates;
    }

    /** As {@link #applyRowEtas}, from the nonzeros. An eta has entries only in earlier slots. */
    private int spreadRowEtas() {
        effort.use(Technique.INDEXED_UPDATES);
        SlotIndex etas = factor.rowEtasBySlot;
        etas.catchUp(work.values.length);
        double[] values = work.values;
        int visits = 0;
        for (int slot = work.nextMarked(0); slot >= 0; slot = work.nextMarked(slot + 1)) {
            if (values[slot] != 0) {
                visits += etas.spread(slot, values[slot], factor.dimension, work);
                values[slot] = factor.inversePivot[slot] == 0 ? 0 : values[slot];
            }
        }
        return Factor.LINK_COST * visits;
    }

    private int applySpikes(Workspace vector) {
        int visits = 0;
        int first = factor.dimension;
        for (int slot = factor.slots(); (slot = vector.previousCandidate(slot, first)) >= first; ) {
            visits += vector.subtract(factor.spikes, slot - first, vector.values[slot] * factor.inversePivot[slot]);
        }
        return visits;
    }
}
