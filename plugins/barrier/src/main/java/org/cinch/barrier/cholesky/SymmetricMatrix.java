package org.cinch.barrier.cholesky;

/** A quasi-definite matrix in the numbering of its factor. Several threads may read it at once. */
public interface SymmetricMatrix {
    /** Adds the entries of a column, from the diagonal down, to a dense vector. */
    void addColumn(int column, double[] dense);

    /** Whether a column belongs to the negative definite block. */
    boolean isNegative(int column);
}
