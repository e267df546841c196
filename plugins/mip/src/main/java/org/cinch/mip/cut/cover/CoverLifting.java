package org.cinch.mip.cut.cover;

import java.util.Arrays;

/**
 * The superadditive lifting function of a cover with a continuous overflow (Marchand and Wolsey 1999): what the cover
 * inequality's left-hand side must give up when the capacity shrinks. It rises by the cover's excess just before each
 * partial sum of the weights that are larger than the excess, and with slope 1 after the last.
 */
final class CoverLifting {
    private double[] weights = new double[16];
    private int count;
    private double excess;

    void clear(double coverExcess) {
        excess = coverExcess;
        count = 0;
    }

    /** Takes note of a member of the cover. */
    void add(double weight) {
        if (weight > excess) {
            if (count == weights.length) {
                weights = Arrays.copyOf(weights, 2 * count);
            }
            weights[count++] = weight;
        }
    }

    /** Ends the cover, and returns whether it gives more than the row that it came from. */
    boolean finish() {
        Arrays.sort(weights, 0, count);
        return count > 0;
    }

    double at(double weight) {
        double sum = 0;
        for (int steps = 0; steps < count; steps++) {
            sum += weights[count - 1 - steps];
            if (weight <= sum) {
                return steps * excess + Math.max(0, weight - sum + excess);
            }
        }
        return count * excess + weight - sum;
    }
}
