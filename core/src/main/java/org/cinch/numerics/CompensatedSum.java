package org.cinch.numerics;

/** A running sum that keeps its own rounding errors (Knuth's two-sum), so that large terms can cancel safely. */
public final class CompensatedSum {
    private double high;
    private double low;

    /** Starts at zero. */
    public CompensatedSum() {}

    /** Starts again from a value. */
    public void reset(double value) {
        high = value;
        low = 0;
    }

    /** Adds a term; an infinite one makes the sum infinite. */
    public void add(double term) {
        double sum = high + term;
        double absorbed = sum - high;
        low += (high - (sum - absorbed)) + (term - absorbed);
        high = sum;
    }

    /** The sum so far. */
    public double value() {
        return Double.isFinite(high) ? high + low : high;
    }
}
