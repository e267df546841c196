package org.cinch.cli.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * A condition that a solution misses.
 *
 * @param subject what is violated, by name
 * @param amount by how much, if the condition has a measure
 * @param tolerated whether that is within the tolerance
 */
public record ExactViolation(String subject, Optional<BigDecimal> amount, boolean tolerated) {
    private static final MathContext SHOWN_DIGITS = new MathContext(17);

    /** A number for people to read. */
    public static String show(BigDecimal number) {
        BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
        return shown.scale() < 0 && shown.scale() > -SHOWN_DIGITS.getPrecision()
                ? shown.toPlainString()
                : shown.toString();
    }

    @Override
    public String toString() {
        return subject + amount.map(by -> " by " + show(by)).orElse("") + (tolerated ? " (tolerated)" : "");
    }
}
