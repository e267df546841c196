package org.cinch.mip.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.search.Workbench;
import org.cinch.state.Agenda;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

/** Watched propagation against passes over all nogoods, on dives with backtracking. */
class WatchedNogoodsTest {
    private static final int VARIABLES = 8;

    /**
     * Some ranges have a bucket for each value; others share them, or have values that neither ints nor floats hold.
     */
    private static final double[][] RANGES = {{0, 1}, {-3, 6}, {0, 5000}, {1e12, 1e12 + 20}, {-1e9 - 9, -1e9 + 9}};

    @Test
    void reachesTheFixedPointOfUnitPropagation() {
        long deductions = 0;
        for (int seed = 0; seed < 60; seed++) {
            deductions += dive(new Random(seed));
        }
        assertThat(deductions).isGreaterThan(1000);
    }

    private static int dive(Random random) {
        Model model = new Model("ranges");
        for (int index = 0; index < VARIABLES; index++) {
            double[] range = RANGES[random.nextInt(RANGES.length)];
            model.integer("x" + index, range[0], range[1]);
        }
        List<List<BoundChange>> nogoods = new ArrayList<>();
        Solver solver = Solver.standard()
                .plugin(registry ->
                        registry.handler("random", "Holds nogoods.", search -> new Holder(search, nogoods, random)));
        int deductions = 0;
        try (Workbench bench = solver.open(model);
                Probe probe = bench.search().probe()) {
            Domain domain = bench.search().domain();
            for (int step = 0; step < 100; step++) {
                BoundChange decision = openBound(domain, random.nextInt(VARIABLES), random);
                probe.push();
                domain.decide(decision.variable(), decision.side(), decision.value());
                double[] expected = IntStream.range(0, 2 * VARIABLES)
                        .mapToDouble(domain::signedBound)
                        .toArray();
                int before = domain.changeCount();
                boolean survives = probe.propagate();
                assertThat(survives).isEqualTo(propagateNaively(nogoods, expected));
                if (survives) {
                    assertThat(IntStream.range(0, 2 * VARIABLES)
                                    .mapToDouble(domain::signedBound)
                                    .toArray())
                            .containsExactly(expected);
                }
                deductions += domain.changeCount() - before;
                if (!survives || random.nextInt(6) == 0) {
                    probe.popTo(random.nextInt(probe.depth()));
                }
            }
        }
        return deductions;
    }

    private static BoundChange openBound(Domain domain, int variable, Random random) {
        Side side = random.nextBoolean() ? Side.LOWER : Side.UPPER;
        double step = Math.ceil(random.nextDouble() * (domain.upper(variable) - domain.lower(variable)));
        return new BoundChange(variable, side, domain.bound(variable, side) + side.sign() * step + 0.0);
    }

    private static boolean propagateNaively(List<List<BoundChange>> nogoods, double[] signed) {
        for (boolean hasChanged = true; hasChanged; ) {
            hasChanged = false;
            for (List<BoundChange> nogood : nogoods) {
                List<BoundChange> open = nogood.stream()
                        .filter(bound -> signed[index(bound)] < value(bound))
                        .toList();
                if (open.isEmpty()) {
                    return false;
                }
                if (open.size() == 1 && signed[index(open.get(0)) ^ 1] < 1 - value(open.get(0))) {
                    signed[index(open.get(0)) ^ 1] = 1 - value(open.get(0));
                    hasChanged = true;
                }
            }
        }
        return true;
    }

    private static int index(BoundChange bound) {
        return 2 * bound.variable() + bound.side().ordinal();
    }

    private static double value(BoundChange bound) {
        return bound.side().sign() * bound.value();
    }

    /** Makes random nogoods, and drops a third of them again. */
    private static final class Holder implements ConstraintHandler {
        private final WatchedNogoods store;

        Holder(Search search, List<List<BoundChange>> kept, Random random) {
            store = new WatchedNogoods(search, 3);
            for (int count = 0; count < 30; count++) {
                List<BoundChange> bounds = random.ints(0, VARIABLES)
                        .distinct()
                        .limit(2 + random.nextInt(4))
                        .mapToObj(variable -> openBound(search.domain(), variable, random))
                        .toList();
                Nogood nogood = new Nogood(
                        bounds.size(), place -> index(bounds.get(place)), place -> value(bounds.get(place)), store);
                nogood.glue = count % 3;
                store.add(nogood);
                if (nogood.glue > 0) {
                    kept.add(bounds);
                }
            }
            store.retain(nogood -> nogood.glue > 0);
        }

        @Override
        public void propagate(Agenda woken) {
            while (woken.hasNext()) {
                store.propagate(woken.next());
            }
        }

        @Override
        public boolean check(double[] values) {
            return true;
        }
    }
}
