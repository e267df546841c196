package org.cinch.cp.constraint;

import java.util.List;
import java.util.Objects;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * The values of some integer variables spell a word that an automaton accepts.
 *
 * @param variables the word's symbols, in order
 * @param automaton the automaton
 */
public record Regular(List<Variable> variables, Automaton automaton) implements Constraint {
    /** Checks that the variables are integers. */
    public Regular {
        variables = Integers.integers(variables);
        Objects.requireNonNull(automaton);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        int state = automaton.start();
        for (Variable variable : variables) {
            state = automaton.next(state, Integers.value(variable, values));
            if (state == Automaton.REJECT) {
                return false;
            }
        }
        return automaton.accepts(state);
    }
}
