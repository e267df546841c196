package org.cinch.cp.constraint;

import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;

/**
 * A linear expression of integers differs from a value.
 *
 * @param expression the expression, with whole coefficients
 * @param value what it may not be
 */
public record NotEqual(LinearExpression expression, long value) implements ExplainedConstraint {
    /** Checks that there are only whole numbers. */
    public NotEqual {
        Integers.whole(expression);
        Integers.exact(value);
    }

    /** Two variables differ. */
    public NotEqual(Variable first, Variable second) {
        this(LinearExpression.term(1, first).minus(LinearExpression.term(1, second)), 0);
    }

    @Override
    public List<Variable> variables() {
        return expression.variables();
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return !expression.equalTo((double) value).isSatisfied(values);
    }
}
