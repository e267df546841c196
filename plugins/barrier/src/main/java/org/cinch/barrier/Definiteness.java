package org.cinch.barrier;

import java.util.Optional;
import org.cinch.barrier.cholesky.Cholesky;
import org.cinch.barrier.cholesky.Supernodes;
import org.cinch.barrier.cholesky.SymmetricMatrix;
import org.cinch.barrier.dense.Kernels;
import org.cinch.barrier.effort.Effort;
import org.cinch.barrier.ordering.Graph;
import org.cinch.barrier.ordering.MinimumDegree;
import org.cinch.barrier.ordering.Ordering;

/** Tests a matrix for positive definiteness by factorising it. */
final class Definiteness implements SymmetricMatrix {
    private final SparseColumns matrix;
    private final int[] position;
    private final int[] columnAt;

    private Definiteness(SparseColumns matrix, int[] position) {
        this.matrix = matrix;
        this.position = position;
        columnAt = new int[position.length];
        for (int column = 0; column < position.length; column++) {
            columnAt[position[column]] = column;
        }
    }

    /** Empty if it was stopped, or if there is no room. */
    static Optional<Boolean> test(SparseColumns symmetric, int threads, Effort effort) {
        Graph graph = graphOf(symmetric);
        Ordering ordering = MinimumDegree.order(graph, Double.POSITIVE_INFINITY, effort);
        if (ordering == null
                || 2 * ordering.entries() > Cholesky.CAPACITY
                || !Effort.hasRoomFor(12 * ordering.entries())) {
            return Optional.empty();
        }
        Supernodes pattern = new Supernodes(graph, ordering.nodes());
        Cholesky factor = new Cholesky(pattern, Kernels.forFlops(ordering.flops()), threads);
        return factor.factorize(new Definiteness(symmetric, pattern.columnOfNode()), effort)
                ? Optional.of(!factor.hasReplacedPivot())
                : Optional.empty();
    }

    private static Graph graphOf(SparseColumns symmetric) {
        int[] start = new int[symmetric.columns() + 1];
        int[] neighbours = new int[symmetric.entries()];
        int size = 0;
        for (int column = 0; column < symmetric.columns(); column++) {
            for (int entry = symmetric.start()[column]; entry < symmetric.start()[column + 1]; entry++) {
                if (symmetric.index()[entry] != column) {
                    neighbours[size++] = symmetric.index()[entry];
                }
            }
            start[column + 1] = size;
        }
        return new Graph(start, neighbours);
    }

    @Override
    public void addColumn(int column, double[] dense) {
        for (int entry = matrix.start()[columnAt[column]]; entry < matrix.start()[columnAt[column] + 1]; entry++) {
            int row = position[matrix.index()[entry]];
            if (row >= column) {
                dense[row] += matrix.value()[entry];
            }
        }
    }

    @Override
    public boolean isNegative(int column) {
        return false;
    }
}
