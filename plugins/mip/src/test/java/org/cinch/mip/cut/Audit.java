package org.cinch.mip.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Separator;
import org.cinch.search.Literals;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** Runs a separator, and checks each cut that it offers and each row of the LP against all feasible points. */
final class Audit implements Separator {
    static final String NAME = "audit";

    private final Search search;
    private final Separator separator;
    private final List<double[]> points;

    private Audit(Search search, Separator separator) {
        this.search = search;
        this.separator = separator;
        this.points = FeasiblePoints.of(search.problem());
    }

    /** The built-in separators' factories, by name. */
    @SuppressWarnings("unchecked")
    static Map<String, Function<Search, Separator>> separators() {
        Map<String, Function<Search, Separator>> factories = new TreeMap<>();
        Class<?>[] types = {Registry.class, Registry.Entry.class};
        Separators.register((Registry) Proxy.newProxyInstance(
                Audit.class.getClassLoader(), types, (self, method, given) -> {
                    if (method.getName().equals("separator")) {
                        factories.put((String) given[0], (Function<Search, Separator>) given[2]);
                    }
                    return self;
                }));
        return factories;
    }

    /** A plugin that runs a built-in separator under audit at every node. */
    static Plugin of(String name) {
        Function<Search, Separator> factory = separators().get(name);
        return registry -> registry.separator(NAME, "Audits cuts.", search -> new Audit(search, factory.apply(search)));
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        if (search.effort().ownCalls() <= 1) {
            addImplications();
        }
        for (int index = search.problem().rows().size();
                index < search.relaxation().rowCount();
                index++) {
            check(search.relaxation().row(index));
        }
        separator.separate(solution, new Cuts() {
            @Override
            public boolean add(Row cut) {
                check(cut);
                return cuts.add(cut);
            }

            @Override
            public boolean addLocal(Row cut) {
                throw new AssertionError("the built-in separators use global bounds only");
            }

            @Override
            public int round() {
                return cuts.round();
            }

            @Override
            public int count() {
                return cuts.count();
            }
        });
    }

    /** What perfect probing would find out about the integers, for a random half of the literals. */
    private void addImplications() {
        for (int literal = 0; literal < 2 * search.domain().size(); literal++) {
            int premise = literal;
            List<double[]> cases = points.stream()
                    .filter(point -> Literals.value(premise, point) == 1)
                    .toList();
            if (!isPureInteger() || cases.isEmpty() || search.random().nextBoolean()) {
                continue;
            }
            for (int column = 0; column < search.domain().size(); column++) {
                int implied = column;
                var range = cases.stream().mapToDouble(point -> point[implied]).summaryStatistics();
                search.implications().add(literal, new BoundChange(column, Side.LOWER, range.getMin()));
                search.implications().add(literal, new BoundChange(column, Side.UPPER, range.getMax()));
            }
        }
    }

    private boolean isPureInteger() {
        return IntStream.range(0, search.domain().size()).allMatch(search.domain()::isInteger);
    }

    private void check(Row cut) {
        for (double[] point : points) {
            if (cut.violation(point) > 1e-9 * Math.max(1, cut.norm())) {
                assertThat(isWithinGlobalBounds(point))
                        .as("%s cuts off %s", cut, Arrays.toString(point))
                        .isFalse();
            }
        }
    }

    /** Once there is an incumbent, the global bounds leave out feasible points that are no better. */
    private boolean isWithinGlobalBounds(double[] point) {
        Domain domain = search.domain();
        for (int column = 0; column < point.length; column++) {
            if (point[column] < domain.globalLower(column) || point[column] > domain.globalUpper(column)) {
                return false;
            }
        }
        return true;
    }
}
