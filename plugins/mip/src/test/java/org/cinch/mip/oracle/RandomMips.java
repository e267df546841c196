package org.cinch.mip.oracle;

import static org.cinch.mip.oracle.SmallMip.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Generates small models of the structures on which solvers go wrong. */
public final class RandomMips {
    private final Random random;
    private final SmallMip mip = new SmallMip();

    private RandomMips(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** A model of any structure. */
    public static SmallMip any(long seed) {
        RandomMips generator = new RandomMips(seed);
        return generator.build(generator.random.nextInt(7));
    }

    /** A model with only bounded integer variables. */
    public static SmallMip pureInteger(long seed) {
        RandomMips generator = new RandomMips(seed);
        return generator.build(generator.random.nextInt(4));
    }

    private SmallMip build(int structure) {
        switch (structure) {
            case 0 -> general(between(2, 7), 0, false);
            case 1 -> binaryMix();
            case 2 -> assignment();
            case 3 -> knapsacks();
            case 4 -> fixedCharge();
            case 5 -> bigM();
            default -> general(between(0, 5), between(1, 3), true);
        }
        if (random.nextInt(4) == 0) {
            mip.lines.replaceAll(
                    line -> new SmallMip.Line(line.lower(), line.terms(), line.upper(), Math.pow(10, between(-2, 3))));
        }
        mip.offset = between(-5, 5);
        return mip;
    }

    /** Mostly built around a point, so that most are feasible; with equations, ranges, and repeated rows. */
    private void general(int integers, int continuous, boolean withFree) {
        mip.maximize = random.nextBoolean();
        List<Long> point = new ArrayList<>();
        for (int index = 0; index < integers + continuous; index++) {
            long lower = between(-4, 2);
            long upper = lower + between(0, 5);
            long cost = random.nextInt(5) == 0 ? 0 : between(-9, 9);
            point.add((long) between((int) lower, (int) upper));
            if (index >= integers) {
                mip.continuous(
                        random.nextInt(3) == 0 ? -INFINITY : lower, random.nextInt(3) == 0 ? INFINITY : upper, cost);
            } else if (withFree && random.nextInt(3) == 0) {
                mip.freeInteger(lower, upper, cost);
            } else {
                mip.integer(lower, upper, cost);
            }
        }
        Map<Integer, Long> terms = Map.of();
        for (int row = between(1, continuous > 2 ? 4 : 6); row > 0; row--) {
            terms = terms.isEmpty() || random.nextInt(8) > 0 ? terms(between(1, 5), -7, 7) : terms;
            long activity = random.nextInt(10) == 0 ? between(-3, 3) : 0;
            for (Map.Entry<Integer, Long> term : terms.entrySet()) {
                activity += term.getValue() * point.get(term.getKey());
            }
            switch (random.nextInt(6)) {
                case 0 -> mip.row(activity, terms, activity);
                case 1 -> mip.row(activity - between(0, 4), terms, activity + between(0, 4));
                case 2, 3 -> mip.row(activity - between(0, 5), terms, INFINITY);
                default -> mip.row(-INFINITY, terms, activity + between(0, 5));
            }
        }
    }

    /** Covering, packing, partitioning, implications and knapsacks, with negated literals. */
    private void binaryMix() {
        for (int index = between(6, 14); index > 0; index--) {
            mip.binary(between(-12, 12));
        }
        for (int row = between(3, 12); row > 0; row--) {
            int kind = random.nextInt(8);
            Map<Integer, Long> terms = kind < 6 ? terms(between(2, 5), 1, 1) : terms(between(3, 8), 1, 15);
            long total = terms.values().stream().mapToLong(weight -> weight).sum();
            terms.replaceAll((column, weight) -> random.nextInt(4) == 0 ? -weight : weight);
            long shift = terms.values().stream()
                    .mapToLong(weight -> Math.min(weight, 0))
                    .sum();
            switch (kind) {
                case 0, 1, 2 -> mip.row(1 + shift, terms, INFINITY);
                case 3, 4 -> mip.row(-INFINITY, terms, 1 + shift);
                case 5 -> mip.row(1 + shift, terms, 1 + shift);
                default -> mip.row(-INFINITY, terms, total / 2 + shift);
            }
        }
    }

    /** Jobs go to one machine each, within the machines' capacities. */
    private void assignment() {
        int jobs = between(3, 6);
        int machines = between(2, 3);
        for (int job = 0; job < jobs; job++) {
            Map<Integer, Long> choices = new TreeMap<>();
            for (int machine = 0; machine < machines; machine++) {
                choices.put(mip.binary(between(1, 30)), 1L);
            }
            mip.row(1, choices, 1);
        }
        for (int machine = 0; machine < machines; machine++) {
            Map<Integer, Long> loads = new TreeMap<>();
            for (int job = 0; job < jobs; job++) {
                loads.put(job * machines + machine, (long) between(3, 20));
            }
            mip.row(-INFINITY, loads, 11 * jobs / machines + between(0, 6));
        }
    }

    /** Profits close to the weights make the relaxation weak, and the tree deep. */
    private void knapsacks() {
        mip.maximize = true;
        int items = between(8, 14);
        long[][] weights = new long[between(1, 4)][items];
        for (int item = 0; item < items; item++) {
            long profit = between(0, 10);
            for (long[] row : weights) {
                row[item] = between(5, 60);
                profit += row[item];
            }
            mip.integer(0, item < 2 ? between(1, 3) : 1, profit);
        }
        for (long[] row : weights) {
            Map<Integer, Long> terms = new TreeMap<>();
            IntStream.range(0, items).forEach(item -> terms.put(item, row[item]));
            long capacity = Arrays.stream(row).sum() / 2;
            mip.row(random.nextInt(3) == 0 ? capacity - between(0, 8) : -INFINITY, terms, capacity);
        }
    }

    /** Arcs that cost to open and to use, into and out of one node. */
    private void fixedCharge() {
        Map<Integer, Long> balance = new TreeMap<>();
        for (int arc = between(2, 4); arc > 0; arc--) {
            int open = mip.integer(0, random.nextInt(4) == 0 ? 3 : 1, between(5, 40));
            int flow = mip.continuous(0, random.nextBoolean() ? INFINITY : between(5, 30), between(-3, 5));
            mip.row(-INFINITY, Map.of(flow, 1L, open, (long) -between(4, 25)), 0);
            balance.put(flow, random.nextInt(4) == 0 ? -1L : 1L);
        }
        for (int lot = between(0, 3); lot > 0; lot--) {
            balance.put(mip.binary(between(10, 60)), (long) between(2, 12));
        }
        int demand = between(3, 30);
        mip.row(demand, balance, random.nextBoolean() ? demand : INFINITY);
    }

    /** Jobs on one machine, ordered by binaries with a coefficient far larger than need be. */
    private void bigM() {
        long big = (long) Math.pow(10, between(2, 6));
        int jobs = between(2, 3);
        for (int job = 0; job < jobs; job++) {
            mip.continuous(between(0, 6), random.nextBoolean() ? between(8, 30) : INFINITY, between(1, 9));
        }
        for (int first = 0; first < jobs; first++) {
            for (int second = first + 1; second < jobs; second++) {
                int before = mip.binary(between(-3, 3));
                mip.row(-INFINITY, Map.of(first, 1L, second, -1L, before, big), big - between(1, 9));
                mip.row(-INFINITY, Map.of(second, 1L, first, -1L, before, -big), -between(1, 9));
            }
        }
    }

    private Map<Integer, Long> terms(int count, int least, int most) {
        Map<Integer, Long> terms = new TreeMap<>();
        for (int term = 0; term < count; term++) {
            terms.put(random.nextInt(mip.size()), (long) between(least, most));
        }
        return terms;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
