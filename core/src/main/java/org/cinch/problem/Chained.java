package org.cinch.problem;

import org.cinch.numerics.Row;
import org.jspecify.annotations.Nullable;

/** Two derivations, one after the other. */
record Chained(Presolved first, Presolved second) implements Presolved {
    @Override
    public Problem problem() {
        return second.problem();
    }

    @Override
    public double[] expand(double[] values) {
        return first.expand(second.expand(values));
    }

    @Override
    public double[] project(double[] values) {
        return second.project(first.project(values));
    }

    @Override
    public int origin(int column) {
        int between = second.origin(column);
        return between < 0 ? between : first.origin(between);
    }

    @Override
    public @Nullable Row reduce(Row row) {
        Row between = first.reduce(row);
        return between == null ? null : second.reduce(between);
    }
}
