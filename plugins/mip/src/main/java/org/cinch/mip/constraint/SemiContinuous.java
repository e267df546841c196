package org.cinch.mip.constraint;

import java.util.List;
import java.util.Optional;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;

/**
 * A variable is zero or lies in an interval. On an integer variable this makes it semi-integer. The variable's own
 * bounds hold as well, so they should include zero.
 *
 * @param variable the variable
 * @param lower the interval's lower end
 * @param upper the interval's upper end, which may be infinite
 */
public record SemiContinuous(Variable variable, double lower, double upper) implements Constraint {
    /** Checks that the ends are numbers. */
    public SemiContinuous {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException("an end of the interval of variable '" + variable + "' is NaN");
        }
    }

    @Override
    public List<Variable> variables() {
        return List.of(variable);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        double value = values.value(variable);
        return Arguments.isZero(variable, values) || values.tolerances().isWithin(value, lower, upper, Math.abs(value));
    }

    @Override
    public Optional<List<Constraint>> simplify(Box box) {
        boolean zeroIsSettled = box.lower(variable) > 0 || box.upper(variable) < 0 || (lower <= 0 && upper >= 0);
        return zeroIsSettled
                ? Optional.of(List.of(LinearExpression.term(1, variable).between(lower, upper)))
                : Optional.empty();
    }
}
