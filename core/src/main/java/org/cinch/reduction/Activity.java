package org.cinch.reduction;

/** One end of a row's activity, in double-double precision so that terms can come and go without a trace. */
final class Activity {
    /** The rounding error of a larger term could exceed the feasibility tolerance. */
    static final double LARGEST_TERM = 1e10;

    private final double infinity;
    private double high;
    private double low;
    private double noise;
    private int noisyTerms;
    private int infiniteTerms;

    Activity(double infinity) {
        this.infinity = infinity;
    }

    /** Adds a term if the count is 1, and takes it away if it is -1. */
    void count(double term, int count) {
        if (Math.abs(term) > LARGEST_TERM) {
            infiniteTerms += count;
        } else if (term != 0) {
            double signed = count * term;
            double sum = high + signed;
            double absorbed = sum - high;
            low += (high - (sum - absorbed)) + (signed - absorbed);
            high = sum;
            countNoise(Noise.of(term), count);
        }
    }

    /** The {@link Noise} of the finite terms. */
    double noise() {
        return Math.max(0, noise);
    }

    private void countNoise(double amount, int count) {
        if (amount > 0) {
            noisyTerms += count;
            noise = noisyTerms == 0 ? 0 : noise + count * amount;
        }
    }

    double value() {
        return infiniteTerms > 0 ? infinity : high + low;
    }

    double without(double term) {
        if (Math.abs(term) > LARGEST_TERM) {
            return infiniteTerms > 1 ? infinity : high + low;
        }
        return infiniteTerms > 0 ? infinity : (high - term) + low;
    }
}
