package org.cinch.mip.outline;

import org.cinch.mip.constraint.Indicator;
import org.cinch.model.LinearExpression;
import org.cinch.model.QuadraticExpression;
import org.jspecify.annotations.Nullable;

/** A row as a file states it, with its products and the indicator constraint that switches it, if it has them. */
public record OutlineRow(
        String name,
        double lower,
        LinearExpression terms,
        @Nullable QuadraticExpression products,
        double upper,
        @Nullable Indicator indicator) {
    /** Whether it has two different finite sides. */
    public boolean isRanged() {
        return lower != upper && Double.isFinite(lower) && Double.isFinite(upper);
    }

    OutlineRow with(String newName, double newLower, double newUpper) {
        return new OutlineRow(newName, newLower, terms, products, newUpper, indicator);
    }
}
