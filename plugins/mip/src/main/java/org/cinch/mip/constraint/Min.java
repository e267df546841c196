package org.cinch.mip.constraint;

import java.util.List;
import java.util.function.Consumer;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * A variable is the smallest of some expressions.
 *
 * @param result the variable
 * @param operands one or more expressions
 */
public record Min(Variable result, List<LinearExpression> operands) implements Constraint {
    /** Checks that there is an operand. */
    public Min {
        operands = Arguments.operands(operands);
    }

    /** Adds a variable that is the smallest of some expressions, and returns it. */
    public static Variable addTo(Model model, List<LinearExpression> operands) {
        return Arguments.addResult(model, result -> new Min(result, operands));
    }

    /** The result, then the variables of the operands. */
    @Override
    public List<Variable> variables() {
        return Arguments.ofFunction(result, operands);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return Arguments.isExtreme(result, operands, -1, values);
    }

    @Override
    public void separate(Assignment point, Consumer<LinearConstraint> cuts) {
        operands.forEach(operand ->
                cuts.accept(LinearExpression.term(1, result).minus(operand).atMost(0)));
    }
}
