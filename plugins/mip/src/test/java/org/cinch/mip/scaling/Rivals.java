package org.cinch.mip.scaling;

import static org.cinch.mip.oracle.SmallMip.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.PluginDescription;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/** Small models with real trees and many optima, and solvers that each prefer other ones. */
final class Rivals {
    private static final Set<String> DUAL = Set.of("presolver", "propagator");

    private Rivals() {}

    /** Knapsacks in which some items have a twin, and some count from a number other than zero. */
    static SmallMip knapsacks(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        SmallMip mip = new SmallMip();
        List<Map<Integer, Long>> rows = new ArrayList<>();
        long[] sides = new long[2 + random.nextInt(2)];
        Arrays.stream(sides).forEach(side -> rows.add(new TreeMap<>()));
        while (mip.size() < 12) {
            long[] weights = random.longs(sides.length, 5, 60).toArray();
            long cost = -Arrays.stream(weights).sum() - random.nextInt(10);
            for (int twins = 1 + random.nextInt(2); twins > 0; twins--) {
                long least = random.nextInt(4) == 0 ? 3 : 0;
                int column = mip.integer(least, least + 1, cost);
                for (int row = 0; row < sides.length; row++) {
                    rows.get(row).put(column, weights[row]);
                    sides[row] += least * weights[row] + weights[row] / 2;
                }
            }
        }
        for (int row = 0; row < sides.length; row++) {
            mip.row(random.nextInt(4) == 0 ? sides[row] - 25 : -INFINITY, rows.get(row), sides[row]);
        }
        return mip;
    }

    /** Short rounds, few shortcuts, and a random choice and order of the plugins that may drop optima. */
    static Solver solver(Solver standard, Random random) {
        Solver solver = orderingTwins(standard, random.nextBoolean())
                .set(Parameters.SEED, (long) random.nextInt(100))
                .set(Parameters.ROUND_WORK, 100 + random.nextInt(3000))
                .set(Parameters.SOLO_WORK, random.nextBoolean() ? 0L : random.nextInt(20_000))
                .set(Parameters.CUTS, random.nextInt(4) == 0)
                .set(Parameters.HEURISTICS, random.nextInt(6) == 0)
                .set(Parameters.PRESOLVE, random.nextInt(8) > 0)
                .set(Parameters.LP_FREQUENCY, random.nextInt(8) > 0 ? 1 : -1)
                .set("learningdive.conflicts", "1");
        for (PluginDescription plugin : standard.plugins()) {
            if (DUAL.contains(plugin.kind()) && random.nextInt(3) == 0) {
                solver = solver.set(Parameter.flag(plugin.name() + ".enabled", true, ""), false);
            }
        }
        return solver.set(Parameter.flag("twins.enabled", true, ""), random.nextBoolean());
    }

    static Solver orderingTwins(Solver solver, boolean prefersFirst) {
        return solver.plugin(registry -> registry.presolver(
                        "twins", "Orders twins.", presolving -> new Twins(presolving, prefersFirst))
                .priority(5000));
    }

    /** Breaks the symmetry of equal neighbouring columns, in either direction. */
    private record Twins(Presolving presolving, boolean prefersFirst) implements Presolver.OfMatrix {
        @Override
        public void presolve() {
            List<? extends MatrixColumn> columns = presolving.columns();
            for (int second = 1; second < columns.size(); second++) {
                if (areTwins(columns.get(second - 1), columns.get(second))) {
                    double sign = prefersFirst ? 1 : -1;
                    int[] pair = {second - 1, second};
                    presolving.reductions().add(Row.of(0, pair, new double[] {sign, -sign}, INFINITY));
                }
            }
        }

        private static boolean areTwins(MatrixColumn first, MatrixColumn second) {
            return Stream.of(first, second).allMatch(column -> column.isOpen() && !column.isPinned())
                    && looks(first).equals(looks(second));
        }

        private static List<Object> looks(MatrixColumn column) {
            Map<Integer, Double> entries = new TreeMap<>();
            for (int position = 0; position < column.size(); position++) {
                entries.put(column.row(position).index(), column.coefficient(position));
            }
            return List.of(
                    entries, column.cost(), column.isInteger(), column.bound(Side.LOWER), column.bound(Side.UPPER));
        }
    }
}
