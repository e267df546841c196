package org.cinch.simplex.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.factor.Factorizer.Outcome;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Lines;

class FactorTest {
    private final Effort effort = new Effort();
    private final Factorizer factorizer = new Factorizer(effort);
    private final Factor factor = new Factor(effort);

    @Property(tries = 150, seed = "1")
    void solvesHaveSmallResidualsThroughUpdatesAndTruncation(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(140);
        double density = Math.pow(random.nextDouble(), 4);
        double[][] columns = regularMatrix(random, size, density);
        assertThat(factorize(columns, size)).isEqualTo(Outcome.REGULAR);
        checkSolves(random, columns);
        update(random, columns, density);
        int kept = factor.updates();
        double[][] saved = columns.clone();
        update(random, columns, density);
        factor.truncate(kept);
        checkSolves(random, saved);
        update(random, saved, density);
    }

    /** Blocks of four keep all solutions very sparse, however many updates there are. */
    @Property(tries = 5, seed = "1")
    void verySparseSolvesReachTheUpdatesThroughAnIndex(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 240;
        double[][] columns = new double[size][];
        Arrays.setAll(columns, position -> blockColumn(random, size, position));
        assertThat(factorize(columns, size)).isEqualTo(Outcome.REGULAR);
        updateBlocks(random, columns, 50);
        double[][] saved = columns.clone();
        updateBlocks(random, columns, 30);
        factor.truncate(50);
        long before = effort.uses(Technique.INDEXED_UPDATES);
        updateBlocks(random, saved, 30);
        assertThat(effort.uses(Technique.INDEXED_UPDATES)).isGreaterThan(before + 30);
    }

    @Property(tries = 3, seed = "1")
    void aFewElementsOfADenseSolutionAreComputedByRow(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1100;
        double[][] columns = new double[size][];
        for (int position = 0; position < size; position++) {
            columns[position] = position % 20 == 0 ? randomVector(random, size, 0.05) : new double[size];
            columns[position][position] = 4 + random.nextDouble();
        }
        assertThat(factorize(columns, size)).isEqualTo(Outcome.REGULAR);
        for (int round = 0; round < 12; round++) {
            checkSample(randomVector(random, size, 0.05), indexed(randomVector(random, size, 0.05)));
            int position = 10 * random.nextInt(size / 10);
            double[] entering = randomVector(random, size, 0.05);
            entering[position] = 10;
            IndexedVector solution = indexed(entering);
            factor.solveEntering(solution);
            factor.solveLeaving(position, indexed(entering));
            factor.update(position, solution.value[position]);
        }
        assertThat(effort.uses(Technique.ROW_WISE_SAMPLE)).isGreaterThan(5);
    }

    private static double[] blockColumn(Random random, int size, int position) {
        double[] column = new double[size];
        for (int row = position & -4; row < (position & -4) + 4; row++) {
            column[row] = row == position ? 4 + random.nextDouble() : random.nextInt(3) - 1;
        }
        return column;
    }

    private void updateBlocks(Random random, double[][] columns, int count) {
        for (int update = 0; update < count; update++) {
            int position = random.nextInt(columns.length / 4);
            double[] entering = blockColumn(random, columns.length, position);
            IndexedVector solution = indexed(entering);
            factor.solveEntering(solution);
            checkProduct(columns, solution, entering);
            IndexedVector multipliers = indexed(entering);
            factor.solveLeaving(position, multipliers);
            for (int other = 0; other < columns.length / 4 + 4; other++) {
                double product = 0;
                for (int entry = 0; entry < multipliers.size; entry++) {
                    product += multipliers.value[multipliers.index[entry]] * columns[other][multipliers.index[entry]];
                }
                assertThat(Math.abs(product - (other == position ? 1 : 0))).isLessThan(1e-9);
            }
            factor.update(position, solution.value[position]);
            columns[position] = entering;
        }
    }

    @Property(tries = 300, seed = "2")
    void theRankIsThatOfExactElimination(@ForAll long seed) {
        Random random = new Random(seed);
        int height = 1 + random.nextInt(12);
        double density = random.nextDouble();
        double[][] columns = new double[Math.max(0, height - 2 + random.nextInt(5))][height];
        for (int position = 0; position < columns.length; position++) {
            boolean dependent = position > 1 && random.nextInt(4) == 0;
            for (int row = 0; row < height; row++) {
                double fresh = random.nextDouble() < density ? random.nextInt(3) - 1 : 0;
                columns[position][row] = dependent ? columns[0][row] - columns[1][row] : fresh;
            }
        }
        int rank = exactRank(columns, height);
        boolean regular = rank == height && rank == columns.length;
        assertThat(factorize(columns, height)).isEqualTo(regular ? Outcome.REGULAR : Outcome.DEFICIENT);
        assertThat(factor.rank()).isEqualTo(rank);
    }

    @Example
    void aShortRowWithoutAnAcceptablePivotIsShelved() {
        int size = 60;
        double[][] columns = new double[size][size];
        for (int position = 0; position < size; position++) {
            for (int offset = 0; offset < 3; offset++) {
                columns[position][1 + (position + offset) % (size - 1)] = offset == 0 ? 4 : 1;
            }
        }
        columns[0][0] = 1e-3;
        columns[size / 2][0] = 1e-3;
        assertThat(factorize(columns, size)).isEqualTo(Outcome.REGULAR);
        assertThat(effort.uses(Technique.SKIPPED_ROW)).isBetween(1L, size / 4L);
        checkSolves(new Random(1), columns);
    }

