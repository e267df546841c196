package org.cinch.presolve;

/** A row or a column of the matrix. Adding or removing an entry may move the others to new positions. */
public interface MatrixLine {
    /** Its place among the rows or among the columns, which never changes. */
    int index();

    /** Whether it has left the problem. It then has no entries. */
    boolean isRemoved();

    /** The number of entries. */
    int size();

    /** The column or row that crosses this line at a position below {@link #size()}. */
    MatrixLine crossing(int position);

    /** The coefficient at a position below {@link #size()}, which is not zero. */
    double coefficient(int position);
}
