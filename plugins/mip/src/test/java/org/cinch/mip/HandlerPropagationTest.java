package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Timing;
import org.cinch.result.PluginStatistics;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

/** The special handlers and the linear one against a naive propagator, along random paths with backtracking. */
class HandlerPropagationTest {
    private static final List<String> SPECIAL = List.of("setpacking", "setcovering", "knapsack", "varbound");

    private final Map<String, Long> reductions = new TreeMap<>();

    @Test
    void allReachTheNaiveFixedPoint() {
        for (int seed = 0; seed < 600; seed++) {
            walk(seed, true);
            walk(seed, false);
        }
        assertThat(reductions).containsKeys("setpacking", "setcovering", "knapsack", "varbound", "linear");
    }

    private void walk(long seed, boolean withSpecial) {
        Solver solver = Answers.plain()
                .set(Parameters.HEURISTICS, true)
                .set(Parameters.NODE_LIMIT, 1L)
                .plugin(registry -> registry.heuristic("walker", "", search -> timing -> walk(search, new Random(seed)))
                        .timing(Timing.BEFORE_LP)
                        .priority(Integer.MAX_VALUE)
                        .frequency(0));
        for (String handler : SPECIAL) {
            solver = solver.set(Parameter.flag(handler + ".enabled", true, ""), withSpecial);
        }
        for (PluginStatistics plugin : solver.solve(RandomMips.pureInteger(seed).toModel())
                .statistics()
                .plugins()) {
            if (plugin.reductions() > 0) {
                reductions.merge(plugin.name(), plugin.reductions(), Long::sum);
            }
        }
    }

    private static void walk(Search search, Random random) {
        Domain domain = search.domain();
        try (Probe probe = search.probe()) {
            for (int step = 0; step < 40; step++) {
                while (probe.depth() > 0 && (domain.isFailed() || random.nextInt(4) == 0)) {
                    probe.pop();
                }
                probe.push();
                for (int decisions = 1 + random.nextInt(2); decisions > 0; decisions--) {
                    int variable = random.nextInt(domain.size());
                    int width = (int) (domain.upper(variable) - domain.lower(variable));
                    domain.decide(
                            variable,
                            Side.values()[random.nextInt(2)],
                            domain.lower(variable) + random.nextInt(width + 1));
                }
                double[][] expected = bounds(domain);
                boolean feasible = naiveFixedPoint(search.problem().rows(), expected);
                assertThat(probe.propagate()).isEqualTo(feasible);
                if (feasible) {
                    assertThat(bounds(domain)).isDeepEqualTo(expected);
                }
            }
        }
    }

    private static double[][] bounds(Domain domain) {
        return IntStream.range(0, domain.size())
                .mapToObj(variable -> new double[] {domain.lower(variable) + 0.0, domain.upper(variable) + 0.0})
                .toArray(double[][]::new);
    }

    /** Shaves one value at a time off each domain while some row can't be met with it. */
    private static boolean naiveFixedPoint(List<Row> rows, double[][] bounds) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int variable = 0; variable < bounds.length; variable++) {
                for (int end = 0; end < 2; end++) {
                    double[] range = bounds[variable];
                    bounds[variable] = new double[] {range[end], range[end]};
                    boolean possible = rows.stream().allMatch(row -> canBeMet(row, bounds));
                    bounds[variable] = range;
                    if (!possible) {
                        range[end] += end == 0 ? 1 : -1;
                        changed = true;
                    }
                    if (range[0] > range[1]) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean canBeMet(Row row, double[][] bounds) {
        double least = 0;
        double most = 0;
        for (int position = 0; position < row.size(); position++) {
            double[] range = bounds[row.column(position)];
            least += Math.min(row.coefficient(position) * range[0], row.coefficient(position) * range[1]);
            most += Math.max(row.coefficient(position) * range[0], row.coefficient(position) * range[1]);
        }
        return least <= row.upper() + 1e-6 && most >= row.lower() - 1e-6;
    }
}
