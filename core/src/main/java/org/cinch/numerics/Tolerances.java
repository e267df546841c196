package org.cinch.numerics;

/**
 * How far a value may be from exact and still count.
 *
 * @param feasibility the absolute violation allowed on a bound or a row
 * @param integrality the distance from an integer at which a value still counts as integral
 */
public record Tolerances(double feasibility, double integrality) {
    /** Both tolerances at 1e-6. */
    public static final Tolerances DEFAULT = new Tolerances(1e-6, 1e-6);

    /** Computed values closer than this are equal. */
    public static final double EPSILON = 1e-9;

    /** Bounds and sides of this magnitude or more are infinite. */
    public static final double INFINITE_BOUND = 1e20;

    /** The share of a sum's terms that double precision may have lost by the time the sum is checked. */
    private static final double ROUNDING_NOISE = 1e-13;

    /** Whether the value is within the integrality tolerance of an integer. */
    public boolean isIntegral(double value) {
        return Math.abs(value - Math.rint(value)) <= integrality;
    }

    /** The largest integer that is at most the value, allowing for the integrality tolerance. */
    public double floor(double value) {
        return Math.floor(value + integrality) + 0.0;
    }

    /** The smallest integer that is at least the value, allowing for the integrality tolerance. */
    public double ceil(double value) {
        return Math.ceil(value - integrality) + 0.0;
    }

    /**
     * Whether a sum lies between two sides.
     *
     * @param magnitude the sum of the absolute values of its terms, which bounds its rounding error
     */
    public boolean isWithin(double sum, double lower, double upper, double magnitude) {
        double allowed = feasibility + ROUNDING_NOISE * magnitude;
        return Double.isFinite(sum) && sum >= lower - allowed && sum <= upper + allowed;
    }
}
