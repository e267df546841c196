package org.cinch.model;

import java.util.List;
import java.util.Map;

/** A linear constraint to which pricers add {@link Column}s. Made by {@link LinearConstraint#modifiable()}. */
public final class ModifiableRow implements Constraint {
    private final LinearConstraint initial;

    ModifiableRow(LinearConstraint initial) {
        this.initial = initial;
    }

    /** The sides, and the terms in the model's own variables. */
    public LinearConstraint initial() {
        return initial;
    }

    @Override
    public List<Variable> variables() {
        return initial.variables();
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        double generated = 0;
        for (Map.Entry<Column, Double> column : values.columns().entrySet()) {
            generated += column.getValue() * column.getKey().coefficients().getOrDefault(this, 0.0);
        }
        return initial.terms()
                .plus(generated)
                .between(initial.lower(), initial.upper())
                .isSatisfied(values);
    }

    @Override
    public String toString() {
        return initial + " (modifiable)";
    }
}
