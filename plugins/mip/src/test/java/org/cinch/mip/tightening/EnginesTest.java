package org.cinch.mip.tightening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.fixedpoint.FixedPoint;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.search.Probe;
import org.cinch.search.Workbench;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class EnginesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final List<String> NAMES = List.of("sequential", "incremental", "parallel");
    private static final List<String> UPGRADES = List.of("setpacking", "setcovering", "knapsack", "varbound");

    private final Engines engines = new Engines();

    @Test
    void everyEngineAndMethodReachesTheExactFixedPoint() {
        int infeasible = 0;
        int converged = 0;
        for (int seed = 0; seed < 500; seed++) {
            Model model = model(new Random(seed), seed % 10 == 0 ? 90 : 6, true);
            ExactFixedPoint exact = new ExactFixedPoint(model, 12);
            infeasible += exact.infeasible ? 1 : 0;
            converged += exact.converged && !exact.infeasible ? 1 : 0;
            if (exact.infeasible || exact.converged) {
                NAMES.forEach(name ->
                        assertReaches(exact, model, FixedPoint.of(model, engines.get(name), 1000, Solver.bare())));
                for (Engines.Method method : Engines.Method.values()) {
                    Solver host = Solver.bare().set(Engines.METHOD, method);
                    assertReaches(exact, model, FixedPoint.of(model, engines.get("incremental"), 1000, host));
                }
            }
        }
        assertThat(List.of(infeasible, converged)).allMatch(count -> count > 40);
    }

    @Property(tries = 150, seed = "1")
    void allAgreeAlongAPathWithBacktracking(@ForAll long seed) {
        Model model = model(new Random(seed), 50, false);
        List<String> expected = walk(model, Solver.standard().set("linear.tightener", "sequential"), seed);

        assertThat(walk(model, Solver.standard().set("linear.tightener", "parallel"), seed))
                .isEqualTo(expected);
        for (Engines.Method method : Engines.Method.values()) {
            Solver solver =
                    Solver.standard().set("linear.tightener", "incremental").set(Engines.METHOD, method);
            assertThat(walk(model, solver, seed)).as("%s", method).isEqualTo(expected);
        }
    }

    @Property(tries = 200, seed = "2")
    void anEngineThatHasAllRowsSolvesWithValidReasons(@ForAll long seed) {
        Result result = Answers.assertSolvesWatched(withoutUpgrades(anyEngine(new Random(seed))), RandomMips.any(seed));

        assertThat(UPGRADES).allMatch(handler -> Answers.of(handler, result).reductions() == 0);
    }

    @Test
    void aNamedEngineLeavesTheSpecialHandlersTheirRows() {
        for (String engine : NAMES) {
            Set<String> idle = new HashSet<>(UPGRADES);
            idle.add("linear");
            for (long seed = 0; seed < 120 && !idle.isEmpty(); seed++) {
                Solver solver = anyEngine(new Random(seed))
                        .set("linear.tightener", engine)
                        .set(Parameters.PRESOLVE, false);
                Result result = Answers.assertSolvesWatched(solver, RandomMips.any(seed));
                idle.removeIf(handler -> Answers.of(handler, result).reductions() > 0);
            }
            assertThat(idle).as(engine).isEmpty();
        }
    }

    @Test
    void aNamedEngineRunsInPresolve() {
        Model model = new Model("chain");
        Variable x = model.integer("x", 0, 100);
        Variable y = model.integer("y", 0, 100);
        model.add(LinearExpression.builder().add(7, x).add(5, y).build().between(20, 33));

        assertThat(Answers.of(
                                "tightening",
                                Solver.standard()
                                        .set("linear.tightener", "parallel")
                                        .solve(model))
                        .reductions())
                .isPositive();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.standard().set("linear.tightener", "quantum"))
                .withMessageContaining("sequential");
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Random random = new Random(3);
        Model model = new Model("large");
        IntStream.range(0, 3000).forEach(index -> model.continuous("x" + index, 0, index % 7 == 0 ? INFINITY : 9));
        for (int row = 0; row < 2000; row++) {
            LinearExpression.Builder terms = LinearExpression.builder()
                    .add(-random.nextDouble(), model.variables().get(row));
            random.ints(row % 100 == 0 ? 2000 : 25, 0, 3000)
                    .forEach(index ->
                            terms.add(1 + random.nextDouble(), model.variables().get(index)));
            model.add(terms.build().atMost(3 + 5 * random.nextDouble()));
        }

        assertThat(Stream.of(1, 2, 3)
                        .map(threads -> {
                            FixedPoint point = FixedPoint.of(
                                    model,
                                    engines.get("parallel"),
                                    100,
                                    Solver.bare().set(Engines.THREADS, threads));
                            assertThat(point.rounds()).isGreaterThan(2);
                            return model.variables().stream().map(point::upper).toList();
                        })
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aLongRowIsSearchedWithLittleWork() {
        Model model = new Model("long");
        LinearExpression.Builder terms = LinearExpression.builder();
        IntStream.range(0, 2000).forEach(index -> terms.add(1 + index, model.binary("x" + index)));
        model.add(terms.build().atMost(2000));
        Map<Engines.Method, Long> work = new EnumMap<>(Engines.Method.class);
        for (Engines.Method method : Engines.Method.values()) {
            try (Workbench bench = withoutUpgrades(Solver.standard())
                            .set("linear.tightener", "incremental")
                            .set(Engines.METHOD, method)
                            .open(model);
                    Probe probe = bench.search().probe()) {
                for (int light = 0; light < 40; light++) {
                    bench.search().domain().decide(light, Side.LOWER, 1);
                    probe.propagate();
                }
                work.put(method, bench.search().effort().work());
            }
        }
        long scan = work.remove(Engines.Method.SCAN);

        assertThat(work.values()).allMatch(amount -> 10 * amount < scan);
    }

    private static Solver anyEngine(Random random) {
        return Solver.standard()
                .set("linear.tightener", NAMES.get(random.nextInt(3)))
                .set(Engines.METHOD, Engines.Method.values()[random.nextInt(5)])
                .set(Parameters.PRESOLVE, random.nextBoolean())
                .set(Parameters.LP_FREQUENCY, random.nextBoolean() ? 1 : -1);
    }

    private static Solver withoutUpgrades(Solver solver) {
        Solver plain = solver;
        for (String handler : UPGRADES) {
            plain = plain.set(handler + ".enabled", "false");
        }
        return plain;
    }

    private static List<String> walk(Model model, Solver solver, long seed) {
        Random random = new Random(seed);
        List<String> states = new ArrayList<>();
        try (Workbench bench = withoutUpgrades(solver).open(model);
                Probe probe = bench.search().probe()) {
            Domain domain = bench.search().domain();
            boolean feasible = probe.propagate();
            for (int step = 0; step < 40 && feasible; step++) {
                while (probe.depth() > 0 && (domain.isFailed() || random.nextInt(6) == 0)) {
                    probe.pop();
                }
                probe.push();
                int variable = random.nextInt(domain.size());
                domain.decide(variable, Side.values()[random.nextInt(2)], domain.lower(variable) + random.nextInt(2));
                states.add(
                        probe.propagate()
                                ? IntStream.range(0, domain.size())
                                        .mapToObj(
                                                each -> (domain.lower(each) + 0.0) + ".." + (domain.upper(each) + 0.0))
                                        .toList()
                                        .toString()
                                : "failed");
            }
        }
        return states;
    }

    private static void assertReaches(ExactFixedPoint exact, Model model, FixedPoint actual) {
        assertThat(actual.outcome())
                .as("%s", model.constraints())
                .isEqualTo(exact.infeasible ? FixedPoint.Outcome.INFEASIBLE : FixedPoint.Outcome.CONVERGED);
        for (int bound = 0; bound < exact.bounds.length && !exact.infeasible; bound++) {
            double expected = exact.bounds[bound] == null ? -INFINITY : exact.bounds[bound].value();
            Variable variable = model.variables().get(bound / 2);
            assertThat(bound % 2 == 0 ? actual.lower(variable) : -actual.upper(variable))
                    .as("%s", model.constraints())
                    .isCloseTo(expected, within(1e-7));
        }
    }

    /** Rows, from empty to full, with sides near one end of their activity, so that they propagate. */
    private static Model model(Random random, int size, boolean mixed) {
        Model model = new Model("rows");
        int widest = random.nextBoolean() ? 1 : 6;
        for (int index = 0; index < size; index++) {
            double lower = mixed && random.nextInt(2 * size) == 0 ? -INFINITY : 0;
            double upper = mixed && random.nextInt(size) == 0 ? INFINITY : 1 + random.nextInt(widest);
            if (mixed && random.nextBoolean()) {
                model.continuous("x" + index, lower, upper);
            } else {
                model.integer("x" + index, lower, upper);
            }
        }
        for (int row = 1 + random.nextInt(4); row > 0; row--) {
            LinearExpression.Builder terms = LinearExpression.builder();
            int sign = random.nextBoolean() ? 1 : -1;
            random.ints(random.nextInt(2 * size), 0, size)
                    .forEach(index -> terms.add(
                            sign * (random.nextInt(size) == 0 ? -3 : 1 + random.nextInt(9)),
                            model.variables().get(index)));
            int side = sign * (random.nextInt(mixed ? 25 : 70) - 2);
            model.add(
                    random.nextInt(3) == 0
                            ? terms.build().equalTo(side)
                            : sign > 0
                                    ? terms.build().atMost(side)
                                    : terms.build().atLeast(side));
        }
        return model;
    }
}
