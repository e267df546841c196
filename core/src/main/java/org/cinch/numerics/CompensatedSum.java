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

    /** Adds a product, with the part of it that rounding would lose. */
    public void addProduct(double first, double second) {
        double product = first * second;
        add(product);
        low += Math.fma(first, second, -product);
    }

    /** The sum less a number, which is accurate even if the two nearly cancel. */
    double minus(double subtrahend) {
        return (high - subtrahend) + low;
    }

    /** The sum so far. */
    public double value() {
        return Double.isFinite(high) ? high + low : high;
    }
}
