package org.cinch.mip.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.result.Progress;
import org.cinch.result.Result;

/** Where a family of cuts is known to describe the convex hull, its separator alone has to close the root's gap. */
class KnownHullsTest {
    private static final double INFINITY = SmallMip.INFINITY;

    @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
    void flowPathsSolveUncapacitatedLotSizing(@ForAll long seed) {
        Random random = new Random(seed);
        int periods = 12;
        int[] demands = random.ints(periods, 1, 30).toArray();
        int[] setups = random.ints(periods, 20, 150).toArray();
        SmallMip mip = new SmallMip();
        int stock = mip.continuous(0, 0, 0);
        for (int period = 0; period < periods; period++) {
            int made = switched(mip, 1000, setups[period]);
            int next = mip.continuous(0, INFINITY, 1);
            mip.row(demands[period], Map.of(stock, 1L, made, 1L, next, -1L), demands[period]);
            stock = next;
        }
        // Wagner and Whitin's recursion: the least cost of the periods before each.
        double[] least = new double[periods + 1];
        for (int end = 1; end <= periods; end++) {
            least[end] = INFINITY;
            for (int start = 0; start < end; start++) {
                double cost = least[start] + setups[start];
                for (int period = start; period < end; period++) {
                    cost += (period - start) * demands[period];
                }
                least[end] = Math.min(least[end], cost);
            }
        }
        assertCloses("flowpath", mip, least[periods]);
    }

    @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
    void directedCutsSolveTheSpanningTreeProblem(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 8;
        int[][] costs = new int[nodes][nodes];
        SmallMip mip = new SmallMip();
        List<Map<Integer, Long>> balances = balances(nodes);
        for (int first = 0; first < nodes; first++) {
            for (int second = 0; second < first; second++) {
                costs[first][second] = 1 + random.nextInt(50);
                costs[second][first] = costs[first][second];
                connect(balances, switched(mip, nodes, costs[first][second]), first, second);
                connect(balances, switched(mip, nodes, costs[first][second]), second, first);
            }
        }
        for (int node = 0; node < nodes; node++) {
            balance(mip, balances.get(node), node == 0 ? 1 - nodes : 1, random);
        }
        assertCloses("dicut", mip, spanningTree(costs));
    }

    /** On a tree each link has to carry all demands between its two sides, rounded up to whole modules. */
    @Property(tries = 10, seed = "3", shrinking = ShrinkingMode.OFF)
    void cutSetsSolveNetworkDesignOnATree(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 7;
        int size = 10;
        int[] parents = new int[nodes];
        int[] loads = new int[nodes];
        for (int node = 1; node < nodes; node++) {
            parents[node] = random.nextInt(node);
        }
        SmallMip mip = new SmallMip();
        List<Map<Integer, Long>> links = balances(nodes);
        for (int commodity = 0; commodity < 4; commodity++) {
            int source = random.nextInt(nodes);
            int[] demands = random.ints(nodes, 1, 9).toArray();
            demands[source] -= Arrays.stream(demands).sum();
            int[] below = demands.clone();
            List<Map<Integer, Long>> balances = balances(nodes);
            for (int node = nodes - 1; node > 0; node--) {
                int down = mip.continuous(0, INFINITY, 0);
                int up = mip.continuous(0, INFINITY, 0);
                connect(balances, down, parents[node], node);
                connect(balances, up, node, parents[node]);
                links.get(node).putAll(Map.of(down, 1L, up, 1L));
                loads[node] += Math.abs(below[node]);
                below[parents[node]] += below[node];
            }
            for (int node = commodity % 2; node < nodes; node++) {
                balance(mip, balances.get(node), demands[node], random);
            }
        }
        double optimum = 0;
        for (int node = 1; node < nodes; node++) {
            links.get(node).put(mip.integer(0, 100, node), (long) -size);
            mip.row(-INFINITY, links.get(node), 0);
            optimum += node * Math.ceil((double) loads[node] / size);
        }
        assertCloses("cutset", mip, optimum);
    }

    @Property(tries = 10, seed = "4", shrinking = ShrinkingMode.OFF)
    void mixingCutsSolveTheChoiceOfAMaximum(@ForAll long seed) {
        Random random = new Random(seed);
        int[] heights = random.ints(8, 1, 40).toArray();
        int[] profits = random.ints(8, 1, 12).toArray();
        SmallMip mip = new SmallMip();
        int maximum = mip.continuous(0, 40, 1);
        double optimum = 0;
        for (int item = 0; item < heights.length; item++) {
            mip.row(0, Map.of(maximum, 1L, mip.binary(-profits[item]), (long) -heights[item]), INFINITY);
            double cost = heights[item];
            for (int other = 0; other < heights.length; other++) {
                cost -= heights[other] <= heights[item] ? profits[other] : 0;
            }
            optimum = Math.min(optimum, cost);
        }
        assertCloses("mixing", mip, optimum);
    }

    private static void assertCloses(String separator, SmallMip mip, double optimum) {
        List<Double> bounds = new ArrayList<>();
        Result result = SeparatorsTest.only(separator)
                .onProgress(progress -> {
                    if (progress.milestone() == Progress.Milestone.ROOT_LP) {
                        bounds.add(progress.bound());
                    }
                })
                .solve(mip.toModel());
        assertThat(result.best().orElseThrow().objective()).isCloseTo(optimum, within(1e-6));
        // An integral relaxation has no rounds, and the rounds may end for small gains just short of the hull.
        if (!bounds.isEmpty()) {
            assertThat(bounds.get(bounds.size() - 1))
                    .isCloseTo(optimum, within(0.1 * (optimum - bounds.get(0)) + 1e-6));
        }
    }

    /** Prim's algorithm. */
    private static double spanningTree(int[][] costs) {
        int[] distances = costs[0].clone();
        double total = 0;
        for (int step = 1; step < costs.length; step++) {
            int nearest = 0;
            for (int node = 0; node < costs.length; node++) {
                nearest =
                        distances[node] > 0 && (nearest == 0 || distances[node] < distances[nearest]) ? node : nearest;
            }
            total += distances[nearest];
            for (int node = 0; node < costs.length; node++) {
                distances[node] = Math.min(distances[node], costs[nearest][node]);
            }
        }
        return total;
    }

    private static int switched(SmallMip mip, long capacity, long fixedCost) {
        int flow = mip.continuous(0, INFINITY, 0);
        mip.row(-INFINITY, Map.of(flow, 1L, mip.binary(fixedCost), -capacity), 0);
        return flow;
    }

    private static List<Map<Integer, Long>> balances(int nodes) {
        List<Map<Integer, Long>> balances = new ArrayList<>();
        while (balances.size() < nodes) {
            balances.add(new TreeMap<>());
        }
        return balances;
    }

    private static void connect(List<Map<Integer, Long>> balances, int flow, int tail, int head) {
        balances.get(tail).put(flow, -1L);
        balances.get(head).put(flow, 1L);
    }

    /** Adds a node's equation with a random scale and sign, which the search for networks has to undo. */
    private static void balance(SmallMip mip, Map<Integer, Long> terms, int demand, Random random) {
        long scale = (1 + random.nextInt(3)) * (random.nextBoolean() ? 1L : -1L);
        terms.replaceAll((flow, sign) -> scale * sign);
        mip.row((double) scale * demand, terms, (double) scale * demand);
    }
}
