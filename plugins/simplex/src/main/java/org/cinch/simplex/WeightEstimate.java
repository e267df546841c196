package org.cinch.simplex;

import java.util.SplittableRandom;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * Estimates all steepest-edge weights at once. For a vector {@code g} of random signs, the square of an element of
 * {@code B^-1 g} has the squared norm of that row of the inverse as its mean. So a few dozen solves do nearly as well
 * as the exact weights, which take one for each row.
 */
final class WeightEstimate {
    /** The relative error is at most about the root of two over this. */
    private static final int SAMPLES = 64;

    private static final long SEED = 1;

    private WeightEstimate() {}

    /** Replaces the weights of a factored basis. */
    static void apply(SimplexState state) {
        state.effort.use(Technique.WEIGHT_ESTIMATE);
        Basis basis = state.basis;
        int rows = state.lp.rows;
        SplittableRandom random = new SplittableRandom(SEED);
        IndexedVector sample = state.pivot.column;
        double[] sums = new double[rows];
        for (int drawn = 0; drawn < SAMPLES; drawn++) {
            sample.clear();
            for (int row = 0; row < rows; row++) {
                sample.put(row, 2 * (random.nextInt() & 1) - 1);
            }
            basis.factor.solve(sample);
            for (int position = 0; position < rows; position++) {
                sums[position] += sample.value[position] * sample.value[position];
            }
        }
        for (int position = 0; position < rows; position++) {
            basis.weight[basis.basic[position]] = Math.max(Pivot.SMALLEST_WEIGHT, sums[position] / SAMPLES);
        }
        state.effort.spend(2L * SAMPLES * rows);
    }
}
