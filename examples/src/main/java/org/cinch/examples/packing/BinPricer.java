package org.cinch.examples.packing;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.cinch.model.Column;
import org.cinch.model.ModifiableRow;
import org.cinch.plugin.Children;
import org.cinch.plugin.Pricer;
import org.cinch.plugin.Pricing;

/** Finds the bin whose items' duals add up to most, and branches on pairs of items. */
final class BinPricer implements Pricer {
    private static final double TOLERANCE = 1e-6;

    private final List<ModifiableRow> rows;
    private final int[] sizes;
    private final int capacity;

    BinPricer(List<ModifiableRow> rows, int[] sizes, int capacity) {
        this.rows = rows;
        this.sizes = sizes;
        this.capacity = capacity;
    }

    /** The same code serves while the LP is infeasible: the duals are then a Farkas ray, and a bin costs nothing. */
    @Override
    public void price(Pricing pricing) {
        double[] duals = rows.stream().mapToDouble(pricing::dual).toArray();
        List<Pair> decisions =
                pricing.restrictions().stream().map(Pair.class::cast).toList();
        BitSet best = new Knapsack(sizes, duals, decisions).fill(capacity);
        if (!pricing.isFarkas()) {
            // Scaled down by the best bin's worth, the duals are feasible (Farley 1990); and bins come whole.
            double worth =
                    Math.max(1, best.stream().mapToDouble(item -> duals[item]).sum());
            pricing.proveBound(Math.ceil(pricing.objective() / worth - TOLERANCE));
        }
        pricing.add(new Bin(best, rows));
    }

    @Override
    public double smoothing() {
        return 0.5;
    }

    /** In a fractional solution, some pair shares a bin only in part. The pair nearest to sharing it is tried first. */
    @Override
    public void branch(Map<Column, Double> values, Children children) {
        double[][] shared = new double[sizes.length][sizes.length];
        values.forEach((column, value) -> {
            BitSet items = ((Bin) column).items();
            items.stream().forEach(first -> items.stream().forEach(second -> shared[first][second] += value));
        });
        Pair best = new Pair(0, 0, true);
        double most = 0;
        for (int first = 0; first < sizes.length; first++) {
            for (int second = 0; second < first; second++) {
                if (shared[first][second] > most && shared[first][second] < 1 - TOLERANCE) {
                    best = new Pair(first, second, true);
                    most = shared[first][second];
                }
            }
        }
        children.addChild().restrict(best);
        children.addChild().restrict(new Pair(best.first(), best.second(), false));
    }
}
