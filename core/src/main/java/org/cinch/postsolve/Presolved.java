package org.cinch.postsolve;

import java.util.function.ObjDoubleConsumer;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A problem derived from an earlier one, and the ways between the two. Objective values are the same in both. */
public interface Presolved {
    /** The derived problem. */
    Problem problem();

    /** A new array with the earlier problem's solution that a solution of the derived one stands for. */
    double[] expand(double[] values);

    /** A new array with a point of the earlier problem in the derived one's columns. It need not be feasible there. */
    double[] project(double[] values);

    /** The earlier column that a derived column is a copy of, or -1 if it is none. */
    int origin(int column);

    /** A row that holds in the earlier problem, in the derived one's columns; null if it can't be written in them. */
    @Nullable
    Row reduce(Row row);

    /** A row over the derived columns, as one over the earlier columns that holds for what {@link #expand} returns. */
    Row lift(Row row);

    /** Names earlier columns, each with the value that it has in all that {@link #expand} returns. */
    void forEachFixing(ObjDoubleConsumer<Integer> action);

    /** This derivation followed by another. */
    default Presolved andThen(Presolved later) {
        return new Chained(this, later);
    }
}
