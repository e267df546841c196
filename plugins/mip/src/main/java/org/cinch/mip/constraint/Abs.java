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
 * A variable is the absolute value of an expression.
 *
 * @param result the variable
 * @param argument the expression
 */
public record Abs(Variable result, LinearExpression argument) implements Constraint {
    /** Adds a variable that is the absolute value of an expression, and returns it. */
    public static Variable addTo(Model model, LinearExpression argument) {
        return Arguments.addResult(model, result -> new Abs(result, argument));
    }

    /** The result, then the variables of the argument. */
    @Override
    public List<Variable> variables() {
        return Arguments.ofFunction(result, List.of(argument));
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return asMax().isSatisfied(values);
    }

    @Override
    public void separate(Assignment point, Consumer<LinearConstraint> cuts) {
        asMax().separate(point, cuts);
    }

    private Max asMax() {
        return new Max(result, List.of(argument, argument.times(-1)));
    }
}
