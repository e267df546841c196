package org.cinch.model;

import java.util.Objects;

/**
 * An objective that is optimised among the solutions that are best for those before it. The one just before it may get
 * worse than its optimum by the larger of the two losses.
 *
 * @param sense its direction
 * @param expression its value
 * @param absoluteLoss in the units of the objective before it
 * @param relativeLoss as a share of the magnitude of that optimum
 */
public record LaterObjective(Sense sense, LinearExpression expression, double absoluteLoss, double relativeLoss) {
    /** Checks that the losses are finite and not negative. */
    public LaterObjective {
        Objects.requireNonNull(sense);
        if (!(absoluteLoss >= 0 && relativeLoss >= 0 && Double.isFinite(absoluteLoss + relativeLoss))) {
            throw new IllegalArgumentException(
                    "the losses must be finite and 0 or more, not " + absoluteLoss + " and " + relativeLoss);
        }
    }
}
