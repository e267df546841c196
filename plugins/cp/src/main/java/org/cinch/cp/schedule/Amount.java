package org.cinch.cp.schedule;

import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A whole number that is either given or to be decided: a duration, a demand, a capacity or the side of a rectangle.
 *
 * @param variable an integer variable, or null if the amount is given
 * @param constant what is added to the variable
 */
public record Amount(@Nullable Variable variable, long constant) {
    /** Checks that the variable is an integer, and that a double holds the constant and sums of it exactly. */
    public Amount {
        if (variable != null) {
            Integers.integer(variable);
        }
        Integers.exact(constant);
    }

    /** A given amount. */
    public static Amount of(long constant) {
        return new Amount(null, constant);
    }

    /** The value of a variable. */
    public static Amount of(Variable variable) {
        return new Amount(variable, 0);
    }

    /** The amount in a solution. */
    public double value(Assignment values) {
        return variable == null ? constant : values.value(variable) + constant;
    }

    /** The amount, for use in rows and objectives. */
    public LinearExpression expression() {
        return (variable == null ? LinearExpression.sum() : LinearExpression.term(1, variable)).plus((double) constant);
    }

    @Override
    public String toString() {
        return variable == null || constant != 0
                ? (variable == null ? "" : variable + " + ") + constant
                : variable.name();
    }
}
