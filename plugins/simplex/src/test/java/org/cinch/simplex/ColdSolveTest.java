package org.cinch.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.simplex.PlainLp.INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.simplex.PlainLp.Kind;

class ColdSolveTest {
    @Property(tries = 1500, seed = "1")
    void smallAnswersHaveCertificates(@ForAll long seed, @ForAll Kind kind) {
        PlainLp lp = PlainLp.random(new Random(seed), kind, 14);
        lp.solveAndVerify(lp.load());
    }

    @Property(tries = 100, seed = "2")
    void largerAnswersHaveCertificates(@ForAll long seed, @ForAll Kind kind) {
        PlainLp lp = PlainLp.random(new Random(seed), kind, 150);
        lp.solveAndVerify(lp.load());
    }

    @Property(tries = 20, seed = "3")
    void solvesAreRepeatable(@ForAll long seed) {
        PlainLp lp = PlainLp.random(new Random(seed), Kind.DEGENERATE, 80);
        Simplex first = lp.load();
        Simplex second = lp.load();
        assertThat(first.solve(INFINITY, Long.MAX_VALUE)).isEqualTo(second.solve(INFINITY, Long.MAX_VALUE));
        assertThat(first.work()).isEqualTo(second.work());
        assertThat(first.objective()).isEqualTo(second.objective());
    }

    @Example
    void theEmptyLpIsOptimal() {
        Simplex simplex = new Simplex();
        assertThat(simplex.solve(INFINITY, 0)).isEqualTo(LpStatus.OPTIMAL);
        assertThat(simplex.objective()).isZero();
    }

    @Example
    void anEmptyRowCanBeInfeasible() {
        Simplex simplex = new Simplex();
        simplex.addRows(List.of(Row.of(1, new int[0], new double[0], 2)));
        assertThat(simplex.solve(INFINITY, 10)).isEqualTo(LpStatus.INFEASIBLE);
    }

    @Example
    void aTinyCoefficientIsNotMistakenForZero() {
        Simplex simplex = new Simplex();
        simplex.addColumn(0, 0, 1, new int[0], new double[0]);
        simplex.addColumn(1, 0, INFINITY, new int[0], new double[0]);
        simplex.addRows(List.of(Row.of(2, new int[] {0, 1}, new double[] {1, 1e-13}, INFINITY)));
        assertThat(simplex.solve(INFINITY, 10)).isEqualTo(LpStatus.OPTIMAL);
        PlainLp.assertClose(simplex.objective(), 1e13, 1e-9);
    }

    @Example
    void crossedSidesHaveNoRayAndAreNeverOptimal() {
        Simplex solver = new Simplex();
        solver.addColumn(1, 0, 9, new int[0], new double[0]);
        solver.addRows(List.of(Row.of(2, new int[] {0}, new double[] {1}, 1)));
        assertThat(solver.solve(INFINITY, Long.MAX_VALUE)).isEqualTo(LpStatus.FAILED);
    }

    /** Such rows multiply up to real coefficients of 1e-12 and less in a tableau row. */
    @Property(tries = 1500, seed = "4")
    void bigCoefficientsNeverMakeAFeasibleLpInfeasible(@ForAll long seed) {
        Random random = new Random(seed);
        int[] point = random.ints(2 + random.nextInt(30), 0, 3).toArray();
        Simplex simplex = new Simplex();
        for (int value : point) {
            double cost = (random.nextInt(7) - 3) * Math.pow(10, random.nextInt(7));
            double upper = random.nextInt(4) == 0 ? INFINITY : value + random.nextInt(3);
            simplex.addColumn(cost, 0, upper, new int[0], new double[0]);
        }
        double[] values = Arrays.stream(point).asDoubleStream().toArray();
        for (int rows = random.nextInt(30); rows >= 0; rows--) {
            int[] columns = random.ints(4, 0, point.length).distinct().toArray();
            double[] coefficients = new double[columns.length];
            Arrays.setAll(coefficients, term -> (random.nextInt(7) - 3) * (random.nextInt(4) == 0 ? 1e6 : 1));
            Row row = Row.of(0, columns, coefficients, 0);
            double activity = row.activity(values);
            simplex.addRows(List.of(row.withSides(random.nextBoolean() ? activity : -INFINITY, activity)));
        }
        assertThat(simplex.solve(INFINITY, Long.MAX_VALUE)).isNotEqualTo(LpStatus.INFEASIBLE);
    }

    /** Beale's example cycles under the textbook primal rules. */
    @Example
    void bealesExampleEnds() {
        Simplex simplex = new Simplex();
        double[] costs = {-0.75, 150, -0.02, 6};
        int[] all = {0, 1, 2, 3};
        for (double cost : costs) {
            simplex.addColumn(cost, 0, INFINITY, new int[0], new double[0]);
        }
        simplex.addRows(List.of(
                Row.of(-INFINITY, all, new double[] {0.25, -60, -0.04, 9}, 0),
                Row.of(-INFINITY, all, new double[] {0.5, -90, -0.02, 3}, 0),
                Row.of(-INFINITY, all, new double[] {0, 0, 1, 0}, 1)));
        assertThat(simplex.solve(INFINITY, 100)).isEqualTo(LpStatus.OPTIMAL);
        PlainLp.assertClose(simplex.objective(), -0.05, 1e-12);
    }

    @Example
    void aStopRequestEndsTheSolveAndLosesNothing() {
        PlainLp lp = new PlainLp(new Random(1), Kind.GENERIC, 150, 150, 0.1);
        Simplex simplex = lp.load();
        simplex.stopWhen(() -> simplex.iterations() > 10);
        assertThat(simplex.solve(INFINITY, Long.MAX_VALUE)).isEqualTo(LpStatus.LIMIT);
        assertThat(simplex.iterations()).isLessThan(50);
        simplex.stopWhen(() -> false);
        lp.solveAndVerify(simplex);
    }
}
