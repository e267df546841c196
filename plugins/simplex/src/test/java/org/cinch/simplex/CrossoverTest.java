package org.cinch.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.simplex.PlainLp.Kind;
import org.cinch.simplex.effort.Technique;

class CrossoverTest {
    private static final int SIDE = 12;

    @Property(tries = 300, seed = "1")
    void anyPointIsASafeStart(@ForAll long seed, @ForAll Kind kind) {
        Random random = new Random(seed);
        PlainLp lp = PlainLp.random(random, kind, 25);
        Simplex simplex = lp.load();
        double[] values = random.doubles(lp.columns.size(), -3, 3).toArray();
        assertThat(simplex.startFrom(
                        values, random.doubles(lp.rows.size(), -3, 3).toArray()))
                .isTrue();
        lp.solveAndVerify(simplex);
    }

    /** Shifted diagonals of the least cost make the optimal faces of both the primal and the dual large. */
    @Property(tries = 30, seed = "2")
    void thePushesAloneReachAnOptimalBasis(@ForAll long seed) {
        Random random = new Random(seed);
        int free = 2 + random.nextInt(3);
        Simplex simplex = assignment(random, free);
        double[] values = new double[SIDE * SIDE];
        for (int column = 0; column < values.length; column++) {
            values[column] = isFree(column, free) ? 1.0 / free : 0;
        }
        double[] duals = new double[2 * SIDE];
        for (int row = 0; row < duals.length; row++) {
            duals[row] = row < SIDE ? 1.5 : 0.5;
        }
        simplex.startFrom(values, duals);

        assertThat(simplex.uses(Technique.DUAL_PUSH)).isPositive();
        assertThat(simplex.uses(Technique.PRIMAL_PUSH)).isPositive();
        long pushed = simplex.iterations();
        assertThat(simplex.solve(PlainLp.INFINITY, Long.MAX_VALUE)).isEqualTo(LpStatus.OPTIMAL);
        assertThat(simplex.iterations()).isEqualTo(pushed);
        PlainLp.assertClose(simplex.objective(), 2 * SIDE, 1e-9);
    }

    @Example
    void aStoppedCrossoverLeavesASolvableLp() {
        Random random = new Random(3);
        Simplex simplex = assignment(random, 3);
        simplex.stopWhen(() -> true);
        simplex.startFrom(random.doubles(SIDE * SIDE).toArray(), new double[2 * SIDE]);
        assertThat(simplex.iterations()).isZero();
        simplex.stopWhen(() -> false);
        assertThat(simplex.solve(PlainLp.INFINITY, Long.MAX_VALUE)).isEqualTo(LpStatus.OPTIMAL);
        PlainLp.assertClose(simplex.objective(), 2 * SIDE, 1e-9);
    }

    /** Two blocks, so that the support has more than one component. */
    private static boolean isFree(int column, int free) {
        int block = SIDE / 2;
        int worker = column / SIDE;
        int job = column % SIDE;
        return worker / block == job / block && Math.floorMod(job - worker, block) < free;
    }

    private static Simplex assignment(Random random, int free) {
        Simplex simplex = new Simplex();
        for (int column = 0; column < SIDE * SIDE; column++) {
            simplex.addColumn(
                    isFree(column, free) ? 2 : 3 + random.nextInt(5), 0, PlainLp.INFINITY, new int[0], new double[0]);
        }
        double[] ones = IntStream.range(0, SIDE).mapToDouble(any -> 1).toArray();
        List<Row> rows = new ArrayList<>();
        for (int line = 0; line < 2 * SIDE; line++) {
            int fixed = line;
            int[] columns = IntStream.range(0, SIDE)
                    .map(other -> fixed < SIDE ? fixed * SIDE + other : other * SIDE + fixed - SIDE)
                    .toArray();
            rows.add(Row.of(1, columns, ones, 1));
        }
        simplex.addRows(rows);
        return simplex;
    }
}
