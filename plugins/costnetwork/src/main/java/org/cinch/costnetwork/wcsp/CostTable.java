package org.cinch.costnetwork.wcsp;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The costs of some listed tuples, all distinct, and one cost for the rest. An infinite cost forbids a tuple. */
final class CostTable {
    /** The number of values at each position. */
    final int[] sizes;

    final double defaultCost;
    final double[] costs;
    private final int[] values;

    CostTable(int[] sizes, double defaultCost, int[] values, double[] costs) {
        this.sizes = sizes;
        this.defaultCost = defaultCost;
        this.values = values;
        this.costs = costs;
    }

    /** A value of a listed tuple. */
    int value(int tuple, int position) {
        return values[tuple * sizes.length + position];
    }

    /** The number of tuples, listed or not. */
    double volume() {
        double volume = 1;
        for (int size : sizes) {
            volume *= size;
        }
        return volume;
    }

    /** Whether every tuple that is allowed is listed. */
    boolean isExplicit() {
        return defaultCost == Double.POSITIVE_INFINITY || costs.length == volume();
    }

    /** The finite costs that occur. */
    DoubleStream finiteCosts() {
        DoubleStream unlisted = isExplicit() ? DoubleStream.empty() : DoubleStream.of(defaultCost);
        return DoubleStream.concat(unlisted, Arrays.stream(costs)).filter(Double::isFinite);
    }
}
