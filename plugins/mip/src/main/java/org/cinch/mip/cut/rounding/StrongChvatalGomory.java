package org.cinch.mip.cut.rounding;

import org.cinch.mip.cut.lp.Snapshot;

/**
 * Letchford and Lodi's strengthening of the Chvátal-Gomory cut, for knapsacks without overflow (Achterberg 2007, 8.4).
 */
public final class StrongChvatalGomory implements Rounding {
    private static final double LEAST_FRACTION = 0.05;
    private static final double MOST_FRACTION = 0.95;

    /** A weight this close below a whole number is that number; the raised capacity pays for it. */
    private static final double WEIGHT_NOISE = 1e-13;

    @Override
    public boolean round(MixedKnapsack knapsack, KnapsackCut cut) {
        // The coefficients jump at certain weights, so the capacity is raised to keep ties on the safe side.
        double capacity = knapsack.capacity() + knapsack.uncertainty();
        double fraction = capacity - Math.floor(capacity);
        if (knapsack.hasOverflow() || fraction < LEAST_FRACTION || fraction > MOST_FRACTION) {
            return false;
        }
        double classes = Math.ceil(1 / fraction) - 1;
        double violation = -(classes + 1) * Math.floor(capacity);
        cut.clear(knapsack.size());
        cut.setSide(-violation);
        for (int item = 0; item < knapsack.size(); item++) {
            double whole = Math.floor(knapsack.weight(item) + WEIGHT_NOISE);
            double excess = knapsack.weight(item) - whole - fraction;
            double coefficient =
                    (classes + 1) * whole + (excess > 0 ? Math.ceil(classes * excess / (1 - fraction)) : 0);
            cut.setCoefficient(item, coefficient);
            violation += coefficient * knapsack.value(item);
        }
        return violation > Snapshot.TIGHT;
    }
}
