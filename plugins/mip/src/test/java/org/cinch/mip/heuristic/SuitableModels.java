package org.cinch.mip.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.Model;

/** Models that are too large to enumerate, and large enough to leave heuristics something to find. */
final class SuitableModels {
    private SuitableModels() {}

    /** Weighted set covering, in which rounding up is always safe. */
    static Model covering(long seed) {
        Random random = new Random(seed);
        SmallMip mip = new SmallMip();
        for (int set = 0; set < 40; set++) {
            mip.binary(10 + random.nextInt(10));
        }
        for (int element = 0; element < 80; element++) {
            Map<Integer, Long> sets = new TreeMap<>();
            random.ints(5, 0, mip.size()).forEach(set -> sets.put(set, 1L));
            mip.row(1, sets, SmallMip.INFINITY);
        }
        return mip.toModel();
    }

    /** Warehouses with capacities and opening costs, and continuous shipments that meet each demand exactly. */
    static Model warehouses(long seed) {
        Random random = new Random(seed);
        SmallMip mip = new SmallMip();
        List<Map<Integer, Long>> deliveries = new ArrayList<>();
        for (int customer = 0; customer < 8; customer++) {
            deliveries.add(new TreeMap<>());
        }
        for (int warehouse = 0; warehouse < 12; warehouse++) {
            Map<Integer, Long> load = new TreeMap<>();
            load.put(mip.binary(150 + random.nextInt(100)), -30L - random.nextInt(30));
            for (Map<Integer, Long> delivery : deliveries) {
                int shipment = mip.continuous(0, 30, 1 + random.nextInt(15));
                load.put(shipment, 1L);
                delivery.put(shipment, 1L);
            }
            mip.row(-SmallMip.INFINITY, load, 0);
        }
        for (Map<Integer, Long> delivery : deliveries) {
            int demand = 10 + random.nextInt(20);
            mip.row(demand, delivery, demand);
        }
        return mip.toModel();
    }

    /** Several knapsacks over general integers. */
    static Model knapsacks(long seed) {
        Random random = new Random(seed);
        SmallMip mip = new SmallMip();
        for (int item = 0; item < 25; item++) {
            mip.integer(0, item % 5 == 0 ? 3 : 1, -50 - random.nextInt(50));
        }
        for (int knapsack = 0; knapsack < 4; knapsack++) {
            Map<Integer, Long> weights = new TreeMap<>();
            IntStream.range(0, mip.size()).forEach(item -> weights.put(item, 10L + random.nextInt(80)));
            mip.row(-SmallMip.INFINITY, weights, 550);
        }
        return mip.toModel();
    }
}
