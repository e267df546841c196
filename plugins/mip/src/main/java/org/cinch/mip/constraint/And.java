package org.cinch.mip.constraint;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * A binary is 1 exactly when all of some others are.
 *
 * @param result the conjunction
 * @param operands what it is the conjunction of
 */
public record And(Variable result, List<Variable> operands) implements Constraint {
    /** Checks that all variables are binary. */
    public And {
        Arguments.binary(result);
        operands = Arguments.binaries(operands);
    }

    /** The result, then the operands. */
    @Override
    public List<Variable> variables() {
        return Arguments.joined(result, operands);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return Arguments.isTrue(result, values)
                == operands.stream().allMatch(operand -> Arguments.isTrue(operand, values));
    }
}
