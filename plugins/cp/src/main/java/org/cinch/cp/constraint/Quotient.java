package org.cinch.cp.constraint;

import java.util.List;
import java.util.Optional;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;

/**
 * An integer is the quotient of two others, rounded towards zero as by the operator {@code /}.
 *
 * @param result the quotient
 * @param left the dividend
 * @param right the divisor, which is not 0
 */
public record Quotient(Variable result, Variable left, Variable right) implements Operation {
    /** Checks that all variables are integers. */
    public Quotient {
        Integers.integers(List.of(result, left, right));
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        long divisor = Integers.value(right, values);
        return divisor != 0 && Integers.value(left, values) / divisor == Integers.value(result, values);
    }

    /** With a known divisor and a dividend of known sign, this only limits the remainder. */
    @Override
    public Optional<List<Constraint>> simplify(Box box) {
        double divisor = box.lower(right);
        if (!box.isFixed(right) || divisor == 0 || (box.lower(left) < 0 && box.upper(left) > 0)) {
            return Optional.empty();
        }
        LinearExpression remainder = LinearExpression.term(1, left).minus(LinearExpression.term(divisor, result));
        double most = Math.abs(divisor) - 1;
        return Optional.of(List.of(box.lower(left) >= 0 ? remainder.between(0, most) : remainder.between(-most, 0)));
    }
}
