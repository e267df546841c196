package org.cinch.reduction;

/**
 * How far a number of a model may be from the one that was meant. A model whose equations are more than enough to
 * determine a point has that point only up to these errors, and so no reduction may magnify them unnoticed.
 */
final class Noise {
    /** A reduction may move a row by this much if it adds that to the row's rounding error. */
    static final double NEGLIGIBLE = 1e-9;

    /** A few roundings' worth. */
    private static final double SHARE = 1e-15;

    /** More would use up the feasibility tolerance, and the final check takes even larger numbers as they are. */
    private static final double LARGEST = 1e-8;

    /** Decimals this many errors apart are so rare that a value is not near one by chance. */
    private static final double DECIMAL_SPACING = 1e5;

    private static final double MOST_PLACES = 1e22;

    private Noise() {}

    /** The short decimal that a value with an error stands for, or NaN if there is none. */
    static double decimalNear(double value, double error) {
        if (error == 0 || Double.isInfinite(value)) {
            return value;
        }
        double finest = Math.min(MOST_PLACES, 1 / (DECIMAL_SPACING * error));
        double places = 1;
        while (10 * places <= finest) {
            places *= 10;
        }
        double decimal = Math.rint(value * places) / places;
        return places <= finest && Math.abs(value - decimal) <= error ? decimal + 0.0 : Double.NaN;
    }

    /** Whole numbers are exact. */
    static double of(double value) {
        return value == Math.rint(value) ? 0 : Math.min(SHARE * Math.abs(value), LARGEST);
    }
}
