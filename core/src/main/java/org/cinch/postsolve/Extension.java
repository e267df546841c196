package org.cinch.postsolve;

import org.cinch.numerics.Row;
import org.cinch.presolve.Reformulation;
import org.cinch.problem.Problem;

/** The derivation that a reformulator has made. The columns that it has appended mean nothing to the earlier one. */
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
        return column < earlierColumns ? column : -1;
    }

    /** All that a row with an appended column implies for the earlier ones is the row that always holds. */
    @Override
    public Row lift(Row row) {
        for (int position = 0; position < row.size(); position++) {
            if (row.column(position) >= earlierColumns) {
                return Row.of(Double.NEGATIVE_INFINITY, new int[0], new double[0], Double.POSITIVE_INFINITY);
            }
        }
        return row;
    }
}
