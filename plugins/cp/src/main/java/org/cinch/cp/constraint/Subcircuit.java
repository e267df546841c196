package org.cinch.cp.constraint;

import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * The nodes that are not their own successors, if there are any, form one cycle.
 *
 * @param variables each node's successor
 * @param first the number of the first node
 */
public record Subcircuit(List<Variable> variables, int first) implements Constraint {
    /** Checks that the variables are integers. */
    public Subcircuit {
        variables = Integers.integers(variables);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return cycleLength(variables, first, values) >= 0;
    }

    /** The number of nodes that are not their own successors, or -1 if they are not one cycle. */
    static int cycleLength(List<Variable> variables, int first, Assignment values) {
        int[] successors = new int[variables.size()];
        int visited = 0;
        int start = 0;
        for (int node = 0; node < successors.length; node++) {
            successors[node] = Integers.position(variables.get(node), values, first, successors.length);
            if (successors[node] < 0) {
                return -1;
            }
            if (successors[node] != node) {
                visited++;
                start = node;
            }
        }
        int node = start;
        for (int steps = 1; steps <= visited; steps++) {
            node = successors[node];
            if ((node == start) != (steps == visited)) {
                return -1;
            }
        }
        return visited;
    }
}
