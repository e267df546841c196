package org.cinch.cp.constraint;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * A variable equals the entry of an array that another variable names. All are integers.
 *
 * @param result the variable that equals the entry
 * @param index the variable that names it
 * @param first the index of the first entry
 * @param entries the array
 */
public record Element(Variable result, Variable index, int first, List<Variable> entries) implements Constraint {
    /** Checks that the variables are integers. */
    public Element {
        Integers.integer(result);
        Integers.integer(index);
        entries = Integers.integers(entries);
    }

    /** The result, the index, then the entries. */
    @Override
    public List<Variable> variables() {
        List<Variable> all = new ArrayList<>(List.of(result, index));
        all.addAll(entries);
        return all;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        int position = Integers.position(index, values, first, entries.size());
        return position >= 0 && Integers.value(result, values) == Integers.value(entries.get(position), values);
    }
}
