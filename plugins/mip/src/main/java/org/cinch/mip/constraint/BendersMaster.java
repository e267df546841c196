package org.cinch.mip.constraint;

import java.util.List;
import java.util.Optional;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * Asks for Benders decomposition, and forbids nothing. The master has these variables, all integers, and those of the
 * constraints that are not linear. The others make up the subproblems, which are found automatically.
 *
 * @param variables the variables of the master
 */
public record BendersMaster(List<Variable> variables) implements Constraint {
    /** Copies the list. */
    public BendersMaster {
        variables = List.copyOf(variables);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return true;
    }

    @Override
    public Optional<List<Constraint>> simplify(Box box) {
        return Optional.of(List.of());
    }
}
