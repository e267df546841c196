package org.cinch.examples;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Bounds;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/** One task ends before another starts: a constraint that adds locks and propagation to its check. */
public record Before(Variable first, double duration, Variable second) implements Constraint {
    @Override
    public List<Variable> variables() {
        return List.of(first, second);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return values.value(first) + duration <= values.value(second) + 1e-6;
    }

    @Override
    public Lock lock(Variable variable) {
        return variable.equals(first) ? Lock.UP : Lock.DOWN;
    }

    @Override
    public void propagate(Bounds bounds) {
        bounds.tightenLower(second, bounds.lower(first) + duration);
        bounds.tightenUpper(first, bounds.upper(second) - duration);
    }
}
