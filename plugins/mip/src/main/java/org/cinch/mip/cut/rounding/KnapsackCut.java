package org.cinch.mip.cut.rounding;

import java.util.Arrays;

/** {@code sum(coefficient * item) - overflowFactor * overflow <= side}, valid for a {@link MixedKnapsack}. */
public final class KnapsackCut {
    private double[] coefficients = {};
    private double overflowFactor;
    private double side;

    KnapsackCut() {}

    /** Makes all coefficients zero. */
    public void clear(int size) {
        if (coefficients.length < size) {
            coefficients = new double[2 * size];
        }
        Arrays.fill(coefficients, 0, size, 0);
        overflowFactor = 0;
    }

    public void setCoefficient(int item, double coefficient) {
        coefficients[item] = coefficient;
    }

    public void setSide(double value) {
        side = value;
    }

    void setOverflowFactor(double factor) {
        overflowFactor = factor;
    }

    double coefficient(int item) {
        return coefficients[item];
    }

    double overflowFactor() {
        return overflowFactor;
    }

    double side() {
        return side;
    }
}
