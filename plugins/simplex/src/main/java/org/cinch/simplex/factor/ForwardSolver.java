package org.cinch.simplex.factor;

import static org.cinch.simplex.factor.Factor.NEGLIGIBLE;

import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Lines;

/** Solves {@code B x = b} through L, the row etas and U. Each step returns the number of entries that it visited. */
final class ForwardSolver {
    private final Factor factor;
    private final Workspace first;
    private final Workspace second;

    ForwardSolver(Factor factor, Workspace first, Workspace second) {
        this.factor = factor;
        this.first = first;
        this.second = second;
    }

    void solve(IndexedVector vector, boolean keepSpike) {
        boolean sparse = first.load(vector, factor.slotOfRow);
        double[] work = first.values;
        long[] marks = first.marks;
        int visits = sparse ? lowerSparse(work, marks) : lowerDense(work);
        visits += applyRowEtas(work, marks, sparse);
        if (keepSpike) {
            first.record(factor.upperColumns, factor.slots());
        }
        visits += sparse ? upperSparse(work, marks, vector) : upperDense(work, vector);
        first.account(vector, visits);
    }

    /** Two dense vectors share one pass over the factors, which costs little more than a pass for one. */
    void solvePair(IndexedVector entering, IndexedVector other) {
        if (first.isSparse(entering) || second.isSparse(other)) {
            solve(entering, true);
            solve(other, false);
            return;
        }
        first.load(entering, factor.slotOfRow);
        second.load(other, factor.slotOfRow);
        int visits = lowerPair(first.values, second.values) + applyRowEtasToPair(first.values, second.values);
        first.record(factor.upperColumns, factor.slots());
        visits += upperPair(first.values, entering, second.values, other);
        first.account(entering, visits);
        second.account(other, visits / 2);
    }

    private int lowerDense(double[] work) {
        int visits = 0;
        for (int slot = factor.firstLowerSlot; slot < factor.dimension; slot++) {
            double value = work[slot];
            if (Math.abs(value) > NEGLIGIBLE) {
                visits += factor.lowerColumns.addTo(slot, -value, work);
            }
        }
        return visits;
    }

    private int lowerSparse(double[] work, long[] marks) {
        int visits = 0;
        for (int word = factor.firstLowerSlot >> 6; word <= factor.dimension >> 6; word++) {
            for (long bits = marks[word]; bits != 0; ) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                double value = work[slot];
                if (Math.abs(value) > NEGLIGIBLE) {
                    visits += factor.lowerColumns.addTo(slot, -value, work, marks);
                }
                bits = marks[word] & (-2L << slot);
            }
        }
        return visits;
    }

    private int applyRowEtas(double[] work, long[] marks, boolean sparse) {
        for (int update = 0, updates = factor.updates(); update < updates; update++) {
            int slot = factor.dimension + update;
            double value = factor.rowEtas.dot(update, work);
            work[factor.retiredSlot[update]] = 0;
            work[slot] = value;
            if (sparse && value != 0) {
                marks[slot >> 6] |= 1L << slot;
            }
        }
        return factor.rowEtas.entries();
    }

    private int upperDense(double[] work, IndexedVector result) {
        int visits = 0;
        for (int slot = factor.slots() - 1; slot >= factor.firstUpperSlot; slot--) {
            double value = work[slot] * factor.inversePivot[slot];
            work[slot] = 0;
            if (Math.abs(value) > NEGLIGIBLE) {
                result.put(factor.positionOfSlot[slot], value);
                visits += factor.upperColumns.addTo(slot, -value, work);
            }
        }
        finishDiagonal(work, result);
        return visits;
    }

    /** The first columns of U, mostly those of activities, have nothing but their pivots. */
    private void finishDiagonal(double[] work, IndexedVector result) {
        for (int slot = 0; slot < factor.firstUpperSlot; slot++) {
            result.putIfAbove(factor.positionOfSlot[slot], work[slot] * factor.inversePivot[slot], NEGLIGIBLE);
            work[slot] = 0;
        }
    }

    private int upperSparse(double[] work, long[] marks, IndexedVector result) {
        int visits = 0;
        for (int word = factor.slots() >> 6; word >= 0; word--) {
            for (long bits = marks[word]; bits != 0; bits = marks[word]) {
                int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
                marks[word] = bits ^ (1L << slot);
                double value = work[slot] * factor.inversePivot[slot];
                work[slot] = 0;
                if (Math.abs(value) > NEGLIGIBLE) {
                    result.put(factor.positionOfSlot[slot], value);
                    visits += factor.upperColumns.addTo(slot, -value, work, marks);
                }
            }
        }
        return visits;
    }

    private int lowerPair(double[] work, double[] otherWork) {
        int visits = 0;
        for (int slot = factor.firstLowerSlot; slot < factor.dimension; slot++) {
            double value = work[slot];
            double otherValue = otherWork[slot];
            if (Math.abs(value) + Math.abs(otherValue) > NEGLIGIBLE) {
                visits += factor.lowerColumns.addToBoth(slot, -value, work, -otherValue, otherWork);
            }
        }
        return visits;
    }

    private int applyRowEtasToPair(double[] work, double[] otherWork) {
        Lines etas = factor.rowEtas;
        for (int update = 0; update < etas.count(); update++) {
            double sum = 0;
            double otherSum = 0;
            for (int entry = etas.start[update], end = etas.start[update + 1]; entry < end; entry++) {
                sum += etas.value[entry] * work[etas.index[entry]];
                otherSum += etas.value[entry] * otherWork[etas.index[entry]];
            }
            work[factor.retiredSlot[update]] = 0;
            work[factor.dimension + update] = sum;
            otherWork[factor.dimension + update] = otherSum;
        }
        return etas.entries();
    }

    private int upperPair(double[] work, IndexedVector result, double[] otherWork, IndexedVector otherResult) {
        int visits = 0;
        for (int slot = factor.slots() - 1; slot >= factor.firstUpperSlot; slot--) {
            double value = work[slot] * factor.inversePivot[slot];
            double otherValue = otherWork[slot] * factor.inversePivot[slot];
            work[slot] = 0;
            otherWork[slot] = 0;
            if (Math.abs(value) + Math.abs(otherValue) > NEGLIGIBLE) {
                result.putIfAbove(factor.positionOfSlot[slot], value, NEGLIGIBLE);
                otherResult.putIfAbove(factor.positionOfSlot[slot], otherValue, NEGLIGIBLE);
                visits += factor.upperColumns.addToBoth(slot, -value, work, -otherValue, otherWork);
            }
        }
        finishDiagonal(work, result);
        finishDiagonal(otherWork, otherResult);
        return visits;
    }
}
