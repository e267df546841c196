package org.cinch.cp.constraint;

import java.math.BigInteger;
import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/**
 * An integer is a power of another. Any base to the power 0 is 1, and {@code x^-n} is the {@link Quotient} of 1 and
 * {@code x^n}.
 *
 * @param result the power
 * @param left the base, which is not 0 if the exponent is negative
 * @param right the exponent
 */
public record Power(Variable result, Variable left, Variable right) implements Operation {
    /** Checks that all variables are integers. */
    public Power {
        Integers.integers(List.of(result, left, right));
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        BigInteger base = BigInteger.valueOf(Integers.value(left, values));
        long exponent = Integers.value(right, values);
        BigInteger power = BigInteger.valueOf(Integers.value(result, values));
        if (base.abs().equals(BigInteger.ONE)) {
            return power.equals(exponent % 2 == 0 ? BigInteger.ONE : base);
        }
        if (exponent < 0 || (base.signum() == 0 && exponent > 0)) {
            return power.signum() == 0 && (base.signum() != 0 || exponent > 0);
        }
        return exponent < Long.SIZE && power.equals(base.pow((int) exponent));
    }
}
