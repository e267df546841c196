package org.cinch.mip.cut.cover;

import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/**
 * The superadditive lifting function of a cover with a continuous overflow (Marchand and Wolsey 1999): what the cover
 * inequality's left-hand side must give up when the capacity shrinks. It rises by the cover's excess just before each
 * partial sum of the weights that are larger than the excess, and with slope 1 after the last.
 */
final class CoverLifting {
    private final DoubleArrayList weights = new DoubleArrayList();
    private double excess;

    void clear(double coverExcess) {
        excess = coverExcess;
        weights.clear();
    }

    /** Takes note of a member of the cover. */
    void add(double weight) {
        if (weight > excess) {
            weights.add(weight);
        }
    }

    /** Ends the cover, and returns whether it gives more than the row that it came from. */
    boolean finish() {
        weights.sortThis();
        return weights.notEmpty();
    }

    double at(double weight) {
        int count = weights.size();
        double sum = 0;
        for (int steps = 0; steps < count; steps++) {
            sum += weights.get(count - 1 - steps);
            if (weight <= sum) {
                return steps * excess + Math.max(0, weight - sum + excess);
            }
        }
        return count * excess + weight - sum;
    }
}
