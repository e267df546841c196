package org.cinch.postsolve;

import java.util.function.ObjDoubleConsumer;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Two derivations, one after the other. */
record Chained(Presolved first, Presolved second) implements Presolved {
    @Override
    public Problem problem() {
        return second.problem();
    }

    @Override
    public double[] postsolve(double[] values) {
        return first.postsolve(second.postsolve(values));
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

    @Override
    public Row lift(Row row) {
        return first.lift(second.lift(row));
    }

    @Override
    public void forEachFixing(ObjDoubleConsumer<Integer> action) {
        first.forEachFixing(action);
        second.forEachFixing((column, value) -> {
            int origin = first.origin(column);
            if (origin >= 0) {
                action.accept(origin, value);
            }
        });
    }
}
