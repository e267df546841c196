package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * The positions whose basic variables violate a bound, ranked by dual steepest edge. The best of each block of
 * positions is remembered, and a block is searched again only when its best may have changed.
 */
final class InfeasibleRows {
    static final int NONE = -1;

    private static final int LEAST_BLOCK_BITS = 5;
    private static final double STALE = -1;

    private final ScaledLp lp;
    private final Basis basis;
    private final Vertex vertex;
    private final Effort effort;

    /** The squared violation per weight, and zero within the tolerance. */
    private double[] merit = new double[0];

    private int[] everyPosition = new int[0];
    private double[] bestMerit = new double[0];
    private int[] bestPosition = new int[0];
    private int blocks;

    /** A block has about the root of the number of rows, so that neither it nor the list of blocks is long. */
    private int blockBits;

    InfeasibleRows(ScaledLp lp, Basis basis, Vertex vertex, Effort effort) {
        this.lp = lp;
        this.basis = basis;
        this.vertex = vertex;
        this.effort = effort;
    }

    void rebuild() {
        blockBits = Math.max(LEAST_BLOCK_BITS, (Integer.SIZE - Integer.numberOfLeadingZeros(lp.rows)) / 2);
        blocks = (lp.rows + (1 << blockBits) - 1) >> blockBits;
        if (merit.length < lp.rows) {
            merit = new double[lp.rows + lp.rows / 4];
            bestMerit = new double[(merit.length >> LEAST_BLOCK_BITS) + 1];
            bestPosition = new int[bestMerit.length];
            everyPosition = new int[merit.length];
            Arrays.setAll(everyPosition, position -> position);
        }
        Arrays.fill(bestMerit, 0, blocks, STALE);
        update(everyPosition, 0, lp.rows);
    }

    /** Looks again at the positions where a vector is not zero. */
    void update(IndexedVector changed) {
        update(changed.index, 0, changed.size);
    }

    void update(int position) {
        update(everyPosition, position, position + 1);
    }

    private void update(int[] positions, int from, int to) {
        int[] basic = basis.basic;
        double[] weight = basis.weight;
        double[] value = vertex.value;
        double[] lower = vertex.lower;
        double[] upper = vertex.upper;
        double[] tolerance = vertex.primalTolerance;
        double[] merits = merit;
        double[] best = bestMerit;
        for (int entry = from; entry < to; entry++) {
            int position = positions[entry];
            int variable = basic[position];
            double below = lower[variable] - value[variable];
            double above = value[variable] - upper[variable];
            double updated;
            if (below > tolerance[variable]) {
                updated = below * below / weight[variable];
            } else if (above > tolerance[variable]) {
                updated = above * above / weight[variable];
            } else if (merits[position] == 0) {
                continue;
            } else {
                updated = 0;
            }
            merits[position] = updated;
            int block = position >> blockBits;
            if (updated >= best[block] || position == bestPosition[block]) {
                best[block] = STALE;
            }
        }
        effort.spend(to - from);
    }

    /** Ignores a position until it is next updated. */
    void setAside(int position) {
        merit[position] = 0;
        bestMerit[position >> blockBits] = STALE;
    }

    /** The position with the largest merit, or {@link #NONE}. */
    int best() {
        int best = NONE;
        double largest = 0;
        for (int block = 0; block < blocks; block++) {
            if (bestMerit[block] == STALE) {
                search(block);
            }
            if (bestMerit[block] > largest) {
                largest = bestMerit[block];
                best = bestPosition[block];
            }
        }
        effort.spend(blocks);
        return best;
    }

    private void search(int block) {
        double[] merits = merit;
        double largest = 0;
        int best = NONE;
        int end = Math.min(lp.rows, (block + 1) << blockBits);
        for (int position = block << blockBits; position < end; position++) {
            if (merits[position] > largest) {
                largest = merits[position];
                best = position;
            }
        }
        bestMerit[block] = largest;
        bestPosition[block] = best;
    }
}
