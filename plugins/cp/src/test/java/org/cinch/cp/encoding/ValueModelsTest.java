package org.cinch.cp.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.cp.constraint.Circuit;
import org.cinch.cp.constraint.Inverse;
import org.cinch.cp.constraint.Member;
import org.cinch.cp.constraint.ReifiedMember;
import org.cinch.cp.constraint.Subcircuit;
import org.cinch.cp.constraint.Table;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole solves, and the size of what the constraints are restated as. */
class ValueModelsTest {
    private static final Solver SOLVER = Solver.standard();

    /** Constraints share their variables, and with them literals. The debug solution checks every nogood and cut. */
    @ParameterizedTest
    @ValueSource(strings = {"always", "never"})
    void mixedModelsHaveTheOptimumOfBruteForce(String learning) {
        int feasible = 0;
        int seeds = Integer.getInteger("seeds", 30);
        for (int seed = 0; seed < seeds; seed++) {
            Model model = mixed(new SplittableRandom(seed));
            Optional<double[]> best = Fixtures.solutions(model).stream()
                    .min(Comparator.comparingDouble(
                            point -> model.objective().value(variable -> point[variable.index()])));
            Solver solver = SOLVER.set("learningdive.mode", learning).set(Parameters.PRESOLVE, seed % 2 == 0);
            if (best.isPresent()) {
                feasible++;
                Assignment optimum = variable -> best.get()[variable.index()];
                Result result = solver.debugSolution(optimum).solve(model);
                assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(result.bound())
                        .as("seed %d", seed)
                        .isCloseTo(model.objective().value(optimum), within(1e-6));
            } else {
                assertThat(solver.solve(model).status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
            }
        }
        assertThat(feasible).isGreaterThan(seeds / 4);
    }

    /** A nogood that says too much loses a solution. Sparse graphs have many sets with one way out. */
    @Test
    void allToursOfSparseGraphsAreListed() {
        int tours = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 6); seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Model model = new Model("sparse");
            for (int node = 0; node < 8; node++) {
                long[] heads = {node, (node + 1) % 8, random.nextInt(8), node / 4 * 4 + random.nextInt(4)};
                model.add(new Member(model.integer(0, 7), ValueSet.of(heads)));
            }
            model.add(seed % 2 == 0 ? new Subcircuit(model.variables(), 0) : new Circuit(model.variables(), 0));
            List<Solution> listed = new ArrayList<>();
            SOLVER.enumerate(model, model.variables(), listed::add);
            assertThat(listed).as("seed %d", seed).hasSameSizeAs(Fixtures.solutions(model));
            tours += listed.size();
        }
        assertThat(tours).isGreaterThan(20);
    }

    /** Of order 4 there are 576, and a quarter of them begin with a given symbol. */
    @Test
    void allLatinSquaresAreListed() {
        Model model = new Model("latin");
        List<Variable> cells = IntStream.range(0, 16)
                .mapToObj(cell -> model.integer(1, cell == 0 ? 1 : 4))
                .toList();
        for (int line = 0; line < 4; line++) {
            model.add(new AllDifferent(cells.subList(4 * line, 4 * line + 4)));
            model.add(new AllDifferent(
                    List.of(cells.get(line), cells.get(4 + line), cells.get(8 + line), cells.get(12 + line))));
        }
        List<Solution> listed = new ArrayList<>();
        SOLVER.enumerate(model, cells, listed::add);
        assertThat(listed).hasSize(144);
    }

    @Test
    void manyRangesOfOneVariableStayCheap() {
        Model model = new Model("windows");
        Variable time = model.integer(0, 1e6);
        List<Variable> windows = new ArrayList<>();
        for (int window = 0; window < 100; window++) {
            windows.add(model.binary());
            model.add(new ReifiedMember(
                    windows.get(window), time, ValueSet.range(1000L * window, 1000L * window + 2500)));
        }
        assertThat(newColumns(model)).isLessThan(70);
        model.maximize(LinearExpression.sum(windows).times(1e6).plus(term(1, time)));
        assertThat(SOLVER.solve(model).best().orElseThrow().value(time)).isEqualTo(99_500);
    }

    /** The oracle is the dynamic programme of Held and Karp. */
    @ParameterizedTest
    @CsvSource({"always, 1", "never, 1", "auto, 2"})
    void aTourIsTheShortest(String learning, int threads) {
        long[][] distances = distances(10);
        Result result =
                SOLVER.set("learningdive.mode", learning).threads(threads).solve(tour(distances));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isCloseTo((double) shortestTour(distances), within(1e-6));
    }

    @Test
    void subtourCutsCloseTheRoot() {
        long[][] distances = distances(12);
        Result root = SOLVER.set("learningdive.mode", "never")
                .set(Parameters.NODE_LIMIT, 1L)
                .set(Parameters.HEURISTICS, false)
                .solve(tour(distances));
        assertThat(root.bound()).isCloseTo((double) shortestTour(distances), within(1e-6));
        assertThat(root.statistics().plugins())
                .anyMatch(plugin -> plugin.name().equals("circuit") && plugin.cuts() > 0);
    }

    @Test
    void binariesOfTheModelServeAsLiterals() {
        Model model = new Model("reuse");
        Variable index = model.integer(0, 3);
        for (int value = 0; value < 4; value++) {
            ValueSet set = ValueSet.of(value);
            model.add(new ReifiedMember(model.binary(), index, value % 2 == 0 ? set : set.complement()));
        }
        model.add(Table.element(model.integer(0, 1e9), index, 0, 70, 5_000, 9, 800_000));
        model.add(new Table(List.of(model.binary(), model.binary()), new long[][] {{0, 1}, {1, 0}, {1, 1}}));
        assertThat(newColumns(model)).isZero();
    }

    @Test
    void inversesShareTheirLiterals() {
        Model model = new Model("inverse");
        List<Variable> variables =
                Stream.generate(() -> model.integer(0, 4)).limit(10).toList();
        model.add(new Inverse(variables.subList(0, 5), 0, variables.subList(5, 10), 0));
        model.add(new AllDifferent(variables.subList(5, 10)));
        assertThat(newColumns(model)).isEqualTo(25);
    }

    @Test
    void anUnboundedDomainGetsLiteralsOnlyWhereItIsAskedAbout() {
        Model model = new Model("wide");
        Variable wide = model.integer(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Variable isMillion = model.binary();
        model.add(
                new Member(wide, ValueSet.range(Long.MIN_VALUE, -5).union(ValueSet.range(1_000_000, Long.MAX_VALUE))));
        model.add(new ReifiedMember(isMillion, wide, ValueSet.of(1_000_000)));
        assertThat(newColumns(model)).isZero();
        model.add(term(1, wide).atLeast(0));
        model.minimize(term(1, wide).plus(term(3, isMillion)));
        assertThat(SOLVER.solve(model).best().orElseThrow().value(wide)).isEqualTo(1_000_001);
    }

    @Test
    void aLongArrayIsLeftToBounds() {
        Model model = new Model("long");
        long[] entries = new SplittableRandom(1).longs(3000, 0, 100_000).toArray();
        Variable result = model.integer(50_000, 1e9);
        model.add(Table.element(result, model.integer(101, 1e9), 1, entries));
        assertThat(newColumns(model)).isZero();
        long least = Arrays.stream(entries)
                .skip(100)
                .filter(entry -> entry >= 50_000)
                .min()
                .orElseThrow();
        Fixtures.atRoot(model, search -> assertThat(search.domain().lower(0)).isEqualTo((double) least));
    }

    private static int newColumns(Model model) {
        int[] columns = {0};
        assertThat(Fixtures.atRoot(model, search -> columns[0] = search.domain().size()))
                .isTrue();
        return columns[0] - model.variables().size();
    }

    private static Model mixed(RandomGenerator random) {
        Model model = new Model("mixed");
        List<Variable> pool = new ArrayList<>();
        for (int count = 0; count < 6; count++) {
            pool.add(model.integer(0, random.nextInt(5) == 0 ? 1 : random.nextInt(3, 6)));
        }
        for (int count = random.nextInt(2, 4); count > 0; count--) {
            Collections.shuffle(pool, new Random(random.nextLong()));
            Iterator<Variable> unused = pool.iterator();
            Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
            model.add(kind.generate(model, values -> unused.next(), random));
        }
        if (random.nextInt(3) == 0) {
            model.add(term(1, pool.get(0))
                    .minus(term(random.nextInt(1, 3), pool.get(5)))
                    .equalTo(random.nextInt(-1, 2)));
        }
        model.minimize(LinearExpression.sum(model.variables(), variable -> term(random.nextInt(-5, 6), variable)));
        return model;
    }

    /** Cities in three clusters, so that the best assignment has subtours. */
    private static long[][] distances(int cities) {
        RandomGenerator random = new SplittableRandom(cities);
        double[][] places = new double[cities][];
        Arrays.setAll(places, city -> new double[] {city % 3 * 200 + random.nextDouble(90), random.nextDouble(150)});
        long[][] distances = new long[cities][cities];
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < cities; to++) {
                distances[from][to] =
                        Math.round(Math.hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]));
            }
        }
        return distances;
    }

    private static Model tour(long[][] distances) {
        Model model = new Model("tour");
        List<Variable> successors = new ArrayList<>();
        List<Variable> legs = new ArrayList<>();
        for (long[] row : distances) {
            successors.add(model.integer(0, distances.length - 1));
            legs.add(model.integer(0, 1000));
            model.add(Table.element(legs.get(legs.size() - 1), successors.get(legs.size() - 1), 0, row));
        }
        model.add(new Circuit(successors, 0));
        model.minimize(LinearExpression.sum(legs));
        return model;
    }

    private static long shortestTour(long[][] distances) {
        int cities = distances.length;
        long[][] rest = new long[1 << cities][cities];
        for (int visited = (1 << cities) - 1; visited > 0; visited--) {
            for (int at = 0; at < cities; at++) {
                rest[visited][at] = visited == (1 << cities) - 1 ? distances[at][0] : Long.MAX_VALUE;
                for (int next = 0; next < cities; next++) {
                    if ((visited & 1 << next) == 0) {
                        rest[visited][at] =
                                Math.min(rest[visited][at], distances[at][next] + rest[visited | 1 << next][next]);
                    }
                }
            }
        }
        return rest[1][0];
    }
}
