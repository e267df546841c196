package org.cinch.barrier;

import static org.cinch.barrier.ReducedPattern.ELIMINATED;

import java.util.Arrays;
import org.cinch.barrier.cholesky.SymmetricMatrix;

/**
 * The matrix of a {@link ReducedPattern} in the numbering of its factor: {@code A_E H_E^-1 A_E'} for the eliminated
 * columns, bordered by the kept ones, with {@code -H_K} in the corner. It is formed column by column, and never stored.
 */
final class ReducedMatrix implements SymmetricMatrix {
    /** By column of the program: the inverse of its diagonal in {@code H}, or zero if it is kept. */
    final double[] inverse;

    /** By position: what to add on the diagonal. */
    final double[] diagonal;

    /** The share by which the diagonal is enlarged, so that rounding errors leave the blocks definite. */
    double lift = 1e-15;

    /** The position of each node of the pattern. */
    final int[] position;

    /** The program's matrix with positions for rows, ascending in each column. */
    final SparseColumns matrix;

    /** By position: the entries of {@link #matrix} in that row and in eliminated columns, and their columns. */
    private final int[] rowStart;

    private final int[] rowEntry;
    private final int[] rowColumn;

    /** The entries below the diagonal that belong to kept columns, which never change. */
    private final SparseColumns border;

    private final boolean[] negative;

    ReducedMatrix(StandardForm form, ReducedPattern pattern, int[] position) {
        this.position = position;
        inverse = new double[form.columns];
        diagonal = new double[pattern.nodes];
        negative = new boolean[pattern.nodes];
        for (int node = form.rows; node < pattern.nodes; node++) {
            negative[position[node]] = true;
        }
        int[] positions = new int[form.matrix.entries()];
        int[] rows = form.matrix.index();
        for (int entry = 0; entry < positions.length; entry++) {
            positions[entry] = position[rows[entry]];
        }
        matrix = new SparseColumns(pattern.nodes, form.matrix.start(), positions, form.matrix.value())
                .transposed()
                .transposed();
        rowStart = new int[pattern.nodes + 1];
        rowEntry = new int[positions.length];
        rowColumn = new int[positions.length];
        listRows(pattern);
        border = border(form, pattern);
    }

    private void listRows(ReducedPattern pattern) {
        int[] start = matrix.start();
        int[] rows = matrix.index();
        for (int column = 0; column < inverse.length; column++) {
            int end = pattern.nodeOfColumn[column] == ELIMINATED ? start[column + 1] : 0;
            for (int entry = start[column]; entry < end; entry++) {
                rowStart[rows[entry] + 1]++;
            }
        }
        for (int row = 0; row < pattern.nodes; row++) {
            rowStart[row + 1] += rowStart[row];
        }
        int[] next = Arrays.copyOf(rowStart, pattern.nodes);
        for (int column = 0; column < inverse.length; column++) {
            int end = pattern.nodeOfColumn[column] == ELIMINATED ? start[column + 1] : 0;
            for (int entry = start[column]; entry < end; entry++) {
                rowColumn[next[rows[entry]]] = column;
                rowEntry[next[rows[entry]]++] = entry;
            }
        }
    }

    private SparseColumns border(StandardForm form, ReducedPattern pattern) {
        // The entries are counted two places up, so that filling them in moves each start to its own place.
        int[] start = new int[pattern.nodes + 2];
        visitBorder(form, pattern, (row, column, coefficient) -> start[column + 2]++);
        for (int column = 0; column < pattern.nodes; column++) {
            start[column + 2] += start[column + 1];
        }
        int[] index = new int[start[pattern.nodes + 1]];
        double[] value = new double[index.length];
        visitBorder(form, pattern, (row, column, coefficient) -> {
            index[start[column + 1]] = row;
            value[start[column + 1]++] = coefficient;
        });
        return new SparseColumns(pattern.nodes, Arrays.copyOf(start, pattern.nodes + 1), index, value);
    }

    private void visitBorder(StandardForm form, ReducedPattern pattern, EntryVisitor visitor) {
        SparseColumns hessian = form.hessian;
        for (int column = 0; column < form.columns; column++) {
            if (pattern.nodeOfColumn[column] == ELIMINATED) {
                continue;
            }
            int own = position[pattern.nodeOfColumn[column]];
            for (int entry = matrix.start()[column]; entry < matrix.start()[column + 1]; entry++) {
                int row = matrix.index()[entry];
                visitor.visit(Math.max(row, own), Math.min(row, own), matrix.value()[entry]);
            }
            for (int entry = hessian.start()[column]; entry < hessian.start()[column + 1]; entry++) {
                int node = pattern.nodeOfColumn[hessian.index()[entry]];
                if (node != ELIMINATED && position[node] > own) {
                    visitor.visit(position[node], own, -hessian.value()[entry]);
                }
            }
        }
    }

    @Override
    public void addColumn(int column, double[] dense) {
        int[] start = matrix.start();
        int[] rows = matrix.index();
        double[] values = matrix.value();
        for (int place = rowStart[column]; place < rowStart[column + 1]; place++) {
            int first = rowEntry[place];
            int end = start[rowColumn[place] + 1];
            double factor = inverse[rowColumn[place]] * values[first];
            for (int entry = first; entry < end; entry++) {
                dense[rows[entry]] += factor * values[entry];
            }
        }
        dense[column] = (dense[column] + diagonal[column]) * (1 + lift);
        for (int entry = border.start()[column]; entry < border.start()[column + 1]; entry++) {
            dense[border.index()[entry]] += border.value()[entry];
        }
    }

    /** Adds {@code A_E H_E^-1 f} to a right-hand side. */
    void addEliminated(double[] f, double[] sum) {
        int[] start = matrix.start();
        int[] rows = matrix.index();
        double[] values = matrix.value();
        int entry = 0;
        for (int column = 0; column < f.length; column++) {
            double multiplier = inverse[column] * f[column];
            for (int end = start[column + 1]; entry < end; entry++) {
                sum[rows[entry]] += multiplier * values[entry];
            }
        }
    }

    /** Sets {@code x = H_E^-1 (A_E' y - f)}. */
    void recoverEliminated(double[] f, double[] y, double[] x) {
        int[] start = matrix.start();
        int[] rows = matrix.index();
        double[] values = matrix.value();
        int entry = 0;
        for (int column = 0; column < f.length; column++) {
            double product = 0;
            for (int end = start[column + 1]; entry < end; entry++) {
                product += y[rows[entry]] * values[entry];
            }
            x[column] = inverse[column] * (product - f[column]);
        }
    }

    @Override
    public boolean isNegative(int column) {
        return negative[column];
    }

    private interface EntryVisitor {
        void visit(int row, int column, double coefficient);
    }
}
