package org.cinch.model;

import java.util.List;
import java.util.function.Consumer;
import org.cinch.fault.Fault;

/** The rows that a generator names at integral points, as one constraint. */
record LazyRows(List<Variable> variables, CutGenerator generator, NamedRows named)
        implements Constraint, Fault.Callback {
    LazyRows(List<Variable> variables, CutGenerator generator) {
        this(variables, generator, new NamedRows(variables, generator));
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return !named.isKnownToViolate(values)
                && named.rowsFor(values).stream().allMatch(row -> row.isSatisfied(values));
    }

    @Override
    public void separate(Assignment point, Consumer<LinearConstraint> cuts) {
        for (Variable variable : variables) {
            if (variable.isInteger() && point.value(variable) != Math.rint(point.value(variable))) {
                return;
            }
        }
        named.rowsFor(point).forEach(cuts);
    }

    @Override
    public String role() {
        return "a lazy callback";
    }

    @Override
    public boolean checksSolutions() {
        return true;
    }

    @Override
    public String toString() {
        return "lazy rows over " + variables;
    }
}
