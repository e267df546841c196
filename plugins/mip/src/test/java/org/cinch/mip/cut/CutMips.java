package org.cinch.mip.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.mip.oracle.SmallMip;

/** Small models with fractional relaxations, of the structures that the separators look for. */
final class CutMips {
    private static final double INFINITY = SmallMip.INFINITY;

    private final Random random;
    private final SmallMip mip = new SmallMip();

    private CutMips(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static SmallMip any(long seed) {
        CutMips generator = new CutMips(seed);
        switch (generator.random.nextInt(8)) {
            case 0 -> generator.knapsacks();
            case 1 -> generator.conflicts();
            case 2 -> generator.network();
            case 3 -> generator.lotSizing();
            case 4 -> generator.mixedRows();
            case 5 -> generator.maximum();
            case 6 -> generator.residues();
            default -> generator.integerRows();
        }
        return generator.mip;
    }

    /** These have too many continuous variables for the oracle's elimination. */
    static SmallMip flows(long seed) {
        CutMips generator = new CutMips(seed);
        if (generator.random.nextBoolean()) {
            generator.networkDesign();
        } else {
            generator.assembly();
        }
        return generator.mip;
    }

    /** With complemented items, some general integers, and now and then an equation. */
    private void knapsacks() {
        int items = between(5, 9);
        for (int item = 0; item < items; item++) {
            mip.integer(0, random.nextInt(8) == 0 ? 2 : 1, between(-30, 5));
        }
        for (int row = between(1, 3); row > 0; row--) {
            Map<Integer, Long> terms = new TreeMap<>();
            long capacity = 0;
            for (int item = 0; item < items; item++) {
                long weight = between(1, 25) * (random.nextInt(5) == 0 ? -1L : 1L);
                terms.put(item, weight);
                capacity += random.nextBoolean() ? weight : 0;
            }
            mip.row(random.nextInt(6) == 0 ? capacity : -INFINITY, terms, capacity);
        }
    }

    /** Packing and covering of literals, which has large cliques and odd cycles. */
    private void conflicts() {
        int size = between(5, 10);
        long[] signs = new long[size];
        for (int column = 0; column < size; column++) {
            signs[column] = random.nextInt(4) == 0 ? -1 : 1;
            mip.binary(-signs[column] * between(3, 9));
        }
        for (int row = between(size, 3 * size); row > 0; row--) {
            Map<Integer, Long> terms = new TreeMap<>();
            for (int term = random.nextInt(4) == 0 ? 3 : 2; term > 0; term--) {
                int column = random.nextInt(size);
                terms.put(column, random.nextInt(12) == 0 ? -signs[column] : signs[column]);
            }
            mip.row(
                    -INFINITY,
                    terms,
                    1.0 - terms.values().stream().filter(sign -> sign < 0).count());
        }
    }

    /** Node 0 supplies the others. */
    private void network() {
        int nodes = between(2, 4);
        List<Map<Integer, Long>> balances = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            balances.add(new TreeMap<>());
        }
        for (int arc = 0, arcs = between(3, 5); arc < arcs; arc++) {
            int head = arc < nodes - 1 ? arc + 1 : random.nextInt(nodes);
            int tail = arc < nodes - 1 ? random.nextInt(head) : (head + between(1, nodes - 1)) % nodes;
            int flow = switchedFlow();
            balances.get(head).put(flow, 1L);
            balances.get(tail).put(flow, -1L);
        }
        for (int node = 1; node < nodes; node++) {
            int demand = between(0, 3);
            mip.row(demand, balances.get(node), random.nextInt(4) == 0 ? INFINITY : demand);
        }
    }

    private void lotSizing() {
        int stock = -1;
        for (int period = between(2, 3); period > 0; period--) {
            Map<Integer, Long> balance = new TreeMap<>(Map.of(switchedFlow(), 1L));
            if (stock >= 0) {
                balance.put(stock, 1L);
            }
            stock = mip.continuous(0, 5, between(1, 4));
            balance.put(stock, -1L);
            int demand = between(1, 3);
            mip.row(demand, balance, demand);
        }
    }

