package org.cinch.costnetwork.ascent;

/**
 * A sum that is never above the exact one. It is kept in two doubles, so large terms cancel without harm, and a sum
 * that needs no rounding gets none. An overflow makes it minus infinity.
 */
public final class FloorSum {
    /** The rounding error of a smaller product may itself be rounded. */
    private static final double TINY_PRODUCT = 0x1p-960;

    private double high;
    private double low;

    public FloorSum() {}

    /** The greatest double that is not above the sum of two others. */
    public static double of(double first, double second) {
        double sum = first + second;
        return error(first, second, sum) < 0 ? Math.nextDown(sum) : sum;
    }

    public void reset(double value) {
        high = value;
        low = 0;
    }

    public void add(double term) {
        double sum = high + term;
        if (Double.isFinite(sum)) {
            low = of(low, error(high, term, sum));
            high = sum;
        } else {
            boolean given = sum > 0 && Math.max(high, term) == Double.POSITIVE_INFINITY;
            reset(given ? sum : Double.NEGATIVE_INFINITY);
        }
    }

    public void add(FloorSum other) {
        add(other.high);
        add(other.low);
    }

    /** Adds a product, which is zero if either factor is, and minus infinity if it is not finite. */
    public void addProduct(double first, double second) {
        if (first != 0 && second != 0) {
            double product = first * second;
            add(Double.isFinite(product) ? product : Double.NEGATIVE_INFINITY);
            add(Math.abs(product) < TINY_PRODUCT ? -Double.MIN_NORMAL : Math.fma(first, second, -product));
        }
    }

    /** Becomes the lesser of the two sums. */
    public void lowerTo(FloorSum other) {
        normalize();
        other.normalize();
        if (other.high < high || (other.high == high && other.low < low)) {
            high = other.high;
            low = other.low;
        }
    }

    public double value() {
        return of(high, low);
    }

    /** Makes the high part the rounded sum, after which two sums compare by their parts. */
    private void normalize() {
        double rest = low;
        low = 0;
        add(rest);
    }

    /** Knuth's two-sum. */
    private static double error(double first, double second, double sum) {
        double absorbed = sum - first;
        return (first - (sum - absorbed)) + (second - absorbed);
    }
}
