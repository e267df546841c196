package org.cinch.mip.cut.rounding;

import org.cinch.mip.plugin.KnapsackCuts;
import org.cinch.mip.plugin.MixedKnapsack;
import org.cinch.mip.plugin.Rounding;

/**
 * Letchford and Lodi's strengthening of the Chvátal-Gomory cut, for pure integer knapsacks (Achterberg 2007, 8.4).
 */
public final class StrongChvatalGomory implements Rounding {
    private static final double LEAST_FRACTION = 0.05;
    private static final double MOST_FRACTION = 0.95;
    private static final double LEAST_VIOLATION = 1e-6;

    /** A weight this close below a whole number is that number; the raised capacity pays for it. */
    private static final double WEIGHT_NOISE = 1e-13;

    @Override
    public void round(MixedKnapsack knapsack, KnapsackCuts cuts) {
        // The coefficients jump at certain weights, so the capacity is raised to keep ties on the safe side.
        double capacity = knapsack.capacity() + knapsack.uncertainty();
        double fraction = capacity - Math.floor(capacity);
        if (fraction < LEAST_FRACTION || fraction > MOST_FRACTION) {
            return;
        }
        double classes = Math.ceil(1 / fraction) - 1;
        double side = (classes + 1) * Math.floor(capacity);
        double violation = -side;
        for (int item = 0; item < knapsack.size(); item++) {
            violation += rounded(knapsack.weight(item), fraction, classes) * knapsack.value(item);
        }
        if (violation > LEAST_VIOLATION) {
            cuts.add(item -> rounded(knapsack.weight(item), fraction, classes), side);
        }
    }

    private static double rounded(double weight, double fraction, double classes) {
        double whole = Math.floor(weight + WEIGHT_NOISE);
        double excess = weight - whole - fraction;
        return (classes + 1) * whole + (excess > 0 ? Math.ceil(classes * excess / (1 - fraction)) : 0);
    }
}
