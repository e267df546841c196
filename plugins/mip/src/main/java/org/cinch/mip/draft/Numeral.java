package org.cinch.mip.draft;

import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.numerics.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A number of a file.
 *
 * @param value the nearest double
 * @param exact the number itself, if it is finite and the file is read exactly
 */
public record Numeral(double value, @Nullable Rational exact) {
    public static final Numeral ZERO = new Numeral(0, null);
    public static final Numeral ONE = new Numeral(1, null);
    public static final Numeral INFINITY = new Numeral(Double.POSITIVE_INFINITY, null);
    public static final Numeral MINUS_INFINITY = new Numeral(Double.NEGATIVE_INFINITY, null);

    /** The row with two sides. */
    public static LinearConstraint row(Numeral lower, LinearExpression terms, Numeral upper) {
        return lower.exact == null && upper.exact == null
                ? terms.between(lower.value, upper.value)
                : terms.between(lower.rational(), upper.rational());
    }

    /** This number, negated if a sign is negative. */
    public Numeral withSign(double sign) {
        return sign < 0 ? new Numeral(0.0 - value, exact == null ? null : exact.negate()) : this;
    }

    /** The sum of some terms and this number. */
    public LinearExpression addTo(LinearExpression terms) {
        return exact == null ? terms.plus(value) : terms.plus(exact);
    }

    boolean isBelow(Numeral other) {
        return (exact == null && other.exact == null)
                ? value < other.value
                : rational().compareTo(other.rational()) < 0;
    }

    public Rational rational() {
        return exact == null ? Rational.ofDecimal(value) : exact;
    }
}
