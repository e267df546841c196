package org.cinch.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.domain.DebugSolution;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class CutCleanerTest {
    private static final int SIZE = 4;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Continuous columns are tried at their bounds and halfway between whole numbers. */
    @Property(tries = 3000, seed = "1")
    void keepsEveryPointThatTheCutKeeps(@ForAll long seed) {
        Random random = new Random(seed);
        Problem.Builder builder = Problem.builder();
        double[] coefficients = new double[SIZE];
        double scale = Math.pow(10, random.nextInt(9) - 4) / (1 + random.nextInt(7));
        for (int column = 0; column < SIZE; column++) {
            int lower = random.nextInt(4) - 2;
            builder.addColumn(lower, lower + random.nextInt(3), 0, random.nextInt(4) > 0);
            double outlier = random.nextInt(6) == 0 ? Math.pow(10, random.nextInt(17) - 10) : 1;
            coefficients[column] = scale * outlier * (random.nextInt(19) - 9);
        }
        Problem problem = builder.build();
        Row cut = row(coefficients, scale * (random.nextInt(41) - 20) / 2);
        Row clean = random.nextBoolean()
                ? cleaner(problem).clean(cut, Side.UPPER)
                : cleaner(problem).clean(cut.negated(), Side.LOWER);
        for (int code = 0; clean != null && code < 625; code++) {
            double[] point = new double[SIZE];
            for (int column = 0, rest = code; column < SIZE; column++, rest /= 5) {
                double step = problem.isInteger(column) ? rest % 5 : rest % 5 / 2.0;
                point[column] = Math.min(problem.lower(column) + step, problem.upper(column));
            }
            if (cut.violation(point) <= 0 && clean.violation(point) > 1e-7) {
                throw new AssertionError(cut + " became " + clean + " at " + Arrays.toString(point));
            }
        }
    }

    @Test
    void restoresWholeCoefficientsAndRoundsTheSide() {
        Row clean = clean(5, new double[] {1.0 / 3, 2.0 / 3, 1}, 4.5);
        assertThat(clean).hasToString(row(new double[] {1, 2, 3}, 13).toString());
    }

    @Test
    void cutsABigCoefficientBackToWhatItCanViolateTheCutBy() {
        Row clean = clean(1, new double[] {1, 1, -1000}, 0);
        assertThat(clean).hasToString(row(new double[] {1, 1, -2}, 0).toString());
    }

    @Test
    void doesNotTurnARoundingErrorInTheSideIntoAClause() {
        Row clean = clean(1, new double[] {-0.2025, -0.1039, -Math.E / 10}, -9e-12);
        assertThat(clean.violation(new double[3])).isLessThan(1e-9);
    }

    @Test
    void refusesATinyCoefficientOfAnUnboundedVariable() {
        Problem.Builder builder = Problem.builder();
        builder.addColumn(0, INFINITY, 0, false);
        builder.addColumn(0, 1, 0, true);
        assertThat(cleaner(builder.build()).clean(row(new double[] {-1e-8, 1}, 0.5), Side.UPPER))
                .isNull();
    }

    private static Row clean(double upperBound, double[] coefficients, double side) {
        Problem.Builder builder = Problem.builder();
        Arrays.stream(coefficients).forEach(any -> builder.addColumn(0, upperBound, 0, true));
        return Objects.requireNonNull(cleaner(builder.build()).clean(row(coefficients, side), Side.UPPER));
    }

    private static CutCleaner cleaner(Problem problem) {
        SolveMonitor monitor = new SolveMonitor(new Meter(INFINITY), Long.MAX_VALUE);
        return new CutCleaner(
                new TrailedDomain(problem, Tolerances.DEFAULT, monitor, new DebugSolution(null, () -> false)));
    }

    static Row row(double[] coefficients, double side) {
        return Row.of(-INFINITY, IntStream.range(0, coefficients.length).toArray(), coefficients, side);
    }
}
