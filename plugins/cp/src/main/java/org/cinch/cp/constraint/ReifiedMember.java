package org.cinch.cp.constraint;

import java.util.List;
import java.util.Objects;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * A binary variable is 1 exactly if an integer variable takes a value of a set. For one value, or all but one, the
 * binary serves all other constraints as that value's literal.
 *
 * @param binary the binary variable
 * @param variable the integer variable
 * @param set the values
 */
public record ReifiedMember(Variable binary, Variable variable, ValueSet set) implements Constraint {
    /** Checks the types of the variables. */
    public ReifiedMember {
        Integers.binary(binary);
        Integers.integer(variable);
        Objects.requireNonNull(set);
    }

    @Override
    public List<Variable> variables() {
        return List.of(binary, variable);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return Integers.value(binary, values) == (set.contains(Integers.value(variable, values)) ? 1 : 0);
    }
}
