package org.cinch.cp.arithmetic;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/**
 * The form in which a maximum, a minimum or an absolute value of integers is propagated.
 *
 * @param result the greatest of the operands
 * @param operands one or more, none of which has the result's variable
 */
record Maximum(View result, List<View> operands) implements ExplainedConstraint {
    /** A variable times 1 or -1, plus a whole number. */
    record View(Variable variable, double sign, double offset) {
        View negated() {
            return new View(variable, -sign, -offset);
        }

        double value(Assignment values) {
            return sign * values.value(variable) + offset;
        }
    }

    /** The result's, then one for each operand. */
    @Override
    public List<Variable> variables() {
        List<Variable> all = new ArrayList<>(List.of(result.variable()));
        operands.forEach(operand -> all.add(operand.variable()));
        return all;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (View operand : operands) {
            greatest = Math.max(greatest, operand.value(values));
        }
        return result.value(values) == greatest;
    }
}
