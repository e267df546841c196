package org.cinch.barrier;

/**
 * Minimise {@code cost x + x Q x / 2} subject to {@code left <= A x <= right} and {@code lower <= x <= upper}. A
 * missing side or bound is infinite. The arrays are shared, and never changed.
 *
 * @param hessian {@code Q} with both of its triangles, positive semidefinite; empty for a linear program
 * @param matrix {@code A}
 */
@SuppressWarnings("ArrayRecordComponent")
public record QuadraticProgram(
        double[] cost,
        SparseColumns hessian,
        SparseColumns matrix,
        double[] left,
        double[] right,
        double[] lower,
        double[] upper) {
    /** Checks that the dimensions agree. */
    public QuadraticProgram {
        int columns = cost.length;
        if (matrix.columns() != columns || lower.length != columns || upper.length != columns) {
            throw new IllegalArgumentException("each cost needs a column, a lower bound and an upper bound");
        }
        if (hessian.columns() != columns || hessian.rows() != columns) {
            throw new IllegalArgumentException("the Hessian needs a row and a column for each cost");
        }
        if (left.length != matrix.rows() || right.length != matrix.rows()) {
            throw new IllegalArgumentException("each row needs a left and a right side");
        }
    }
}
