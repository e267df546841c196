package org.cinch.postsolve;

import org.cinch.numerics.Row;
import org.cinch.presolve.Reformulation;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The derivation that a reformulator has made. The columns that have no origin mean nothing to the earlier one. */
public record Extension(Reformulation.Extended extended, int earlierColumns) implements Presolved {
    @Override
    public Problem problem() {
        return extended.problem();
    }

    @Override
    public double[] postsolve(double[] values) {
        return extended.restrict().apply(values);
    }

    @Override
    public double[] project(double[] values) {
        return extended.extend().apply(values);
    }

    @Override
    public int origin(int column) {
        int origin = extended.origin().applyAsInt(column);
        return origin >= 0 && origin < earlierColumns ? origin : -1;
    }

    @Override
    public @Nullable Row reduce(Row row) {
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            if (column >= problem().columnCount() || origin(column) != column) {
                return null;
            }
        }
        return row;
    }

    /** All that a row with a new column implies for the earlier ones is the row that always holds. */
    @Override
    public Row lift(Row row) {
        for (int position = 0; position < row.size(); position++) {
            if (origin(row.column(position)) < 0) {
                return Row.of(Double.NEGATIVE_INFINITY, new int[0], new double[0], Double.POSITIVE_INFINITY);
            }
        }
        return row.renumbered(this::origin);
    }
}
