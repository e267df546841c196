package org.cinch.interval.system;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.enclosure.Occurrences;

/**
 * A row or a nonlinear constraint.
 *
 * @param formula its function
 * @param node the function's node in the {@link ConstraintNetwork}
 * @param sides its sides, as given
 * @param allowed its sides with the margin
 */
public record Condition(Occurrences formula, int node, Interval sides, Interval allowed) {
    public boolean isEquation() {
        return sides.width() == 0;
    }
}
