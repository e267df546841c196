package org.cinch.examples.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.generic.Aggregation;
import org.cinch.mip.generic.GenericPlugins;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.PluginDescription;
import org.cinch.plugin.Timing;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each part must take effect, and keep the optimum that dynamic programming finds. */
class PartsTest {
    private static final int MOST_COPIES = 3;
    private static final Solver PLAIN =
            Solver.standard().set("log4j.enabled", "false").set(Parameters.PRESOLVE, false);

    @Test
    void divisibilitySavesNodes() {
        Solver without = only(PLAIN, "").set("simplex.enabled", "false").set("learningdive.mode", "never");
        long nodesWith = 0;
        long nodesWithout = 0;
        for (int seed = 0; seed < 12; seed++) {
            Instance instance = Instance.of(seed, 8, true);
            nodesWith += instance.solve(without.plugin(DivisibilityHandler::register))
                    .statistics()
                    .nodes();
            nodesWithout += instance.solve(without).statistics().nodes();
        }

        assertThat(nodesWith).isLessThan(nodesWithout);
    }

    @ParameterizedTest
    @EnumSource(
            value = Aggregation.class,
            names = {"ZERO_HALF", "MOD_K", "CUT_SETS"},
            mode = EnumSource.Mode.EXCLUDE)
    void theRoundingCutsOnSeveralKindsOfSum(Aggregation aggregation) {
        Plugin plugin = aggregation == Aggregation.PATHS
                ? ChvatalGomory::register
                : registry -> registry.separator(
                        "chvatalgomory",
                        "On other sums.",
                        search -> GenericPlugins.separator(search, aggregation, new ChvatalGomory()));

        assertThat(total(only(PLAIN, "").plugin(plugin), "chvatalgomory", PluginStatistics::cuts))
                .isPositive();
    }

    @Test
    void theDiveFindsSolutions() {
        Solver solver = only(PLAIN, "").plugin(LargestFraction::register);

        assertThat(total(solver, "largestfraction", PluginStatistics::solutions))
                .isPositive();
    }

    @Test
    void theNeighbourhoodImprovesOnAPoorSolution() {
        Solver solver = only(PLAIN, "fixandpropagate").plugin(Window::register).set(Parameters.HEURISTIC_EFFORT, 3.0);

        assertThat(total(solver, "window", PluginStatistics::solutions)).isPositive();
    }

    @Test
    void theGenericHeuristicsMayBeGivenAnyTiming() {
        Solver solver = only(PLAIN, "").set(Parameters.HEURISTIC_EFFORT, 3.0).plugin(registry -> {
            registry.heuristic("dive", "Dives.", search -> GenericPlugins.dive(search, new LargestFraction()))
                    .timing(Timing.BEFORE_LP, Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
            registry.heuristic(
                            "window",
                            "Searches.",
                            search -> GenericPlugins.neighbourhoodSearch(search, new Window(search)))
                    .timing(Timing.BEFORE_LP, Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
            ChvatalGomory.register(registry);
        });

        assertThat(total(solver, "window", PluginStatistics::calls)).isPositive();
    }

    /** Switches off the built-in separators and heuristics but one, which would leave the examples nothing to find. */
    private static Solver only(Solver solver, String kept) {
        Solver result = solver;
        for (PluginDescription plugin : solver.plugins()) {
            if (List.of("separator", "heuristic").contains(plugin.kind())
                    && !plugin.name().equals(kept)) {
                result = result.set(plugin.name() + ".enabled", "false");
            }
        }
        return result;
    }

    private static long total(Solver solver, String name, ToLongFunction<PluginStatistics> effect) {
        return IntStream.range(0, 6)
                .mapToObj(seed -> Instance.of(seed, 14, false).solve(solver))
                .flatMap(result -> result.statistics().plugins().stream())
                .filter(plugin -> plugin.name().equals(name))
                .mapToLong(effect)
                .sum();
    }

    /** An integer knapsack. If it must be filled exactly, most of its weights have a common divisor. */
    private record Instance(List<Integer> weights, List<Integer> profits, int capacity, boolean exact) {
        static Instance of(int seed, int size, boolean exact) {
            Random random = new Random(seed);
            List<Integer> weights = IntStream.range(0, size)
                    .mapToObj(item -> random.nextInt(11, 60) * (exact && item % 4 != 0 ? 7 : 1))
                    .toList();
            List<Integer> profits =
                    weights.stream().map(weight -> weight + random.nextInt(15)).toList();
            int capacity = weights.stream()
                    .mapToInt(weight -> weight * random.nextInt(MOST_COPIES + 1))
                    .sum();
            return new Instance(weights, profits, capacity, exact);
        }

        /** Solves it, while debug mode watches that no deduction or cut loses the optimum. */
        Result solve(Solver solver) {
            Model model = new Model("knapsack");
            LinearExpression.Builder load = LinearExpression.builder();
            LinearExpression.Builder profit = LinearExpression.builder();
            for (int item = 0; item < weights.size(); item++) {
                Variable copies = model.integer("item" + item, 0, MOST_COPIES);
                load.add(weights.get(item), copies);
                profit.add(profits.get(item), copies);
            }
            model.add(load.build().between(exact ? capacity : Double.NEGATIVE_INFINITY, capacity));
            model.maximize(profit.build());

            Result result = solver.debugSolution(PLAIN.solve(model).best().orElseThrow())
                    .solve(model);

            assertThat(result.best().orElseThrow().objective()).isEqualTo(optimum());
            return result;
        }

        private double optimum() {
            double[] best = new double[capacity + 1];
            Arrays.fill(best, 1, best.length, exact ? Double.NEGATIVE_INFINITY : 0);
            for (int copy = 0; copy < MOST_COPIES * weights.size(); copy++) {
                int item = copy / MOST_COPIES;
                for (int load = capacity; load >= weights.get(item); load--) {
                    best[load] = Math.max(best[load], best[load - weights.get(item)] + profits.get(item));
                }
            }
            return best[capacity];
        }
    }
}
