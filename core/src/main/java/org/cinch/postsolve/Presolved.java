package org.cinch.postsolve;

import java.util.function.ObjDoubleConsumer;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A problem derived from an earlier one, and the ways between the two. Objective values are the same in both.
 * The defaults leave every column where it is.
 */
public interface Presolved {
    /** The derived problem. */
    Problem problem();

    /** A new array with the earlier problem's solution that a solution of the derived one stands for. */
    default double[] postsolve(double[] values) {
        return values.clone();
    }

    /** A new array with a point of the earlier problem in the derived one's columns. It need not be feasible there. */
    default double[] project(double[] values) {
        return values.clone();
    }

    /** The earlier column that a derived column is a copy of, or -1 if it is none. */
    default int origin(int column) {
        return column;
    }

    /** A row that holds in the earlier problem, in the derived one's columns; null if it can't be written in them. */
    default @Nullable Row reduce(Row row) {
        return row;
    }

    /** A row over the derived columns, as one over the earlier ones that holds for what {@link #postsolve} returns. */
    default Row lift(Row row) {
        return row;
    }

    /** Names earlier columns, each with the value that it has in all that {@link #postsolve} returns. */
    default void forEachFixing(ObjDoubleConsumer<Integer> action) {}

    /** This derivation followed by another. */
    default Presolved andThen(Presolved later) {
        return new Chained(this, later);
    }
}
