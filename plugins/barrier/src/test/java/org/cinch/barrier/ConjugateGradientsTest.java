package org.cinch.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.barrier.Programs.Kind;
import org.cinch.barrier.effort.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

class ConjugateGradientsTest {
    private static final double DELTA = 1e-2;

    private final Effort effort = new Effort(any -> false);

    @Property(tries = 30, seed = "1")
    void plantedSolutionsAreFoundOneFromTheOther(@ForAll long seed) {
        Random random = new Random(seed);
        StandardForm form = form(random, Kind.DEPENDENT_ROWS);
        ConjugateGradients gradients = Objects.requireNonNull(ConjugateGradients.standingIn(form, 1e12, effort));
        double[] diagonal = random.doubles(form.columns, 0.5, 2).toArray();
        gradients.prepare(diagonal, DELTA);
        for (int round = 0; round < 2; round++) {
            double[] plantedX = random.doubles(form.columns).toArray();
            double[] plantedY = random.doubles(form.rows).toArray();
            double[] f = new double[form.columns];
            Arrays.setAll(f, column -> form.matrix.dot(column, plantedY) - diagonal[column] * plantedX[column]);
            double[] g = Arrays.stream(plantedY).map(dual -> DELTA * dual).toArray();
            form.matrix.addProduct(1, plantedX, g);
            double[] x = new double[form.columns];
            double[] y = new double[form.rows];
            assertThat(gradients.solve(f, g, x, y, 0, 1e-8)).isTrue();
            assertThat(x).containsExactly(plantedX, within(1e-5));
            assertThat(y).containsExactly(plantedY, within(1e-5));
        }
    }

    @Example
    void aCheapFactorAndAHessianNeedNoStandIn() {
        Random random = new Random(2);
        assertThat(ConjugateGradients.standingIn(form(random, Kind.LINEAR), 1e4, effort))
                .isNull();
        assertThat(ConjugateGradients.standingIn(form(random, Kind.SEMIDEFINITE), 1e12, effort))
                .isNull();
    }

    /** Random columns make the factor nearly dense. Half of them have no cost, and make up a feasible point. */
    @Example
    void theFirstIterationsCostFarLessThanThoseWithAFactor() {
        Random random = new Random(3);
        int rows = 800;
        int columns = 1400;
        int[] start = new int[columns + 1];
        Arrays.setAll(start, column -> 6 * column);
        int[] index = IntStream.range(0, columns)
                .flatMap(any -> random.ints(0, rows).distinct().limit(6))
                .toArray();
        SparseColumns matrix = new SparseColumns(
                rows, start, index, random.doubles(index.length, 1, 2).toArray());
        double[] planted =
                IntStream.range(0, columns).mapToDouble(column -> column % 2).toArray();
        double[] cost = Arrays.stream(planted)
                .map(value -> (1 - value) * random.nextDouble(1, 2))
                .toArray();
        double[] sides = new double[rows];
        matrix.addProduct(1, planted, sides);
        double[] upper = new double[columns];
        Arrays.fill(upper, Programs.INFINITY);
        SparseColumns hessian = SparseColumns.empty(columns, columns);
        QuadraticProgram program =
                new QuadraticProgram(cost, hessian, matrix, sides, sides, new double[columns], upper);

        LongArrayList work = new LongArrayList();
        Barrier.Prepared[] prepared = new Barrier.Prepared[1];
        prepared[0] = new Barrier().log(line -> work.add(prepared[0].work())).prepare(program);
        BarrierResult result = prepared[0].solve();

        assertThat(result.status()).isEqualTo(BarrierStatus.OPTIMAL);
        assertThat(result.objective()).isCloseTo(0, within(1e-6));
        assertThat(result.values()).containsExactly(planted, within(1e-6));
        // The log has a line about the factor, a heading, and a line for the starting point.
        assertThat(work.get(3) - work.get(2)).isLessThan((work.getLast() - work.get(work.size() - 2)) / 2);
    }

    private StandardForm form(Random random, Kind kind) {
        return new StandardForm(new Programs(random, kind, 60, 90).program(), effort);
    }
}
