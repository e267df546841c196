package org.cinch.barrier;

/**
 * Weighted correctors (Colombo and Gondzio). A corrected direction often overshoots, and a part of the correction
 * allows a longer step than all or none of it. In a linear program the primal and the dual part each satisfy their
 * equations at any weight, so each gets its own.
 */
final class Blend {
    private static final int WEIGHTS = 8;

    private final Iterate point;

    /** Of the elements that block either direction, the rate of decrease relative to the value, and its correction. */
    private final double[] rate;

    private final double[] correction;
    private double step;

    Blend(Iterate point) {
        this.point = point;
        rate = new double[point.slack.length];
        correction = new double[point.slack.length];
    }

    /**
     * Takes back as much of a correction as lengthens the steps, and returns those.
     *
     * @param change the change that the corrected direction makes in each product, which is kept in step with it
     */
    Steps weigh(Iterate plain, Iterate corrected, double[] change, double leastWeight) {
        double primalWeight = bestWeight(point.slack, plain.slack, corrected.slack, leastWeight);
        double primalStep = step;
        double dualWeight = bestWeight(point.boundDual, plain.boundDual, corrected.boundDual, leastWeight);
        if (primalWeight < 1) {
            mix(plain.value, corrected.value, primalWeight);
            mix(plain.slack, corrected.slack, primalWeight);
        }
        if (dualWeight < 1) {
            mix(plain.dual, corrected.dual, dualWeight);
            mix(plain.boundDual, corrected.boundDual, dualWeight);
        }
        if (primalWeight < 1 || dualWeight < 1) {
            for (int bound = 0; bound < change.length; bound++) {
                change[bound] = point.boundDual[bound] * corrected.slack[bound]
                        + point.slack[bound] * corrected.boundDual[bound];
            }
        }
        return new Steps(primalStep, step);
    }

    /**
     * The step is the inverse of the steepest rate, which is convex in the weight. So the first rise ends the search.
     */
    private double bestWeight(double[] values, double[] plain, double[] corrected, double leastWeight) {
        int count = 0;
        for (int index = 0; index < values.length; index++) {
            if (values[index] + plain[index] < 0 || values[index] + corrected[index] < 0) {
                double inverse = -1 / values[index];
                rate[count] = inverse * plain[index];
                correction[count++] = inverse * (corrected[index] - plain[index]);
            }
        }
        double best = 1;
        double steepest = steepestRate(count, best);
        for (int trial = 1; trial <= WEIGHTS; trial++) {
            double weight = 1 - (1 - leastWeight) * trial / WEIGHTS;
            double trialRate = steepestRate(count, weight);
            if (!(trialRate < steepest)) {
                break;
            }
            best = weight;
            steepest = trialRate;
        }
        step = 1 / steepest;
        return best;
    }

    private double steepestRate(int count, double weight) {
        double steepest = 1;
        for (int index = 0; index < count; index++) {
            double weighted = rate[index] + weight * correction[index];
            steepest = weighted > steepest ? weighted : steepest;
        }
        return steepest;
    }

    private static void mix(double[] plain, double[] corrected, double weight) {
        for (int index = 0; index < plain.length; index++) {
            corrected[index] = plain[index] + weight * (corrected[index] - plain[index]);
        }
    }
}
