package org.cinch.cp.matching;

import java.util.List;
import org.cinch.cp.literal.LiteralList;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/** Some integer variables have different values. Each value that one can take, an edge, has a literal. */
public final class DistinctValues implements ExplainedConstraint {
    final List<Variable> integers;
    /** Each variable's first edge, and at last the number of edges. */
    final int[] starts;
    /** Each edge's value, ascending for each variable. */
    final long[] values;

    final LiteralList literals;

    public DistinctValues(List<Variable> integers, int[] starts, long[] values, LiteralList literals) {
        this.integers = integers;
        this.starts = starts;
        this.values = values;
        this.literals = literals;
    }

    /** The variables of the literals, then the integers. */
    @Override
    public List<Variable> variables() {
        return literals.variablesAnd(integers);
    }

    @Override
    public boolean isSatisfied(Assignment point) {
        LongHashSet taken = new LongHashSet();
        for (Variable integer : integers) {
            if (!taken.add(Math.round(point.value(integer)))) {
                return false;
            }
        }
        return true;
    }
}
