package org.cinch.mip.cut.cover;

import org.cinch.mip.plugin.KnapsackCuts;
import org.cinch.mip.plugin.MixedKnapsack;
import org.cinch.mip.plugin.Rounding;
import org.cinch.mip.ranking.Ranking;
import org.cinch.search.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A minimal cover among the fractional binaries with those at 1 held fixed, lifted exactly and in sequence: up for the
 * other fractional ones, down for those at 1, up for those at 0 (Achterberg 2007, 8.1). Only the first step changes the
 * violation, so most knapsacks are turned down before the long ones.
 */
public final class LiftedCover implements Rounding {
    private static final double LEAST_VIOLATION = 1e-3;
    private static final double AT_BOUND = 1e-6;

    private final Effort effort;
    private final MinWeightTable table = new MinWeightTable();
    private final Ranking fractional = new Ranking();
    private final Ranking ones = new Ranking();
    private final Ranking zeros = new Ranking();

    /** By item, after complementing those of negative weight. */
    private final DoubleArrayList weights = new DoubleArrayList();

    private final DoubleArrayList values = new DoubleArrayList();
    private final IntArrayList profits = new IntArrayList();

    /** The capacity that the items still held at 1 leave. */
    private double residual;

    private int side;

    public LiftedCover(Effort effort) {
        this.effort = effort;
    }

    @Override
    public void round(MixedKnapsack knapsack, KnapsackCuts cuts) {
        if (!classify(knapsack) || !chooseCover() || !liftFractional() || !liftOnes()) {
            return;
        }
        liftZeros();
        double upper = side;
        for (int item = 0; item < knapsack.size(); item++) {
            upper -= knapsack.weight(item) < 0 ? profits.get(item) : 0;
        }
        cuts.add(item -> knapsack.weight(item) < 0 ? -profits.get(item) : profits.get(item), upper);
    }

    /** General integers are relaxed to the bound at which they weigh least. */
    private boolean classify(MixedKnapsack knapsack) {
        clear();
        residual = knapsack.capacity() + knapsack.uncertainty();
        double magnitude = 0;
        for (int item = 0; item < knapsack.size(); item++) {
            double weight = knapsack.weight(item);
            double shift = weight < 0 ? -weight * knapsack.range(item) : 0;
            residual += shift;
            magnitude += shift + Math.abs(weight);
            weights.add(Math.abs(weight));
            values.add(weight < 0 ? 1 - knapsack.value(item) : knapsack.value(item));
            profits.add(0);
            if (knapsack.range(item) == 1) {
                partition(item, weights.get(item), values.get(item));
            }
        }
        residual += 1e-12 * magnitude;
        effort.charge(3L * knapsack.size());
        return residual >= 0 && Double.isFinite(residual);
    }

    private void clear() {
        weights.clear();
        values.clear();
        profits.clear();
        fractional.clear();
        ones.clear();
        zeros.clear();
        table.clear();
    }

    private void partition(int item, double weight, double value) {
        if (value >= 1 - AT_BOUND) {
            ones.addByCost(item, -weight);
            residual -= weight;
        } else if (value <= AT_BOUND) {
            zeros.addByCost(item, -weight);
        } else {
            fractional.addByCost(item, -value);
        }
    }

    /** Takes the items of highest value until they are a cover, then puts back those that it does not need. */
    private boolean chooseCover() {
        double excess = -residual;
        int end = 0;
        while (end < fractional.size() && excess <= 0) {
            excess += weights.get(fractional.get(end++));
        }
        if (excess <= 0 || end > MinWeightTable.MOST_PROFIT) {
            return false;
        }
        side = -1;
        for (int rank = end - 1; rank >= 0; rank--) {
            int item = fractional.get(rank);
            if (weights.get(item) < excess) {
                excess -= weights.get(item);
            } else {
                include(item, 1, MinWeightTable.MOST_PROFIT);
                side++;
            }
        }
        return true;
    }

    /** Returns whether the inequality is violated. */
    private boolean liftFractional() {
        double activity = 0;
        for (int rank = 0; rank < fractional.size(); rank++) {
            int item = fractional.get(rank);
            if (profits.get(item) == 0) {
                liftUp(item, MinWeightTable.MOST_PROFIT);
            }
            activity += profits.get(item) * values.get(item);
        }
        return activity > side + LEAST_VIOLATION;
    }

    /** Returns whether the table has been large enough. */
    private boolean liftOnes() {
        for (int rank = 0; rank < ones.size(); rank++) {
            int item = ones.get(rank);
            residual += weights.get(item);
            int reachable = Math.max(side, table.bestProfit(residual));
            if (reachable == MinWeightTable.MOST_PROFIT) {
                return false;
            }
            include(item, reachable - side, MinWeightTable.MOST_PROFIT);
            side = reachable;
        }
        return true;
    }

    private void liftZeros() {
        effort.charge(8L * zeros.size());
        for (int rank = 0; rank < zeros.size(); rank++) {
            liftUp(zeros.get(rank), side);
        }
    }

    private void liftUp(int item, int limit) {
        include(item, side - table.bestProfit(residual - weights.get(item)), limit);
    }

    private void include(int item, int profit, int limit) {
        if (profit > 0) {
            profits.set(item, profit);
            table.add(profit, weights.get(item), limit);
            effort.charge(table.total());
        }
    }
}
