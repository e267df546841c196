package org.cinch.benchmarks;

import static org.cinch.barrier.dense.TileKernel.COLUMNS;
import static org.cinch.barrier.dense.TileKernel.ROWS;

import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cinch.barrier.cholesky.Cholesky;
import org.cinch.barrier.cholesky.Supernodes;
import org.cinch.barrier.cholesky.SymmetricMatrix;
import org.cinch.barrier.dense.Kernels;
import org.cinch.barrier.dense.ScalarKernel;
import org.cinch.barrier.dense.TileKernel;
import org.cinch.barrier.effort.Effort;
import org.cinch.barrier.ordering.Graph;
import org.cinch.barrier.ordering.MinimumDegree;
import org.cinch.barrier.ordering.NestedDissection;
import org.cinch.barrier.ordering.Ordering;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.store.R064Store;

/** Measures the GFlop/s of the interior-point method's factorisation, beside a dense matrix product and ojAlgo. */
public final class FactorizationSpeed {
    private static final int ORDER = 2016;
    private static final int DEPTH = 96;
    private static final int CUBE_SIDE = 36;
    private static final int REPETITIONS = 5;

    private FactorizationSpeed() {}

    /** Takes the number of threads for the factorisations, which is 1 if it is left out. */
    public static void main(String[] arguments) {
        int threads = arguments.length == 0 ? 1 : Integer.parseInt(arguments[0]);
        Graph dense = graph(ORDER, node -> IntStream.range(0, ORDER).filter(other -> other != node));
        Graph cube = graph(CUBE_SIDE * CUBE_SIDE * CUBE_SIDE, FactorizationSpeed::neighboursInCube);
        Effort effort = new Effort(work -> false);
        Ordering denseOrder = Objects.requireNonNull(MinimumDegree.order(dense, Double.POSITIVE_INFINITY, effort));
        Ordering cubeOrder = Objects.requireNonNull(NestedDissection.order(cube, Double.POSITIVE_INFINITY, effort));
        for (TileKernel kernel : new TileKernel[] {new ScalarKernel(), Kernels.fastest()}) {
            String name = kernel.getClass().getSimpleName();
            multiply(name + ", dense product on one thread", kernel);
            factorize(name + ", dense factorisation", dense, denseOrder, kernel, threads);
            factorize(name + ", sparse factorisation of a cube", cube, cubeOrder, kernel, threads);
        }
        measureOjAlgo(threads);
    }

    /** A square less the product of two panels, which is where a dense factorisation spends its time. */
    private static void multiply(String name, TileKernel kernel) {
        double[] left = new Random(1).doubles(ORDER * DEPTH).toArray();
        double[] strips = new Random(2).doubles(ORDER * DEPTH).toArray();
        double[] tile = new double[ROWS * COLUMNS];
        double[] square = new double[ORDER * ORDER];
        report(name, 2.0 * ORDER * ORDER * DEPTH, () -> {
            for (int block = 0; block < ORDER; block += DEPTH) {
                for (int row = 0; row < ORDER; row += ROWS) {
                    for (int column = block; column < block + DEPTH; column += COLUMNS) {
                        kernel.multiply(left, row * DEPTH, DEPTH, DEPTH, strips, column * DEPTH, COLUMNS, tile);
                        kernel.subtract(tile, square, block * ORDER + row * DEPTH + column - block, DEPTH);
                    }
                }
            }
        });
    }

    private static void factorize(String name, Graph graph, Ordering ordering, TileKernel kernel, int threads) {
        Supernodes pattern = new Supernodes(graph, ordering.nodes());
        Cholesky factor = new Cholesky(pattern, () -> kernel, threads);
        SymmetricMatrix matrix = new Laplacian(graph, pattern.columnOfNode());
        report(name, ordering.flops(), () -> {
            if (!factor.factorize(matrix, new Effort(work -> false)) || factor.hasReplacedPivot()) {
                throw new IllegalStateException("the factorisation failed");
            }
        });
    }

    private static void measureOjAlgo(int threads) {
        OjAlgoUtils.limitThreadsTo(threads);
        R064Store matrix = R064Store.FACTORY.make(ORDER, ORDER);
        R064Store product = R064Store.FACTORY.make(ORDER, ORDER);
        matrix.fillAll(-1.0);
        matrix.fillDiagonal((double) ORDER);
        R064Store panel = R064Store.FACTORY.make(ORDER, DEPTH);
        R064Store strips = R064Store.FACTORY.make(DEPTH, ORDER);
        panel.fillAll(0.5);
        strips.fillAll(0.25);
        report("ojAlgo, dense product", 2.0 * ORDER * ORDER * DEPTH, () -> product.fillByMultiplying(panel, strips));
        report("ojAlgo, dense factorisation", Math.pow(ORDER, 3) / 3, () -> {
            if (!org.ojalgo.matrix.decomposition.Cholesky.R064.make(matrix).decompose(matrix)) {
                throw new IllegalStateException("the factorisation failed");
            }
        });
    }

    private static void report(String name, double flops, Runnable computation) {
        long best = Long.MAX_VALUE;
        for (int repetition = 0; repetition < REPETITIONS; repetition++) {
            long start = System.nanoTime();
            computation.run();
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.printf(Locale.ROOT, "%-48s %5.1f GFlop/s%n", name, flops / best);
    }

    private static IntStream neighboursInCube(int node) {
        return IntStream.of(1, CUBE_SIDE, CUBE_SIDE * CUBE_SIDE)
                .flatMap(step -> IntStream.of(-1, 1)
                        .filter(sign -> node / step % CUBE_SIDE != (sign < 0 ? 0 : CUBE_SIDE - 1))
                        .map(sign -> node + sign * step));
    }

    private static Graph graph(int size, IntFunction<IntStream> neighboursOf) {
        int[] start = new int[size + 1];
        IntArrayList neighbours = new IntArrayList();
        for (int node = 0; node < size; node++) {
            neighbours.addAll(neighboursOf.apply(node).toArray());
            start[node + 1] = neighbours.size();
        }
        return new Graph(start, neighbours.toArray());
    }

    /** A graph's Laplacian plus the identity. */
    private static final class Laplacian implements SymmetricMatrix {
        private final Graph graph;
        private final int[] columnOf;
        private final int[] nodeAt;

        Laplacian(Graph graph, int[] columnOf) {
            this.graph = graph;
            this.columnOf = columnOf;
            nodeAt = new int[columnOf.length];
            for (int node = 0; node < columnOf.length; node++) {
                nodeAt[columnOf[node]] = node;
            }
        }

        @Override
        public void addColumn(int column, double[] dense) {
            int node = nodeAt[column];
            dense[column] += 1 + graph.start[node + 1] - graph.start[node];
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                if (columnOf[graph.neighbour[entry]] > column) {
                    dense[columnOf[graph.neighbour[entry]]] -= 1;
                }
            }
        }

        @Override
        public boolean isNegative(int column) {
            return false;
        }
    }
}
