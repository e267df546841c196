package org.cinch.barrier.convex;

import java.util.Optional;
import org.cinch.barrier.Barrier;
import org.cinch.barrier.SparseColumns;
import org.cinch.search.Effort;

/** Decides whether a symmetric matrix is positive semidefinite, up to the rounding errors of its entries. */
public final class Convexity {
    /** How far below zero an eigenvalue may be, once the diagonal is scaled to one. */
    private static final double TOLERANCE = 1e-9;

    private Convexity() {}

    /** Also false if a limit is reached. The diagonal settles most cases, and a Cholesky factorisation the rest. */
    public static boolean holds(SparseColumns matrix, Effort effort) {
        double[] diagonal = diagonal(matrix);
        boolean dominant = true;
        effort.charge(2L * matrix.entries());
        for (int column = 0; column < diagonal.length; column++) {
            double others = 0;
            for (int entry = matrix.start()[column]; entry < matrix.start()[column + 1]; entry++) {
                others += matrix.index()[entry] == column ? 0 : Math.abs(matrix.value()[entry]);
            }
            if (diagonal[column] < 0 || (diagonal[column] == 0 && others > 0)) {
                return false;
            }
            dominant &= others <= (1 + TOLERANCE) * diagonal[column];
        }
        return dominant || isDefiniteOnceShifted(matrix, diagonal, effort);
    }

    public static double[] diagonal(SparseColumns matrix) {
        double[] diagonal = new double[matrix.rows()];
        for (int column = 0; column < diagonal.length; column++) {
            for (int entry = matrix.start()[column]; entry < matrix.start()[column + 1]; entry++) {
                diagonal[column] += matrix.index()[entry] == column ? matrix.value()[entry] : 0;
            }
        }
        return diagonal;
    }

    private static boolean isDefiniteOnceShifted(SparseColumns matrix, double[] diagonal, Effort effort) {
        int[] start = new int[diagonal.length + 1];
        int[] rows = new int[matrix.entries() + diagonal.length];
        double[] values = new double[rows.length];
        int count = 0;
        for (int column = 0; column < diagonal.length; column++) {
            rows[count] = column;
            values[count++] = diagonal[column] == 0 ? 1 : (1 + TOLERANCE) * diagonal[column];
            for (int entry = matrix.start()[column]; entry < matrix.start()[column + 1]; entry++) {
                if (matrix.index()[entry] != column) {
                    rows[count] = matrix.index()[entry];
                    values[count++] = matrix.value()[entry];
                }
            }
            start[column + 1] = count;
        }
        Optional<Boolean> definite = new Barrier()
                .stop(new Programs.Charging(effort))
                .isPositiveDefinite(new SparseColumns(diagonal.length, start, rows, values));
        if (definite.isEmpty() && !effort.isStopped()) {
            throw new OutOfMemoryError("the factor of the quadratic terms does not fit into the heap");
        }
        return definite.orElse(false);
    }
}