    @Example
    void aLongFactorisationHeedsAStopRequest() {
        effort.stopWhen(() -> true);
        effort.limit(1);
        assertThat(factorize(regularMatrix(new Random(1), 500, 0.05), 500)).isEqualTo(Outcome.STOPPED);
    }

    private Outcome factorize(double[][] columns, int height) {
        Lines matrix = new Lines();
        for (double[] column : columns) {
            IndexedVector sparse = indexed(column);
            matrix.addAll(column, sparse.index, sparse.size);
            matrix.close();
        }
        int[] all = IntStream.range(0, columns.length).toArray();
        return factorizer.factorize(matrix, all, columns.length, height, 0.1, factor);
    }

    /** Replaces some columns, each at its largest pivot, which keeps the matrix well conditioned. */
    private void update(Random random, double[][] columns, double density) {
        for (int update = random.nextInt(12); update > 0; update--) {
            double[] entering = randomVector(random, columns.length, density);
            IndexedVector solution = indexed(entering);
            factor.solveEntering(solution);
            checkProduct(columns, solution, entering);
            checkSample(randomVector(random, columns.length, density), solution);
            double largest = solution.maxNorm();
            int position = IntStream.range(0, columns.length)
                    .filter(at -> Math.abs(solution.value[at]) == largest)
                    .findFirst()
                    .orElseThrow();
            factor.solveLeaving(position, indexed(entering));
            factor.update(position, solution.value[position]);
            columns[position] = entering;
            checkSolves(random, columns);
        }
    }

    private void checkSample(double[] side, IndexedVector pattern) {
        double[] samples = new double[pattern.size];
        factor.sample(indexed(side), pattern, samples);
        IndexedVector solution = indexed(side);
        factor.solve(solution);
        for (int entry = 0; entry < pattern.size; entry++) {
            assertThat(samples[entry]).isCloseTo(solution.value[pattern.index[entry]], within(1e-9));
        }
    }

    private void checkSolves(Random random, double[][] columns) {
        double[] side = randomVector(random, columns.length, random.nextInt(8) == 0 ? 0.5 : 0.01);
        IndexedVector solution = indexed(side);
        factor.solve(solution);
        checkProduct(columns, solution, side);
        IndexedVector multipliers = indexed(side);
        factor.solveTransposed(multipliers);
        double worst = 0;
        for (int position = 0; position < columns.length; position++) {
            double residual = side[position];
            for (int entry = 0; entry < multipliers.size; entry++) {
                int row = multipliers.index[entry];
                residual -= multipliers.value[row] * columns[position][row];
            }
            worst = Math.max(worst, Math.abs(residual));
        }
        assertThat(worst).isLessThan(1e-9 * (1 + multipliers.maxNorm()));
    }

    private static void checkProduct(double[][] columns, IndexedVector solution, double[] side) {
        double worst = 0;
        for (int row = 0; row < side.length; row++) {
            double residual = side[row];
            for (int entry = 0; entry < solution.size; entry++) {
                int position = solution.index[entry];
                residual -= solution.value[position] * columns[position][row];
            }
            worst = Math.max(worst, Math.abs(residual));
        }
        assertThat(worst).isLessThan(1e-9 * (1 + solution.maxNorm()));
    }

    private static IndexedVector indexed(double[] dense) {
        IndexedVector vector = new IndexedVector();
        vector.reset(dense.length);
        IntStream.range(0, dense.length).filter(at -> dense[at] != 0).forEach(at -> vector.put(at, dense[at]));
        return vector;
    }

    private static double[][] regularMatrix(Random random, int size, double density) {
        double[][] columns = new double[size][];
        int shift = random.nextInt(size);
        for (int position = 0; position < size; position++) {
            columns[position] = random.nextInt(3) == 0 ? new double[size] : randomVector(random, size, density);
            columns[position][(position + shift) % size] = 4 + random.nextDouble();
        }
        return columns;
    }

    private static double[] randomVector(Random random, int size, double density) {
        double[] vector = new double[size];
        for (int at = 0; at < size; at++) {
            vector[at] = random.nextDouble() < density ? random.nextGaussian() : 0;
        }
        vector[random.nextInt(size)] = 1;
        return vector;
    }

    /** Fraction-free elimination (Bareiss), which is exact on these small integers. */
    private static int exactRank(double[][] columns, int height) {
        double[][] lines = IntStream.range(0, columns.length)
                .mapToObj(position -> columns[position].clone())
                .toArray(double[][]::new);
        int rank = 0;
        double previous = 1;
        for (int line = 0; line < lines.length; line++) {
            double[] pivotLine = lines[line];
            int pivot = IntStream.range(0, height)
                    .filter(row -> pivotLine[row] != 0)
                    .findFirst()
                    .orElse(-1);
            if (pivot >= 0) {
                for (int later = line + 1; later < lines.length; later++) {
                    double multiple = lines[later][pivot];
                    for (int row = 0; row < height; row++) {
                        lines[later][row] =
                                (lines[later][row] * pivotLine[pivot] - multiple * pivotLine[row]) / previous;
                    }
                }
                previous = pivotLine[pivot];
                rank++;
            }
        }
        return rank;
    }
}
