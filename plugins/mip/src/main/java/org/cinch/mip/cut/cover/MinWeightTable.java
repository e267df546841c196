package org.cinch.mip.cut.cover;

/** For each profit, the least weight of a set of the items so far that reaches it: the table behind exact lifting. */
final class MinWeightTable {
    /** Coefficients that add up to more than this make lifting slow and the cut unlikely to be of use. */
    static final int MOST_PROFIT = 500;

    private final double[] weights = new double[MOST_PROFIT + 1];
    private int total;

    void clear() {
        total = 0;
    }

    /** The profit of all items, as far as it is tabulated. */
    int total() {
        return total;
    }

    /** Adds an item, and tabulates profits up to a limit, which must not rise later. */
    void add(int profit, double weight, int limit) {
        int before = total;
        total = Math.min(total + profit, limit);
        for (int target = total; target > 0; target--) {
            double with = weight + weights[Math.max(0, target - profit)];
            weights[target] = target > before ? with : Math.min(weights[target], with);
        }
    }

    /** The greatest tabulated profit within a capacity, or 0 if nothing fits. */
    int bestProfit(double capacity) {
        int low = 0;
        int high = total;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (weights[middle] <= capacity) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