    /** Two commodities share links with one or two sizes of module. Rows are scaled or negated at random. */
    private void networkDesign() {
        int[][] arcs = {{0, 1}, {1, 2}, random.nextBoolean() ? new int[] {0, 2} : new int[] {2, 0}};
        List<Map<Integer, Long>> links = List.of(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        for (int commodity = 0; commodity < 2; commodity++) {
            long usage = between(1, 2);
            List<Map<Integer, Long>> balances = List.of(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
            for (int arc = 0; arc < arcs.length; arc++) {
                int flow = mip.continuous(0, 4, between(0, 2));
                links.get(arc).put(flow, usage);
                balances.get(arcs[arc][0]).put(flow, -1L);
                balances.get(arcs[arc][1]).put(flow, 1L);
            }
            long[] demands = {0, between(0, 1), between(1, 2)};
            demands[0] = -demands[1] - demands[2];
            for (int node = random.nextInt(2); node < 3; node++) {
                long scale = between(1, 2) * (random.nextBoolean() ? 1L : -1L);
                balances.get(node).replaceAll((flow, sign) -> scale * sign);
                mip.row((double) scale * demands[node], balances.get(node), (double) scale * demands[node]);
            }
        }
        for (Map<Integer, Long> link : links) {
            link.put(mip.integer(0, 2, between(5, 20)), (long) -between(3, 5));
            if (random.nextInt(4) == 0) {
                link.put(mip.binary(between(10, 30)), (long) -between(6, 12));
            }
            mip.row(-INFINITY, link, random.nextInt(4) == 0 ? 1 : 0);
        }
    }

    /** Two periods of a product that may be late, and that is made of one or two parts, so that it is no network. */
    private void assembly() {
        int[] made = {switchedFlow(), switchedFlow()};
        int carried = mip.continuous(0, 3, between(1, 4));
        long direction = random.nextInt(4) == 0 ? -1 : 1;
        int[] demands = {between(0, 2), between(1, 2)};
        mip.row(demands[0], Map.of(made[0], 1L, carried, -direction), demands[0]);
        mip.row(demands[1], Map.of(made[1], 1L, carried, direction), demands[1]);
        for (int part = between(1, 2); part > 0; part--) {
            long usage = between(1, 2);
            int stock = mip.continuous(0, 4, between(0, 2));
            int bought = mip.continuous(0, 3, between(5, 30));
            mip.row(0, Map.of(switchedFlow(), 1L, made[0], -usage, stock, -1L), 0);
            mip.row(0, Map.of(bought, 1L, made[1], -usage, stock, 1L), 0);
        }
    }

    /** Columns that are pushed from either bound by several literals, of which some have to be true. */
    private void maximum() {
        int[] binaries = IntStream.range(0, between(3, 5))
                .map(any -> mip.binary(between(0, 3)))
                .toArray();
        long sign = random.nextBoolean() ? 1 : -1;
        int origin = between(-2, 2);
        int column = mip.continuous(origin - (sign < 0 ? 8 : 0), origin + (sign > 0 ? 8 : 0), sign * between(2, 6));
        Map<Integer, Long> count = new TreeMap<>();
        long needed = between(1, binaries.length - 1);
        for (int binary : binaries) {
            long height = between(1, 8);
            long polarity = random.nextInt(3) == 0 ? -1 : 1;
            double side = (double) sign * origin + (polarity < 0 ? height : 0);
            mip.row(side, Map.of(column, sign, binary, -polarity * height), INFINITY);
            count.put(binary, polarity);
            needed -= polarity < 0 ? 1 : 0;
        }
        mip.row((double) needed, count, INFINITY);
    }

    /** Each three of a cycle of binaries cover or pack, which takes multipliers of a third. */
    private void residues() {
        int size = between(4, 8);
        long sign = random.nextBoolean() ? 1 : -1;
        for (int column = 0; column < size; column++) {
            mip.binary(-sign * between(8, 9));
        }
        for (int first = 0; first < size; first++) {
            mip.row(-INFINITY, Map.of(first, sign, (first + 1) % size, sign, (first + 2) % size, sign), (double) sign);
        }
    }

    /** Switched flows and integers, with coefficients of both signs. */
    private void mixedRows() {
        List<Integer> columns = new ArrayList<>();
        for (int flow = between(1, 3); flow > 0; flow--) {
            columns.add(switchedFlow());
        }
        for (int integer = between(1, 3); integer > 0; integer--) {
            int lower = between(-1, 1);
            columns.add(mip.integer(lower, lower + between(1, 2), between(-20, 20)));
        }
        for (int row = between(1, 2); row > 0; row--) {
            Map<Integer, Long> terms = new TreeMap<>();
            columns.forEach(column -> terms.put(column, (long) between(-6, 6)));
            mip.row(-INFINITY, terms, between(-10, 8));
        }
    }

    private void integerRows() {
        long[] point = new long[between(3, 5)];
        for (int column = 0; column < point.length; column++) {
            int lower = between(-3, 2);
            int upper = lower + between(1, 4);
            point[column] = between(lower, upper);
            mip.integer(lower, upper, between(-9, 9));
        }
        for (int row = between(2, 5); row > 0; row--) {
            Map<Integer, Long> terms = new TreeMap<>();
            long activity = 0;
            for (int column = 0; column < point.length; column++) {
                terms.put(column, (long) between(-7, 7));
                activity += terms.get(column) * point[column];
            }
            mip.row(random.nextInt(4) == 0 ? activity - between(0, 3) : -INFINITY, terms, activity + between(0, 3));
        }
    }

    /** A flow under a variable bound of some form: shifted, reversed, with a big M, in batches, or with a minimum. */
    private int switchedFlow() {
        int lower = random.nextInt(6) == 0 ? between(-2, 1) : 0;
        int upper = lower + between(2, 6);
        long cost = between(-2, 5);
        int flow = random.nextInt(6) == 0 ? mip.integer(lower, upper, cost) : mip.continuous(lower, upper, cost);
        long capacity = random.nextInt(5) == 0 ? 1000 : between(2, 7);
        switch (random.nextInt(8)) {
            case 0 -> mip.row(-INFINITY, Map.of(flow, 1L, mip.binary(-between(5, 40)), capacity), lower + capacity);
            case 1 -> mip.row(-INFINITY, Map.of(flow, 1L, mip.integer(0, 3, between(5, 20)), -2L), lower);
            case 2 -> mip.row(upper, Map.of(flow, 1L, mip.binary(between(-5, 20)), capacity), INFINITY);
            default -> {
                int open = mip.binary(between(5, 40));
                mip.row(-INFINITY, Map.of(flow, 1L, open, -capacity), lower + (random.nextInt(8) == 0 ? 1 : 0));
                if (random.nextInt(6) == 0) {
                    mip.row(lower, Map.of(flow, 1L, open, -2L), INFINITY);
                }
            }
        }
        return flow;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
