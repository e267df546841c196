package org.cinch.exact.proof;

import java.util.List;
import java.util.Objects;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalRow;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * A row of the LP as up to two inequalities, whose terms are opposite.
 *
 * @param scale the terms of the upper inequality are those of the LP's row times this
 */
public record ProvedRow(
        @Nullable Inequality lower, @Nullable Inequality upper, Rational scale) {
    /** Null if the row has no such side. */
    public @Nullable Inequality side(Side side) {
        return side == Side.LOWER ? lower : upper;
    }

    /** Those that it has. */
    public List<Inequality> inequalities() {
        if (lower != null && upper != null) {
            return List.of(lower, upper);
        }
        return List.of(Objects.requireNonNull(lower == null ? upper : lower));
    }

    /** The terms that the upper inequality has, or would have. */
    public Terms terms() {
        return upper != null
                ? upper.terms()
                : Objects.requireNonNull(lower).terms().negated();
    }

    /** The row in the LP's scale. */
    public RationalRow exact() {
        Terms terms = terms();
        int[] columns = new int[terms.size()];
        Rational[] coefficients = new Rational[terms.size()];
        for (int position = 0; position < columns.length; position++) {
            columns[position] = terms.column(position);
            coefficients[position] = terms.coefficient(position).divide(scale);
        }
        return RationalRow.of(
                lower == null
                        ? Rational.NEGATIVE_INFINITY
                        : lower.side().negate().divide(scale),
                columns,
                coefficients,
                upper == null ? Rational.POSITIVE_INFINITY : upper.side().divide(scale));
    }
}
