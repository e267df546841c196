package org.cinch.numerics;

/**
 * Decides whether a sum of products lies between two sides, in twice the precision. Only a term that is itself rounded
 * earns slack beyond the tolerance, so a big M on a whole value hides no violation.
 */
public final class RowCheck {
    /** From here on, a value may be whole only because doubles are so coarse. */
    private static final double COARSE = 1e12;

    /** A whole value times a fraction is off by no more than that fraction is, which is this share of the usual. */
    private static final double COEFFICIENT_SHARE = 2e-3;

    /** Terms up to this multiple of the tolerance earn a slack of at most a tenth of it. */
    private static final double NEGLIGIBLE = 1e12;

    private final CompensatedSum sum = new CompensatedSum();
    private double roundedMagnitude;

    /** Starts with no terms. */
    public RowCheck() {}

    /** Whether a plain sum will do for terms whose magnitudes add up to this. */
    static boolean isNegligible(double magnitude, Tolerances tolerances) {
        return magnitude <= NEGLIGIBLE * tolerances.feasibility();
    }

    /**
     * Adds a term.
     *
     * @param integer whether the value is known to be that of an integer variable
     */
    public void add(double coefficient, double value, boolean integer) {
        sum.addProduct(coefficient, value);
        double magnitude = Math.abs(coefficient * value);
        if (value != Math.rint(value) || (!integer && Math.abs(value) >= COARSE)) {
            roundedMagnitude += magnitude;
        } else if (coefficient != Math.rint(coefficient)) {
            roundedMagnitude += COEFFICIENT_SHARE * magnitude;
        }
    }

    /** Whether the sum is between the sides, within the tolerance. */
    public boolean isWithin(double lower, double upper, Tolerances tolerances) {
        return Double.isFinite(sum.value())
                && tolerances.isWithin(0, -sum.minus(lower), -sum.minus(upper), roundedMagnitude);
    }
}
