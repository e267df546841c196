package org.cinch.cp.element;

import java.util.List;
import org.cinch.cp.literal.LiteralList;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/**
 * Exactly one of some literals is true, and a result equals the entry that goes with it.
 *
 * @param result the result
 * @param entries the entries
 * @param choices a literal for each entry
 */
public record Selection(Variable result, List<Variable> entries, LiteralList choices) implements ExplainedConstraint {
    /** The variables of the literals, the entries, then the result. */
    @Override
    public List<Variable> variables() {
        List<Variable> all = choices.variablesAnd(entries);
        all.add(result);
        return all;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        int chosen = 0;
        for (int entry = 0; entry < entries.size(); entry++) {
            if (choices.isTrue(entry, values)) {
                if (Math.abs(values.value(entries.get(entry)) - values.value(result)) > 0.5) {
                    return false;
                }
                chosen++;
            }
        }
        return chosen == 1;
    }
}
