package org.cinch.cp.constraint;

import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/**
 * An integer is the remainder of a division. It has the sign of the dividend, as by the operator {@code %}.
 *
 * @param result the remainder
 * @param left the dividend
 * @param right the divisor, which is not 0
 */
public record Remainder(Variable result, Variable left, Variable right) implements Operation {
    /** Checks that all variables are integers. */
    public Remainder {
        Integers.integers(List.of(result, left, right));
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        long divisor = Integers.value(right, values);
        return divisor != 0 && Integers.value(left, values) % divisor == Integers.value(result, values);
    }
}
