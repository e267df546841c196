package org.cinch.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.barrier.Programs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.barrier.Programs.Kind;

class BarrierTest {
    @Property(tries = 600, seed = "1")
    void smallProgramsReachTheirKnownOptimum(@ForAll long seed, @ForAll Kind kind) {
        Random random = new Random(seed);
        assertSolved(new Programs(random, kind, random.nextInt(15), 1 + random.nextInt(15)), new Barrier());
    }

    @Property(tries = 30, seed = "2")
    void largerProgramsReachTheirKnownOptimum(@ForAll long seed, @ForAll Kind kind) {
        Random random = new Random(seed);
        assertSolved(new Programs(random, kind, 50 + random.nextInt(150), 50 + random.nextInt(150)), new Barrier());
    }

    @Example
    void denseColumnsAreKeptOutOfTheNormalEquations() {
        List<String> log = new ArrayList<>();
        Programs programs = new Programs(new Random(3), Kind.DENSE_COLUMNS, 400, 1500);
        assertSolved(programs, new Barrier().log(log::add));
        assertThat(log.get(0)).startsWith("augmented system");
        assertThat(log.get(2)).matches(" +0( +-?\\d\\.\\d+e[+-]\\d\\d){5}");
    }

    @Property(tries = 200, seed = "7")
    void figuresLookLikeTheFormatters(@ForAll long seed) {
        Random random = new Random(seed);
        double number = random.nextInt(9) == 0 ? 9.99 : random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
        assertThat(Figures.scientific(number, 1)).isEqualTo(String.format(Locale.ROOT, "%.1e", number));
    }

    private static void assertSolved(Programs programs, Barrier barrier) {
        BarrierResult result = barrier.solve(programs.program());
        double margin = 1e-6 * (1 + Math.abs(programs.optimum));
        assertThat(result.status()).isEqualTo(BarrierStatus.OPTIMAL);
        assertThat(result.objective()).isCloseTo(programs.optimum, within(margin));
        assertThat(result.dualBound()).isCloseTo(programs.optimum, within(margin));
        double slackness = 0;
        for (int row = 0; row < programs.matrix.length; row++) {
            double activity = Vectors.dot(programs.matrix[row], result.values());
            assertThat(activity).isBetween(programs.left[row] - 1e-6, programs.right[row] + 1e-6);
            slackness += product(result.duals()[row], activity, programs.left[row], programs.right[row]);
        }
        for (int column = 0; column < programs.cost.length; column++) {
            double value = result.values()[column];
            assertThat(value).isBetween(programs.lower[column], programs.upper[column]);
            slackness += product(result.reducedCosts()[column], value, programs.lower[column], programs.upper[column]);
        }
        assertThat(slackness).isLessThan(10 * margin);
    }

    /** A multiplier times the distance from the limit that its sign names, or from a near one if there is none. */
    private static double product(double multiplier, double value, double low, double high) {
        return Math.abs(multiplier) * Math.min(1, multiplier > 0 ? value - low : high - value);
    }

    @Property(tries = 100, seed = "4")
    void contradictoryRowsGiveAFarkasRay(@ForAll long seed) {
        Random random = new Random(seed);
        Programs programs = new Programs(random, Kind.DEPENDENT_ROWS, 3 + random.nextInt(12), 1 + random.nextInt(15));
        // The third row is the second less twice the first.
        programs.left[0] = 1;
        programs.right[0] = INFINITY;
        programs.left[1] = -INFINITY;
        programs.right[1] = 1;
        programs.left[2] = 0;
        programs.right[2] = INFINITY;
        Arrays.fill(programs.cost, 0);
        BarrierResult result = new Barrier().solve(programs.program());
        assertThat(result.status()).isEqualTo(BarrierStatus.INFEASIBLE);

        double[] combined = new double[programs.cost.length];
        double margin = 0;
        for (int row = 0; row < programs.matrix.length; row++) {
            double multiplier = result.ray()[row];
            Vectors.addMultiple(multiplier, programs.matrix[row], combined);
            margin += multiplier == 0 ? 0 : multiplier * (multiplier > 0 ? programs.left : programs.right)[row];
        }
        for (int column = 0; column < combined.length; column++) {
            double bound = (combined[column] > 0 ? programs.upper : programs.lower)[column];
            margin -= Math.abs(combined[column]) < 1e-9 ? 0 : combined[column] * bound;
        }
        assertThat(margin).isPositive();
    }

    /** Some of these get no ray that passes its check. Waiting for progress on those would take far longer. */
    @Example
    void slightlyInfeasibleProgramsAreGivenUpSoon() {
        int iterations = 0;
        for (int seed = 0; seed < 20; seed++) {
            Programs programs = new Programs(new Random(seed), Kind.DEPENDENT_ROWS, 30, 30);
            Arrays.fill(programs.left, 0, 2, 1);
            Arrays.fill(programs.right, 0, 2, 1);
            // The third row is the second less twice the first.
            programs.left[2] = -0.999;
            programs.right[2] = -0.999;
            BarrierResult result = new Barrier().solve(programs.program());
            assertThat(result.status()).isNotEqualTo(BarrierStatus.OPTIMAL);
            iterations += result.iterations();
        }
        assertThat(iterations).isLessThan(20 * 7);
    }

    @Example
    void aFlatValleyIsUnboundedAndAShallowOneIsNot() {
        BarrierResult flat = new Barrier().solve(valley(0));
        assertThat(flat.status()).isEqualTo(BarrierStatus.UNBOUNDED);
        assertThat(flat.ray()[0]).isPositive().isCloseTo(flat.ray()[1], within(1e-9));

        BarrierResult shallow = new Barrier().solve(valley(1e-5));
        assertThat(shallow.status()).isEqualTo(BarrierStatus.OPTIMAL);
        assertThat(shallow.objective()).isCloseTo(-0.5e5 - 0.5, within(1e-3));
    }

    /** {@code (x - y)^2 / 2 + curvature y^2 / 2 - x} with {@code x + y >= 1}. */
    private static QuadraticProgram valley(double curvature) {
        return new QuadraticProgram(
                new double[] {-1, 0},
                Programs.sparse(new double[][] {{1, -1}, {-1, 1 + curvature}}, 2),
                Programs.sparse(new double[][] {{1, 1}}, 2),
                new double[] {1},
                new double[] {INFINITY},
                new double[2],
                new double[] {INFINITY, INFINITY});
    }

    @Example
    void aStopIsHeededAtAnyStage() {
        QuadraticProgram program = new Programs(new Random(5), Kind.LINEAR, 500, 700).program();
        long all = new Barrier().solve(program).work();
        for (long limit : new long[] {0, all / 20, all / 2}) {
            BarrierResult result = new Barrier().stop(work -> work >= limit).solve(program);
            assertThat(result.status()).isEqualTo(BarrierStatus.STOPPED);
            assertThat(result.work()).isLessThan(limit + all / 5);
        }
        assertThat(new Barrier().prepare(program).predictedWork()).isBetween(all / 4.0, all * 4.0);
    }

    @Example
    void crossedBoundsAreNeverOptimal() {
        Programs programs = new Programs(new Random(6), Kind.LINEAR, 3, 3);
        programs.lower[0] = 1;
        programs.upper[0] = 0;
        assertThat(new Barrier().solve(programs.program()).status()).isEqualTo(BarrierStatus.FAILED);
    }

    @Example
    void dimensionsMustAgree() {
        double[] one = new double[1];
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new QuadraticProgram(
                        one, SparseColumns.empty(1, 1), SparseColumns.empty(2, 1), one, one, one, one))
                .withMessageContaining("each row");
    }
}
