package org.cinch.cp.clause;

import java.util.BitSet;
import java.util.List;
import org.cinch.cp.literal.LiteralList;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/** Each of some clauses has a true literal. A clause has two or more literals, of different variables. */
public final class Clauses implements ExplainedConstraint {
    final LiteralList literals;
    /** Where each clause begins among the literals, and at last their number. */
    final int[] starts;
    /** The clauses of which, by the problem's other constraints, no solution makes two literals true. */
    final BitSet exclusive;

    public Clauses(LiteralList literals, int[] starts, BitSet exclusive) {
        this.literals = literals;
        this.starts = starts;
        this.exclusive = exclusive;
    }

    int count() {
        return starts.length - 1;
    }

    @Override
    public List<Variable> variables() {
        return literals.variables();
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        for (int clause = 0; clause < count(); clause++) {
            int entry = starts[clause];
            while (entry < starts[clause + 1] && !literals.isTrue(entry, values)) {
                entry++;
            }
            if (entry == starts[clause + 1]) {
                return false;
            }
        }
        return true;
    }
}
