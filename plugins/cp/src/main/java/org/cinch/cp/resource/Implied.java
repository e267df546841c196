package org.cinch.cp.resource;

import java.util.List;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/**
 * A constraint on tasks that follows from the rest of its problem. None of its rules is needed for a right answer, so
 * all of them may back off.
 *
 * @param constraint a {@link NoOverlap} or a {@link Cumulative}
 */
public record Implied(Constraint constraint) implements ExplainedConstraint {
    /** The constraint within, or else the one given. */
    public static Constraint unwrap(Constraint constraint) {
        return constraint instanceof Implied implied ? implied.constraint : constraint;
    }

    @Override
    public List<Variable> variables() {
        return constraint.variables();
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return constraint.isSatisfied(values);
    }

    @Override
    public Lock lock(Variable variable) {
        return constraint.lock(variable);
    }
}
