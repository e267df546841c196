package org.cinch.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.cinch.Solver;
import org.cinch.mip.fixedpoint.FixedPoint;
import org.cinch.mip.tightening.Engines;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.UnavailableException;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;
import org.cinch.search.Messages;

/** What every device engine has to pass. It is also a program, for a JVM that is started with a stand-in driver. */
final class DeviceSuite {
    private final String name;
    private final Engines engines = new Engines();
    private final List<String> warnings = new ArrayList<>();
    private final Plugin ear = registry -> registry.messageHandler("ear", "", () -> (level, source, text) -> {
        if (level == Messages.Level.WARNING && text.contains("CPU")) {
            warnings.add(text);
        }
    });

    DeviceSuite(String name) {
        this.name = name;
    }

    public static void main(String[] arguments) {
        try {
            System.out.println("fallbacks: "
                    + new DeviceSuite("cuda").run().stream().distinct().sorted().toList());
        } catch (UnavailableException missing) {
            System.out.println(missing.getMessage());
        }
    }

    /** Compares with the sequential engine, and returns what has been said of faults of the device. */
    List<String> run() {
        Set<FixedPoint.Outcome> outcomes = EnumSet.noneOf(FixedPoint.Outcome.class);
        for (int seed = 0; seed < 60; seed++) {
            outcomes.add(compareFixedPoints(rows(new Random(seed))));
        }
        assertThat(outcomes).contains(FixedPoint.Outcome.CONVERGED, FixedPoint.Outcome.INFEASIBLE);
        compareSolves();
        return warnings;
    }

    /** In each solve the device works beside all the special handlers, and conflict analysis learns from them. */
    private void compareSolves() {
        Solver solver = Solver.standard()
                .plugin(ear)
                .set("linear.tightener", name)
                .set("simplex.enabled", "false")
                .set(Parameters.PRESOLVE, false)
                .set(Parameters.HEURISTICS, false);
        long conflicts = 0;
        for (int seed = 0; seed < 6; seed++) {
            // The first model leaves the device no row.
            Model model = allClasses(new Random(seed), seed == 0 ? 0 : 2);
            Solution optimum = Solver.standard().solve(model).best().orElseThrow();
            Result result = solver.debugSolution(optimum).solve(model);
            List<PluginStatistics> plugins = result.statistics().plugins();

            assertThat(result.bound()).isEqualTo(optimum.objective());
            if (seed > 0) {
                assertThat(plugins)
                        .filteredOn(plugin -> plugin.reductions() > 0)
                        .extracting(PluginStatistics::name)
                        .contains("linear", "knapsack", "setpacking", "setcovering", "varbound");
            }
            conflicts += plugins.stream()
                    .filter(plugin -> plugin.name().equals("analysis"))
                    .mapToLong(PluginStatistics::cuts)
                    .sum();
        }
        assertThat(conflicts).isPositive();
    }

    private FixedPoint.Outcome compareFixedPoints(Model model) {
        FixedPoint expected = FixedPoint.of(model, engines.get("sequential"), 1000, Solver.bare());
        if (expected.outcome() == FixedPoint.Outcome.LIMIT || expected.rounds() > 20) {
            return FixedPoint.Outcome.LIMIT;
        }
        FixedPoint actual;
        try {
            actual = FixedPoint.of(model, engines.get(name), 1000, Solver.bare().plugin(ear));
        } catch (UnavailableException failure) {
            if (!failure.getMessage().contains("device has failed")) {
                throw failure;
            }
            warnings.add(failure.getMessage());
            return expected.outcome();
        }
        assertThat(warnings).noneMatch(warning -> warning.contains("CPU"));
        assertThat(actual.outcome()).isEqualTo(expected.outcome());
        for (Variable variable :
                actual.outcome() == FixedPoint.Outcome.CONVERGED ? model.variables() : List.<Variable>of()) {
            assertThat(actual.lower(variable)).isCloseTo(expected.lower(variable), within(1e-6));
            assertThat(actual.upper(variable)).isCloseTo(expected.upper(variable), within(1e-6));
        }
        return actual.outcome();
    }

    /** Empty, short and long rows near the least activity, over variables of which a few have an infinite bound. */
    private static Model rows(Random random) {
        Model model = new Model("rows");
        int size = 1 + random.nextInt(random.nextBoolean() ? 8 : 600);
        for (int index = 0; index < size; index++) {
            double lower = random.nextInt(size) == 0 ? Double.NEGATIVE_INFINITY : 0;
            double upper = random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(1, 9);
            if (random.nextBoolean()) {
                model.integer("x" + index, lower, upper);
            } else {
                model.continuous("x" + index, lower, upper);
            }
        }
        for (int row = random.nextInt(size / 2 + 3); row > 0; row--) {
            LinearExpression.Builder terms = LinearExpression.builder();
            boolean isLong = random.nextInt(20) == 0;
            for (int term = random.nextInt(isLong ? 2 * size : 5); term > 0; term--) {
                terms.add(
                        isLong || random.nextInt(4) > 0 ? random.nextInt(1, 6) : -2,
                        model.variables().get(random.nextInt(size)));
            }
            int side = random.nextInt(isLong ? 40 : 12);
            model.add(
                    random.nextInt(size + 3) == 0
                            ? terms.build().equalTo(side)
                            : random.nextBoolean()
                                    ? terms.build().atMost(side)
                                    : LinearExpression.builder()
                                            .add(-1, terms.build())
                                            .build()
                                            .atLeast(-side));
        }
        return model;
    }

    /** Lots of goods, each with a switch: rows for every special handler, and some that only an engine takes. */
    private static Model allClasses(Random random, int generalRows) {
        Model model = new Model("lots");
        List<Variable> switches = new ArrayList<>();
        List<Variable> lots = new ArrayList<>();
        for (int good = 0; good < 7; good++) {
            switches.add(model.binary("switch" + good));
            lots.add(model.integer("lots" + good, 0, 2));
            model.add(sum(term(1, lots.get(good)), term(-2, switches.get(good))).atMost(0));
        }
        model.add(sum(switches.subList(0, 3)).atMost(1));
        model.add(sum(switches.subList(2, 5)).atLeast(1));
        model.add(weighted(switches, random).atMost(110));
        for (int row = 0; row < generalRows; row++) {
            model.add(weighted(lots, random).atMost(150));
        }
        model.maximize(weighted(lots, random));
        return model;
    }

    private static LinearExpression weighted(List<Variable> variables, Random random) {
        LinearExpression.Builder terms = LinearExpression.builder();
        variables.forEach(variable -> terms.add(random.nextInt(15, 60), variable));
        return terms.build();
    }
}
