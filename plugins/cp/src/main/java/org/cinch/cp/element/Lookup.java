package org.cinch.cp.element;

import java.util.List;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/** A result equals the entry of a long array of constants that an index names. Neither needs literals. */
public final class Lookup implements ExplainedConstraint {
    final long first;
    final long[] entries;
    private final Variable result;
    private final Variable index;

    public Lookup(Variable result, Variable index, long first, long[] entries) {
        this.result = result;
        this.index = index;
        this.first = first;
        this.entries = entries;
    }

    /** The result, then the index. */
    @Override
    public List<Variable> variables() {
        return List.of(result, index);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        double position = Math.rint(values.value(index)) - (double) first;
        return position >= 0
                && position < entries.length
                && entries[(int) position] == Math.round(values.value(result));
    }
}
