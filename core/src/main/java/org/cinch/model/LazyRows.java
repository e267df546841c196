package org.cinch.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The rows that a generator names at integral points, as one constraint. */
record LazyRows(List<Variable> variables, CutGenerator generator) implements Constraint {
    @Override
    public boolean isSatisfied(Assignment values) {
        List<LinearConstraint> rows = new ArrayList<>();
        generator.generate(values, rows::add);
        for (LinearConstraint row : rows) {
            if (row.lostSide && Double.isInfinite(row.lower()) && Double.isInfinite(row.upper())) {
                throw new IllegalArgumentException("a lazy row's only side is 1e20 or more, which counts as infinite:"
                        + " give the variables " + row.variables() + " tighter bounds");
            }
        }
        return rows.stream().allMatch(row -> row.isSatisfied(values));
    }

    @Override
    public void separate(Assignment point, Consumer<LinearConstraint> cuts) {
        for (Variable variable : variables) {
            if (variable.isInteger() && point.value(variable) != Math.rint(point.value(variable))) {
                return;
            }
        }
        generator.generate(point, cuts);
    }
}
