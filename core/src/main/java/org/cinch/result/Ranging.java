package org.cinch.result;

import org.cinch.model.LinearConstraint;
import org.cinch.model.Variable;

/**
 * How far one number of an LP may move, the others staying as they are, with its basis still optimal. Within the range
 * of a cost the solution stays, and within that of a side or bound the duals do. At a degenerate optimum they may stay
 * further. The two sides of an equation move together, and so do the bounds of a fixed variable.
 *
 * <p>Each method throws an {@link IllegalArgumentException} for what was not in the LP.
 */
public interface Ranging {
    /** The values from one to another, either of which may be infinite. */
    record Interval(double from, double to) {}

    /** The range of a variable's cost. */
    Interval cost(Variable variable);

    /** The range of a variable's lower bound. */
    Interval lower(Variable variable);

    /** The range of a row's left-hand side. */
    Interval lower(LinearConstraint row);

    /** The range of a variable's upper bound. */
    Interval upper(Variable variable);

    /** The range of a row's right-hand side. */
    Interval upper(LinearConstraint row);
}
