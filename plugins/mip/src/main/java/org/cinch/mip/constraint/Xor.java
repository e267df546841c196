package org.cinch.mip.constraint;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * The number of binaries that are 1 is odd, or even. For {@code r = a xor b}, ask for an even number among all three.
 *
 * @param variables the binaries; one that is listed twice counts twice
 * @param odd whether the number is to be odd
 */
public record Xor(List<Variable> variables, boolean odd) implements Constraint {
    /** Checks that all variables are binary. */
    public Xor {
        variables = Arguments.binaries(variables);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        boolean parity = false;
        for (Variable variable : variables) {
            parity ^= Arguments.isTrue(variable, values);
        }
        return parity == odd;
    }
}
