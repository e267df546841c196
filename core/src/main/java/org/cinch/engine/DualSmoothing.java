package org.cinch.engine;

import java.util.Arrays;
import org.cinch.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Damps the swings of the duals during column generation. Pricers see a mean of the LP's duals and a centre: the point
 * that has proved the best bound (Wentges 1997) or, while none is proved, the last one shown. If they find nothing for
 * the LP there, the mean moves towards its duals until it is there (Pessoa, Sadykov, Uchoa and Vanderbeck 2018).
 */
final class DualSmoothing {
    private @Nullable Duals centre;
    private double bestBound = Double.NEGATIVE_INFINITY;

    /**
     * Duals with their objective value. The dual objective is concave, so the mean of two values is a valid one.
     *
     * @param values by the LP's rows
     */
    @SuppressWarnings("ArrayRecordComponent") // Duals are never compared.
    record Duals(double[] values, double objective) {}

    /** The centre's weight after so many rounds in a row that have found nothing. */
    double weight(double smoothing, int misses) {
        double weight = smoothing - misses * (1 - smoothing);
        return centre == null || weight < Tolerances.EPSILON ? 0 : weight;
    }

    Duals mean(Duals current, double weight) {
        Duals other = centre;
        if (other == null || weight == 0) {
            return current;
        }
        double[] values = new double[current.values.length];
        Arrays.setAll(values, row -> weight * other.values[row] + (1 - weight) * current.values[row]);
        return new Duals(values, weight * other.objective + (1 - weight) * current.objective);
    }

    /** Takes note of the bound that has been proved at a point; minus infinity if none has. */
    void record(Duals shown, double bound) {
        if (bound >= bestBound) {
            centre = shown;
            bestBound = bound;
        }
    }
}
