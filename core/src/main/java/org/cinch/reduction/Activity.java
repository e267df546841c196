package org.cinch.reduction;

/** One end of a row's activity, in double-double precision so that terms can come and go without a trace. */
final class Activity {
    /** The rounding error of a larger term could exceed the feasibility tolerance. */
    static final double LARGEST_TERM = 1e10;

    private final double infinity;
    private double high;
    private double low;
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
