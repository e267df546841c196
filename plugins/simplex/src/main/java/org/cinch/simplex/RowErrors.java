package org.cinch.simplex;

import static org.cinch.simplex.Vertex.ROUNDING;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * How far a point may miss the rows although it meets them in the numbers as they were meant. Huge multipliers turn
 * that into a wrong verdict or a lost optimum. So proofs allow for it, and rows are widened by it where it matters.
 */
final class RowErrors {
    /** The share of the objective that the noise may hide. */
    private static final double OBJECTIVE_ERROR = 1e-7;

    /** What the magnitudes of a scaled row's terms are taken to add up to, as a multiple of the largest value. */
    private static final double USUAL_TERMS = 8;

    /** The share of the feasibility tolerance that widening may use. */
    private static final double TOLERANCE_SHARE = 0.5;

    private final ScaledLp lp;
    private final Basis basis;
    private final Pricer pricer;
    private final Vertex vertex;
    private final Effort effort;
    private double largest;
    private long widenings;

    RowErrors(ScaledLp lp, Basis basis, Pricer pricer, Vertex vertex, Effort effort) {
        this.lp = lp;
        this.basis = basis;
        this.pricer = pricer;
        this.vertex = vertex;
        this.effort = effort;
    }

    void setTolerance(double feasibility) {
        largest = Math.max(largest, TOLERANCE_SHARE * feasibility);
    }

    /** The noise of a combination of rows, with what is lost where their coefficients cancel. */
    double of(IndexedVector multipliers) {
        double sum = 0;
        for (int entry = 0; entry < multipliers.size; entry++) {
            int row = multipliers.index[entry];
            effort.spend(pricer.rows.length(row));
            sum += Math.abs(multipliers.value[row]) * (of(row) + ROUNDING * pricer.rows.absoluteSum(row));
        }
        return sum;
    }

    /** A quick and generous estimate of the noise in the bound that the duals prove. */
    double inDualBound() {
        double inherited = 0;
        double dualSum = 0;
        for (int row = 0; row < lp.rows; row++) {
            if (lp.roundingError[row] != ScaledLp.EXACT) {
                inherited += Math.abs(vertex.dual[row]) * lp.roundingError[row] / lp.scale[row];
                dualSum += Math.abs(vertex.dual[row]);
            }
        }
        double largestValue = 0;
        for (int row = 0; row < lp.rows && dualSum > 0; row++) {
            double magnitude = Math.abs(vertex.value[basis.basic[row]]) + Math.abs(vertex.value[row]);
            largestValue = magnitude > largestValue ? magnitude : largestValue;
        }
        return inherited + USUAL_TERMS * ROUNDING * dualSum * largestValue;
    }

    /** Whether the optimum could be noticeably lower within the noise. */
    boolean hidesObjective() {
        double allowed = OBJECTIVE_ERROR * (1 + Math.abs(vertex.objective));
        if (inDualBound() <= allowed) {
            return false;
        }
        double sum = 0;
        for (int row = 0; row < lp.rows; row++) {
            sum += vertex.dual[row] == 0 ? 0 : Math.abs(vertex.dual[row]) * of(row);
        }
        return sum > allowed;
    }

    /** Widens the rows for good, by their noise at the current values. Returns whether any has changed. */
    boolean widenRows() {
        long before = widenings;
        for (int row = 0; row < lp.rows; row++) {
            double noise = of(row);
            if (noise > 0) {
                lp.widening[row] += noise * lp.scale[row];
                lp.lower[row] -= noise;
                lp.upper[row] += noise;
                vertex.lower[row] = lp.lower[row];
                vertex.upper[row] = lp.upper[row];
                vertex.unsettled.add(row);
                widenings++;
            }
        }
        if (widenings > before) {
            effort.use(Technique.WIDENING);
        }
        return widenings > before;
    }

    /** A count that grows whenever a row is widened. */
    long widenings() {
        return widenings;
    }

    /** What a row has yet to be widened by; nothing if that would be less than it has been. */
    private double of(int row) {
        if (lp.roundingError[row] == ScaledLp.EXACT) {
            return 0;
        }
        effort.spend(pricer.rows.length(row));
        double terms = ROUNDING * pricer.rows.absoluteDot(row, vertex.value) * lp.scale[row];
        double missing = Math.min(largest, lp.roundingError[row] + terms / 2) - lp.widening[row];
        return missing > lp.widening[row] ? missing / lp.scale[row] : 0;
    }
}
