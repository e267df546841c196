package org.cinch.mip.cut.cover;

import org.cinch.mip.cut.lp.Ranking;
import org.cinch.mip.cut.lp.Snapshot;
import org.cinch.mip.cut.rounding.KnapsackCut;
import org.cinch.mip.cut.rounding.MixedKnapsack;
import org.cinch.mip.cut.rounding.Rounding;

/**
 * A minimal cover among the fractional binaries with those at 1 held fixed, lifted exactly and in sequence: up for the
 * other fractional ones, down for those at 1, up for those at 0 (Achterberg 2007, 8.1). Only the first step changes the
 * violation, so most knapsacks are turned down before the long ones.
 */
public final class LiftedCover implements Rounding {
    private static final double LEAST_VIOLATION = 1e-3;

    private final Snapshot lp;
    private final LightestSets sets = new LightestSets();
    private final Ranking fractional = new Ranking();
    private final Ranking ones = new Ranking();
    private final Ranking zeros = new Ranking();

    /** By item, after complementing those of negative weight. */
    private double[] weights = {};

    private double[] values = {};
    private int[] profits = {};

    /** The capacity that the items still held at 1 leave. */
    private double room;

    private int side;

    public LiftedCover(Snapshot lp) {
        this.lp = lp;
    }

    @Override
    public boolean round(MixedKnapsack knapsack, KnapsackCut cut) {
        if (knapsack.hasOverflow() || !classify(knapsack) || !chooseCover() || !liftFractional() || !liftOnes()) {
            return false;
        }
        liftZeros();
        cut.clear(knapsack.size());
        double upper = side;
        for (int item = 0; item < knapsack.size(); item++) {
            boolean complemented = knapsack.weight(item) < 0;
            cut.setCoefficient(item, complemented ? -profits[item] : profits[item]);
            upper -= complemented ? profits[item] : 0;
        }
        cut.setSide(upper);
        return true;
    }

    /** General integers are relaxed to the bound at which they take least room. */
    private boolean classify(MixedKnapsack knapsack) {
        prepare(knapsack.size());
        room = knapsack.capacity() + knapsack.uncertainty();
        double magnitude = 0;
        for (int item = 0; item < knapsack.size(); item++) {
            double weight = knapsack.weight(item);
            double shift = weight < 0 ? -weight * knapsack.range(item) : 0;
            room += shift;
            magnitude += shift + Math.abs(weight);
            profits[item] = 0;
            if (knapsack.range(item) == 1) {
                file(item, Math.abs(weight), weight < 0 ? 1 - knapsack.value(item) : knapsack.value(item));
            }
        }
        room += 1e-12 * magnitude;
        lp.charge(3L * knapsack.size());
        return room >= 0 && Double.isFinite(room);
    }

    private void prepare(int size) {
        if (weights.length < size) {
            weights = new double[2 * size];
            values = new double[weights.length];
            profits = new int[weights.length];
        }
        fractional.clear();
        ones.clear();
        zeros.clear();
        sets.clear();
    }

    private void file(int item, double weight, double value) {
        weights[item] = weight;
        values[item] = value;
        if (value >= 1 - Snapshot.TIGHT) {
            ones.add(item, -weight);
            room -= weight;
        } else if (value <= Snapshot.TIGHT) {
            zeros.add(item, -weight);
        } else {
            fractional.add(item, -value);
        }
    }

    /** Takes the items of highest value until they overflow, then puts back those that are not needed for that. */
    private boolean chooseCover() {
        fractional.sort();
        double excess = -room;
        int end = 0;
        while (end < fractional.size() && excess <= 0) {
            excess += weights[fractional.item(end++)];
        }
        if (excess <= 0 || end > LightestSets.MOST_PROFIT) {
            return false;
        }
        side = -1;
        for (int rank = end - 1; rank >= 0; rank--) {
            int item = fractional.item(rank);
            if (weights[item] < excess) {
                excess -= weights[item];
            } else {
                include(item, 1, LightestSets.MOST_PROFIT);
                side++;
            }
        }
        return true;
    }

    /** Returns whether the inequality is violated. */
    private boolean liftFractional() {
        double activity = 0;
        for (int rank = 0; rank < fractional.size(); rank++) {
            int item = fractional.item(rank);
            if (profits[item] == 0) {
                liftUp(item, LightestSets.MOST_PROFIT);
            }
            activity += profits[item] * values[item];
        }
        return activity > side + LEAST_VIOLATION;
    }

    /** Returns whether the table has been large enough. */
    private boolean liftOnes() {
        ones.sort();
        for (int rank = 0; rank < ones.size(); rank++) {
            int item = ones.item(rank);
            room += weights[item];
            int reachable = Math.max(side, sets.bestProfit(room));
            if (reachable == LightestSets.MOST_PROFIT) {
                return false;
            }
            include(item, reachable - side, LightestSets.MOST_PROFIT);
            side = reachable;
        }
        return true;
    }

    private void liftZeros() {
        zeros.sort();
        lp.charge(8L * zeros.size());
        for (int rank = 0; rank < zeros.size(); rank++) {
            liftUp(zeros.item(rank), side);
        }
    }

    private void liftUp(int item, int limit) {
        include(item, side - sets.bestProfit(room - weights[item]), limit);
    }

    private void include(int item, int profit, int limit) {
        if (profit > 0) {
            profits[item] = profit;
            sets.add(profit, weights[item], limit);
            lp.charge(sets.total());
        }
    }
}
