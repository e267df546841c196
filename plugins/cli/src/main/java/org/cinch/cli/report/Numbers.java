package org.cinch.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text. {@code String.format} would load the locale data, which takes longer than a small solve. */
final class Numbers {
    private static final String NONE = "-";
    private static final double LARGEST_PLAIN = 1e15;
    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_GAP = 100;

    private Numbers() {}

    /** Text that reads back as the very same number. */
    static String exact(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN;
        return whole ? Long.toString((long) value) : Double.toString(value);
    }

    /** Rounded to some significant digits, without trailing zeros; a dash if infinite. */
    static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        double magnitude = Math.abs(value);
        if (value == 0 || (magnitude >= SMALLEST_PLAIN && magnitude < Math.pow(10, digits))) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    static String decimals(double value, int places) {
        return new BigDecimal(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }

    static String gap(double ratio) {
        if (!Double.isFinite(ratio)) {
            return NONE;
        }
        return ratio >= LARGEST_GAP ? "large" : decimals(100 * ratio, 2) + "%";
    }
}
