package org.cinch.mip.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.barrier.SparseColumns;
import org.cinch.barrier.convex.Convexity;
import org.cinch.barrier.convex.DiagonalPart;
import org.cinch.barrier.convex.Elimination;
import org.cinch.model.Model;
import org.cinch.search.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.Test;

/** The algebra behind the restatement, against matrices whose nature is known by construction. */
class MatrixTest {
    private final Effort effort =
            Solver.standard().open(new Model("empty")).search().effort();

    /** A semidefinite matrix has a null vector planted, along which it is then bent down a little. */
    @Property(tries = 200, seed = "7")
    void convexityIsToldFromTheLeastBend(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(2, 30);
        double[][] matrix = Quadratic.semidefinite(size, random.nextInt(1, 40), random);
        int twin = random.nextInt(1, size);
        matrix[0][0]++;
        for (double[] row : matrix) {
            row[twin] = row[0];
        }
        matrix[twin] = matrix[0].clone();
        rescale(matrix, random);
        assertThat(Convexity.holds(sparse(matrix), effort)).isTrue();
        matrix[twin][twin] *= 1 - 1e-7;
        assertThat(Convexity.holds(sparse(matrix), effort)).isFalse();
    }

    @Property(tries = 100, seed = "8")
    void theDiagonalAndTheSquaresAddUpToTheMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(1, 15);
        int rank = random.nextInt(1, 25);
        double[][] matrix = Quadratic.semidefinite(size, rank, random);
        rescale(matrix, random);
        double[] gains =
                IntStream.range(0, size).mapToDouble(index -> random.nextInt(2)).toArray();
        double[] diagonal = DiagonalPart.of(sparse(matrix), gains, 1e-10, effort);
        List<Elimination.Term> terms = Elimination.squares(sparse(matrix), diagonal, 1e-9, effort);
        double[][] sum = new double[size][size];
        for (Elimination.Term term : terms) {
            assertThat(term.weight()).isPositive();
            for (int first = 0; first < term.indices().length; first++) {
                for (int second = 0; second < term.indices().length; second++) {
                    sum[term.indices()[first]][term.indices()[second]] +=
                            2 * term.weight() * term.multipliers()[first] * term.multipliers()[second];
                }
            }
        }
        assertThat(terms).hasSizeLessThanOrEqualTo(rank);
        for (int row = 0; row < size; row++) {
            assertThat(diagonal[row]).isBetween(0.0, gains[row] * matrix[row][row]);
            sum[row][row] += diagonal[row];
            for (int column = 0; column < size; column++) {
                assertThat(sum[row][column])
                        .isCloseTo(
                                matrix[row][column],
                                within(1e-8 * Math.sqrt(matrix[row][row] * matrix[column][column])));
            }
        }
    }

    @Test
    void aFactorModelIsRecovered() {
        Random random = new Random(1);
        double[][] matrix = Quadratic.semidefinite(40, 3, random);
        double[] specific = random.doubles(40, 1, 5).toArray();
        for (int index = 0; index < 40; index++) {
            matrix[index][index] += specific[index];
        }
        double[] diagonal = DiagonalPart.of(
                sparse(matrix), DoubleStream.generate(() -> 1).limit(40).toArray(), 1e-10, effort);
        assertThat(diagonal).containsExactly(specific, within(1e-7));
        assertThat(Elimination.squares(sparse(matrix), diagonal, 1e-9, effort)).hasSize(3);
    }

    @Test
    void aLongChainGivesItsSurplus() {
        double[][] matrix = new double[1100][1100];
        for (int index = 0; index < matrix.length; index++) {
            int next = (index + 1) % matrix.length;
            matrix[index][index] = 5;
            matrix[index][next] = -1;
            matrix[next][index] = -1;
        }
        double[] gains = DoubleStream.generate(() -> 1).limit(matrix.length).toArray();
        assertThat(DiagonalPart.of(sparse(matrix), gains, 1e-10, effort)).containsOnly(3);
    }

    @Test
    void anArrowIsEliminatedWithoutFill() {
        double[][] matrix = new double[50][50];
        for (int index = 0; index < 50; index++) {
            matrix[0][index] = 1;
            matrix[index][0] = 1;
            matrix[index][index] = index == 0 ? 60 : 1;
        }
        assertThat(Elimination.squares(sparse(matrix), new double[50], 1e-9, effort))
                .hasSize(50)
                .allMatch(term -> term.indices().length <= 2);
    }

    private static void rescale(double[][] matrix, Random random) {
        double[] units = random.doubles(matrix.length, -4, 4)
                .map(exponent -> Math.pow(10, exponent))
                .toArray();
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
                matrix[row][column] *= units[row] * units[column];
            }
        }
    }

    private static SparseColumns sparse(double[][] matrix) {
        int[] start = new int[matrix.length + 1];
        IntArrayList rows = new IntArrayList();
        DoubleArrayList values = new DoubleArrayList();
        for (int column = 0; column < matrix.length; column++) {
            for (int row = 0; row < matrix.length; row++) {
                if (matrix[row][column] != 0) {
                    rows.add(row);
                    values.add(matrix[row][column]);
                }
            }
            start[column + 1] = rows.size();
        }
        return new SparseColumns(matrix.length, start, rows.toArray(), values.toArray());
    }
}
