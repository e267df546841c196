package org.cinch.mip.constraint;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/**
 * A special ordered set: the variables that are not zero all lie within so many neighbouring places.
 *
 * @param type 1 for at most one nonzero, 2 for at most two that are next to each other
 * @param variables the set, in order
 */
public record Sos(int type, List<Variable> variables) implements Constraint {
    /** Checks the type, and that no variable is listed twice. */
    public Sos {
        if (type != 1 && type != 2) {
            throw new IllegalArgumentException("a special ordered set is of type 1 or 2, not " + type);
        }
        variables = Arguments.distinct(variables);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return span(variable -> !Arguments.isZero(variable, values)) <= type;
    }

    @Override
    public Lock lock(Variable variable) {
        return variable.lower() >= 0 ? Lock.UP : variable.upper() <= 0 ? Lock.DOWN : Lock.BOTH;
    }

    @Override
    public Optional<List<Constraint>> simplify(Box box) {
        boolean redundant = span(variable -> box.lower(variable) != 0 || box.upper(variable) != 0) <= type;
        return redundant ? Optional.of(List.of()) : Optional.empty();
    }

    /** The number of places from the first to the last variable with a property. */
    private int span(Predicate<Variable> property) {
        int first = -1;
        int span = 0;
        for (int place = 0; place < variables.size(); place++) {
            if (property.test(variables.get(place))) {
                first = first < 0 ? place : first;
                span = place - first + 1;
            }
        }
        return span;
    }
}
