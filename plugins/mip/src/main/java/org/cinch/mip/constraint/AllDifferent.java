package org.cinch.mip.constraint;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * No two of some integer variables have the same value.
 *
 * @param variables the variables
 */
public record AllDifferent(List<Variable> variables) implements Constraint {
    /** Checks that the variables are integers, and that none is listed twice. */
    public AllDifferent {
        variables = Arguments.distinct(variables);
        for (Variable variable : variables) {
            if (!variable.isInteger()) {
                throw new IllegalArgumentException("variable '" + variable + "' must be an integer");
            }
        }
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return variables.stream()
                        .mapToDouble(variable -> values.value(variable) + 0.0)
                        .distinct()
                        .count()
                == variables.size();
    }
}
