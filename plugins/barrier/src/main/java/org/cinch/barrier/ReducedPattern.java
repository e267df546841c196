package org.cinch.barrier;

import java.util.Arrays;
import org.cinch.barrier.effort.Effort;
import org.cinch.barrier.ordering.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The pattern of the Newton system once all but some <em>kept</em> columns are eliminated. Its nodes are the rows, and
 * then the kept columns. With none kept it is that of the normal equations, and with all that of the augmented system.
 */
final class ReducedPattern {
    static final int ELIMINATED = -1;

    /** The node of each column, or {@link #ELIMINATED}. */
    final int[] nodeOfColumn;

    final int nodes;

    /** The steps that it takes to list the neighbours, and twice those that it takes to form the matrix. */
    final double products;

    /** The most entries in an eliminated column, whose rows form a clique. */
    final int longestEliminated;

    private final StandardForm form;

    /** Keeps the columns with more entries than a number, and those that the Hessian couples. */
    ReducedPattern(StandardForm form, int longest) {
        this.form = form;
        nodeOfColumn = new int[form.columns];
        int next = form.rows;
        double sum = 0;
        int most = 0;
        for (int column = 0; column < form.columns; column++) {
            int size = form.matrix.size(column);
            if (size > longest || isCoupled(column)) {
                nodeOfColumn[column] = next++;
                sum += 2 * size + form.hessian.size(column);
            } else {
                nodeOfColumn[column] = ELIMINATED;
                sum += (double) size * size;
                most = Math.max(most, size);
            }
        }
        nodes = next;
        products = sum;
        longestEliminated = most;
    }

    private boolean isCoupled(int column) {
        SparseColumns hessian = form.hessian;
        return hessian.size(column) > 1
                || (hessian.size(column) == 1 && hessian.index()[hessian.start()[column]] != column);
    }

    int keptCount() {
        return nodes - form.rows;
    }

    /** Returns null if it is stopped, or if there are more edges than a limit or than the heap can hold. */
    @Nullable
    Graph graph(SparseColumns byRow, double edgeLimit, Effort effort) {
        int[] start = new int[nodes + 1];
        int[] neighbours = new int[(int) Math.min(products, 4.0 * form.matrix.entries()) + nodes];
        int[] listedBy = new int[nodes];
        Arrays.fill(listedBy, -1);
        int column = -1;
        for (int node = 0; node < nodes; node++) {
            if (start[node] > 2 * edgeLimit || effort.isStopped()) {
                return null;
            }
            if (neighbours.length - start[node] < nodes) {
                // The orderings make copies.
                if (neighbours.length > Integer.MAX_VALUE / 2 || !Effort.hasRoomFor(16.0 * neighbours.length)) {
                    return null;
                }
                neighbours = Arrays.copyOf(neighbours, 2 * neighbours.length);
            }
            listedBy[node] = node;
            if (node < form.rows) {
                start[node + 1] = listRow(byRow, node, neighbours, start[node], listedBy, effort);
            } else {
                do {
                    column++;
                } while (nodeOfColumn[column] == ELIMINATED);
                start[node + 1] = listColumn(column, neighbours, start[node]);
            }
        }
        return new Graph(start, neighbours);
    }

    private int listRow(SparseColumns byRow, int row, int[] neighbours, int first, int[] listedBy, Effort effort) {
        int[] columnStart = form.matrix.start();
        int[] rows = form.matrix.index();
        int[] columns = byRow.index();
        int next = first;
        long visits = 0;
        for (int place = byRow.start()[row]; place < byRow.start()[row + 1]; place++) {
            int column = columns[place];
            if (nodeOfColumn[column] != ELIMINATED) {
                neighbours[next++] = nodeOfColumn[column];
                continue;
            }
            int end = columnStart[column + 1];
            visits += end - columnStart[column];
            for (int entry = columnStart[column]; entry < end; entry++) {
                if (listedBy[rows[entry]] != row) {
                    listedBy[rows[entry]] = row;
                    neighbours[next++] = rows[entry];
                }
            }
        }
        effort.spend(visits + 2L * byRow.size(row));
        return next;
    }

    private int listColumn(int column, int[] neighbours, int first) {
        System.arraycopy(form.matrix.index(), form.matrix.start()[column], neighbours, first, form.matrix.size(column));
        int next = first + form.matrix.size(column);
        for (int entry = form.hessian.start()[column]; entry < form.hessian.start()[column + 1]; entry++) {
            int other = form.hessian.index()[entry];
            if (other != column && nodeOfColumn[other] != ELIMINATED) {
                neighbours[next++] = nodeOfColumn[other];
            }
        }
        return next;
    }
}
