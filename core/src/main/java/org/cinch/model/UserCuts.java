package org.cinch.model;

import java.util.List;
import java.util.function.Consumer;
import org.cinch.fault.Fault;

/** A constraint that forbids nothing, but strengthens the LP with rows that all solutions satisfy anyway. */
record UserCuts(List<Variable> variables, CutGenerator generator) implements Constraint, Fault.Callback {
    @Override
    public boolean isSatisfied(Assignment values) {
        return true;
    }

    @Override
    public void separate(Assignment point, Consumer<LinearConstraint> cuts) {
        generator.generate(point, cuts);
    }

    @Override
    public String role() {
        return "a cut callback";
    }
}
