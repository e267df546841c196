package org.cinch.mip.heuristic.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;

/** The walk's bookkeeping against recomputation from the rows, and its results against enumeration. */
class TabuWalkTest {
    private static final double RANGE = 20;
    private static final int SIZE = 6;

    @Property(tries = 200, seed = "1")
    void theWalkStaysInItsBoundsAndReturnsToWhatItSaved(@ForAll long seed) {
        Problem problem = Problem.of(RandomMips.any(seed).toModel());
        WeightedPoint point = load(problem, new double[problem.columnCount()]);
        point.setTarget(point.objective() - 3);
        TabuWalk walk = new TabuWalk(point, new Random(seed));
        double[] saved = {};
        for (int step = 0; step < 30; step++) {
            walk.step();
            double[] values = point.moving.values();
            assertThat(problem.isWithinBounds(values, Tolerances.DEFAULT)).isTrue();
            assertThat(point.objective()).isCloseTo(problem.objective(values), within(1e-6));
            assertThat(point.moving.violated().size())
                    .isEqualTo(problem.rows().stream()
                            .filter(row -> row.violation(values) > 1e-6)
                            .count());
            if (step == 10) {
                walk.save();
                saved = values.clone();
            }
        }
        walk.restore();
        assertThat(point.moving.values()).isEqualTo(saved);
    }

    @Property(tries = 200, seed = "2")
    void aScoreIsTheFallInThePenalty(@ForAll long seed) {
        Problem problem = Problem.of(RandomMips.any(seed).toModel());
        Random random = new Random(seed);
        WeightedPoint point =
                load(problem, random.doubles(problem.columnCount(), -5, 5).toArray());
        for (int variable = 0; variable < problem.columnCount(); variable++) {
            double[] moved = point.moving.values().clone();
            double step = random.nextInt(-3, 4);
            moved[variable] += step;
            assertThat(point.score(variable, step))
                    .isCloseTo(penalty(problem, point.moving.values()) - penalty(problem, moved), within(1e-6));
        }
    }

    /** Each single move breaks two equations, and the shortest way to another assignment takes four. */
    @Property(tries = 20, seed = "3")
    void itFindsTheBestAssignment(@ForAll long seed) {
        Random random = new Random(seed);
        Problem.Builder builder = Problem.builder();
        random.ints(SIZE * SIZE, 1, 50).forEach(cost -> builder.addColumn(0, 1, cost, true));
        double[] ones = DoubleStream.generate(() -> 1).limit(SIZE).toArray();
        double[] diagonal = new double[SIZE * SIZE];
        for (int line = 0; line < SIZE; line++) {
            builder.addRow(
                    Row.of(1, IntStream.range(SIZE * line, SIZE * line + SIZE).toArray(), ones, 1));
            builder.addRow(Row.of(
                    1, IntStream.iterate(line, cell -> cell + SIZE).limit(SIZE).toArray(), ones, 1));
            diagonal[line * SIZE + line] = 1;
        }
        Problem problem = builder.build();
        WeightedPoint point = load(problem, diagonal);
        TabuWalk walk = new TabuWalk(point, random);
        for (int step = 0; step < 1500; step++) {
            if (point.moving.violated().size() == 0 && !point.missesTarget()) {
                walk.save();
                point.setTarget(point.objective() - 1);
            }
            walk.step();
        }

        assertThat(problem.isFeasible(walk.saved(), Tolerances.DEFAULT)).isTrue();
        assertThat(problem.objective(walk.saved())).isEqualTo(cheapestAssignment(problem, 0, 0));
    }

    private static double cheapestAssignment(Problem problem, int line, int taken) {
        return IntStream.range(0, SIZE)
                .filter(place -> (taken >> place & 1) == 0)
                .mapToDouble(place ->
                        problem.cost(line * SIZE + place) + cheapestAssignment(problem, line + 1, taken | 1 << place))
                .min()
                .orElse(0);
    }

    private static double penalty(Problem problem, double[] values) {
        return problem.rows().stream()
                .filter(row -> row.violation(values) > 1e-6)
                .mapToDouble(row -> 1 + row.violation(values) * MovingPoint.scale(row))
                .sum();
    }

    private static WeightedPoint load(Problem problem, double[] start) {
        WeightedPoint point = new WeightedPoint(problem, Tolerances.DEFAULT);
        point.load(
                start,
                variable -> Math.max(-RANGE, problem.lower(variable)),
                variable -> Math.min(RANGE, problem.upper(variable)));
        return point;
    }
}
