package org.cinch.cp.constraint;

import java.util.List;
import java.util.Objects;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * An integer variable takes a value of a set. This is how a domain gets holes.
 *
 * @param variable the variable
 * @param set its values
 */
public record Member(Variable variable, ValueSet set) implements Constraint {
    /** Checks that the variable is an integer. */
    public Member {
        Integers.integer(variable);
        Objects.requireNonNull(set);
    }

    @Override
    public List<Variable> variables() {
        return List.of(variable);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return set.contains(Integers.value(variable, values));
    }
}
