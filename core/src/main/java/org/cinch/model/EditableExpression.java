package org.cinch.model;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An expression whose coefficients are set one at a time. The changes are merged when it is next read, so filling it
 * takes linear time. Solves that run at once may all read it.
 */
final class EditableExpression {
    private LinearExpression merged;

    /** Begins with the merged terms. Clearing it publishes the next ones. */
    private volatile LinearExpression.@Nullable Builder edited;

    EditableExpression(LinearExpression initial) {
        merged = initial;
    }

    LinearExpression get() {
        if (edited != null) {
            merge();
        }
        return merged;
    }

    void set(Variable variable, double coefficient) {
        LinearExpression.Builder builder = edited;
        if (builder == null) {
            builder = LinearExpression.builder().add(1, merged);
        }
        edited = builder.add(coefficient, variable);
    }

    /** Drops the terms of variables that are about to be removed. */
    void drop(Predicate<Variable> doomed) {
        for (Variable variable : get().variables()) {
            if (doomed.test(variable)) {
                set(variable, 0);
            }
        }
        merge();
    }

    private synchronized void merge() {
        LinearExpression.Builder builder = edited;
        if (builder != null) {
            merged = builder.build(false);
            edited = null;
        }
    }
}
