package org.cinch.barrier.cholesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.barrier.dense.Kernels;
import org.cinch.barrier.effort.Effort;
import org.cinch.barrier.ordering.Graph;
import org.cinch.barrier.ordering.MinimumDegree;
import org.cinch.barrier.ordering.Ordering;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

class CholeskyTest {
    @Property(tries = 100, seed = "1")
    void solutionsSatisfyQuasiDefiniteSystems(@ForAll long seed) {
        Random random = new Random(seed);
        Equations equations = new Equations(random, 1 + random.nextInt(random.nextInt(5) == 0 ? 300 : 40));
        double[] solution = equations.solve(1);
        for (int row = 0; row < solution.length; row++) {
            double product = 0;
            for (int column = 0; column < solution.length; column++) {
                product += equations.entry(row, column) * solution[column];
            }
            assertThat(product).isCloseTo(row, within(1e-8));
        }
    }

    @Example
    void threadsGiveTheSameBits() {
        Equations equations = new Equations(new Random(2), 1100);
        assertThat(equations.factor(1).factorWork()).isGreaterThan(3_000_000);
        assertThat(equations.solve(3)).isEqualTo(equations.solve(1));
    }

    @Example
    void aStopEndsAllThreads() {
        Equations equations = new Equations(new Random(2), 1100);
        assertThat(equations.factor(3).factorize(equations, new Effort(work -> work > 1_000_000)))
                .isFalse();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("cinch-cholesky"));
    }

    @Example
    void aLostPivotIsReplacedAndReported() {
        Equations equations = new Equations(new Random(3), 20);
        Cholesky factor = equations.factor(1);
        factor.factorize(equations, new Effort(work -> false));
        assertThat(factor.hasReplacedPivot()).isFalse();
        equations.dense[7][7] *= -1e3;
        equations.negative[7] = equations.dense[7][7] > 0;
        factor.factorize(equations, new Effort(work -> false));
        assertThat(factor.hasReplacedPivot()).isTrue();
        assertThat(Arrays.stream(factor.values)).allMatch(Double::isFinite);
    }

    /** A random matrix whose diagonal dominates, with either sign. */
    private static final class Equations implements SymmetricMatrix {
        final double[][] dense;
        final boolean[] negative;
        private final Supernodes pattern;
        private final int[] nodeAt;

        Equations(Random random, int size) {
            dense = new double[size][size];
            negative = new boolean[size];
            for (int edge = size * (1 + random.nextInt(6)); edge > 0; edge--) {
                int first = random.nextInt(size);
                int second = random.nextInt(size);
                dense[first][second] = random.nextGaussian();
                dense[second][first] = dense[first][second];
            }
            int[] start = new int[size + 1];
            IntArrayList neighbours = new IntArrayList();
            for (int node = 0; node < size; node++) {
                double[] row = dense[node];
                row[node] = 0;
                neighbours.addAll(IntStream.range(0, size)
                        .filter(other -> row[other] != 0)
                        .toArray());
                start[node + 1] = neighbours.size();
                negative[node] = random.nextInt(3) == 0;
                row[node] = (negative[node] ? -1 : 1)
                        * (1 + Arrays.stream(row).map(Math::abs).sum());
            }
            Graph graph = new Graph(start, neighbours.toArray());
            Ordering ordering = MinimumDegree.order(graph, Double.POSITIVE_INFINITY, new Effort(work -> false));
            pattern = new Supernodes(graph, Objects.requireNonNull(ordering).nodes());
            nodeAt = new int[size];
            IntStream.range(0, size).forEach(node -> nodeAt[pattern.columnOfNode()[node]] = node);
        }

        double entry(int row, int column) {
            return dense[nodeAt[row]][nodeAt[column]];
        }

        Cholesky factor(int threads) {
            return new Cholesky(pattern, Kernels.forFlops(0), threads);
        }

        double[] solve(int threads) {
            Cholesky factor = factor(threads);
            assertThat(factor.factorize(this, new Effort(work -> false))).isTrue();
            double[] vector = IntStream.range(0, dense.length).asDoubleStream().toArray();
            factor.solve(vector);
            return vector;
        }

        @Override
        public void addColumn(int column, double[] sum) {
            for (int row = column; row < sum.length; row++) {
                sum[row] += entry(row, column);
            }
        }

        @Override
        public boolean isNegative(int column) {
            return negative[nodeAt[column]];
        }
    }
}
