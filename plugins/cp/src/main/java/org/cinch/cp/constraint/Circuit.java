package org.cinch.cp.constraint;

import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * The successors of some nodes form one cycle through all of them, and no node is its own successor.
 *
 * @param variables each node's successor
 * @param first the number of the first node
 */
public record Circuit(List<Variable> variables, int first) implements Constraint {
    /** Checks that the variables are integers. */
    public Circuit {
        variables = Integers.integers(variables);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return Subcircuit.cycleLength(variables, first, values) == variables.size();
    }
}
