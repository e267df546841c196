package org.cinch.mip.alldifferent;

import java.util.Arrays;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Moves one side's bounds out of the intervals that hold as many variables as values (Puget 1998). In the terms of the
 * lower side: the variables are taken by rising upper bound, and each gets the least free value from its lower bound
 * up. The values taken form blocks, and a block that ends at the current upper bound is such a Hall interval. For the
 * upper side, all values are negated.
 */
final class HallIntervals {
    /** Beyond this, adding one to a double may not change it. */
    private static final double LARGEST = 1e15;

    private final Domain domain;
    private final Side side;
    /** The variables, kept in order from call to call. */
    private final int[] order;
    /** The first and last values of the blocks, which don't touch, in ascending order. */
    private final double[] blockStarts;

    private final double[] blockEnds;
    /** Those of the maximal Hall intervals, likewise. */
    private final double[] hallStarts;

    private final double[] hallEnds;
    private int blockCount;
    private int hallCount;

    HallIntervals(Domain domain, int[] scope, Side side) {
        this.domain = domain;
        this.side = side;
        order = scope.clone();
        blockStarts = new double[scope.length];
        blockEnds = new double[scope.length];
        hallStarts = new double[scope.length];
        hallEnds = new double[scope.length];
    }

    void propagate() {
        sort();
        blockCount = 0;
        hallCount = 0;
        for (int position = 0; position < order.length && !domain.isFailed(); position++) {
            int variable = order[position];
            double near = signed(domain.bound(variable, side));
            if (Math.abs(near) > LARGEST) {
                continue;
            }
            int hall = lastAtMost(hallStarts, hallCount, near);
            if (hall >= 0 && near <= hallEnds[hall]) {
                Reason reason = new Interval(hallStarts[hall], hallEnds[hall]);
                domain.tighten(variable, side, signed(hallEnds[hall] + 1), reason, 0);
            }
            int block = take(near);
            if (blockEnds[block] == far(variable)) {
                hallCount = lastAtMost(hallStarts, hallCount, blockStarts[block] - 1) + 1;
                hallStarts[hallCount] = blockStarts[block];
                hallEnds[hallCount++] = blockEnds[block];
            }
        }
    }

    /** Insertion sort, since few bounds change between calls. */
    private void sort() {
        for (int sorted = 1; sorted < order.length; sorted++) {
            int variable = order[sorted];
            int position = sorted;
            for (; position > 0 && far(order[position - 1]) > far(variable); position--) {
                order[position] = order[position - 1];
            }
            order[position] = variable;
        }
    }

    /** Takes the least free value from one up, and returns its block. */
    private int take(double from) {
        int block = lastAtMost(blockStarts, blockCount, from);
        if (block >= 0 && from <= blockEnds[block] + 1) {
            blockEnds[block]++;
        } else {
            block++;
            shift(block, block + 1);
            blockStarts[block] = from;
            blockEnds[block] = from;
        }
        if (block + 1 < blockCount && blockStarts[block + 1] == blockEnds[block] + 1) {
            blockEnds[block] = blockEnds[block + 1];
            shift(block + 2, block + 1);
        }
        return block;
    }

    /** Moves the blocks from one position on to another. */
    private void shift(int from, int to) {
        System.arraycopy(blockStarts, from, blockStarts, to, blockCount - from);
        System.arraycopy(blockEnds, from, blockEnds, to, blockCount - from);
        blockCount += to - from;
    }

    private double far(int variable) {
        return signed(domain.bound(variable, side.opposite()));
    }

    /** Has no negative zero, which a binary search would tell from zero. */
    private double signed(double value) {
        return side.sign() * value + 0.0;
    }

    private static int lastAtMost(double[] sorted, int count, double value) {
        int found = Arrays.binarySearch(sorted, 0, count, value);
        return found >= 0 ? found : -found - 2;
    }

    /** A Hall interval as the reason for a bound. It names only the shortest end of it that is enough. */
    private final class Interval implements Reason {
        private final double start;
        private final double end;

        Interval(double start, double end) {
            this.start = start;
            this.end = end;
        }

        @Override
        public void explain(int tag, Explanation explanation) {
            int[] byDepth = new int[(int) (end - start) + 1];
            for (int variable : order) {
                if (isWithin(variable, start, explanation)) {
                    byDepth[(int) Math.max(0, end - signed(explanation.bound(variable, side)))]++;
                }
            }
            double own = signed(explanation.bound(explanation.variable(), side));
            int depth = 0;
            for (int inside = byDepth[0]; depth + 1 < byDepth.length && (end - depth > own || inside <= depth); ) {
                inside += byDepth[++depth];
            }
            explanation.add(explanation.variable(), side, signed(end - depth));
            for (int variable : order) {
                if (isWithin(variable, end - depth, explanation)) {
                    explanation.add(variable, side, signed(end - depth));
                    explanation.add(variable, side.opposite(), signed(end));
                }
            }
        }

        private boolean isWithin(int variable, double from, Explanation explanation) {
            return variable != explanation.variable()
                    && from <= signed(explanation.bound(variable, side))
                    && signed(explanation.bound(variable, side.opposite())) <= end;
        }
    }
}
