package org.cinch.simplex.sparse;

import java.util.Arrays;

/**
 * Finds the largest of many merits, few or all of which change between two queries. The best of each block is
 * remembered, and a block is searched again only when that may have changed. Unlike in a heap, a change costs a store.
 */
public final class Ranking {
    public static final int NONE = -1;

    private static final int LEAST_BLOCK_BITS = 5;
    private static final double STALE = -1;

    private double[] merit = new double[0];
    private double[] bestMerit = new double[0];
    private int[] bestItem = new int[0];
    private int size;
    private int blocks;

    /** A block has about the root of the number of items, so that neither it nor the list of blocks is long. */
    private int blockBits;

    /** A ranking with no room yet. */
    public Ranking() {}

    /** Gives so many items the merit zero. */
    public void reset(int items) {
        size = items;
        blockBits = Math.max(LEAST_BLOCK_BITS, (Integer.SIZE - Integer.numberOfLeadingZeros(items)) / 2);
        blocks = (items + (1 << blockBits) - 1) >> blockBits;
        if (merit.length < items) {
            merit = new double[items + items / 4];
            bestMerit = new double[(merit.length >> LEAST_BLOCK_BITS) + 1];
            bestItem = new int[bestMerit.length];
        }
        Zeros.fill(merit, 0, items);
        Arrays.fill(bestMerit, 0, blocks, 0);
    }

    /** Sets an item's merit, which is positive. */
    public void set(int item, double positive) {
        merit[item] = positive;
        int block = item >> blockBits;
        if (positive >= bestMerit[block] || item == bestItem[block]) {
            bestMerit[block] = STALE;
        }
    }

    /** Makes an item's merit zero. */
    public void drop(int item) {
        if (merit[item] != 0) {
            merit[item] = 0;
            if (item == bestItem[item >> blockBits]) {
                bestMerit[item >> blockBits] = STALE;
            }
        }
    }

    /** The merits, for the caller to change as many as it likes. The next query then searches them all. */
    public double[] editAll() {
        Arrays.fill(bestMerit, 0, blocks, STALE);
        return merit;
    }

    /** The least work of {@link #best}. */
    public int blocks() {
        return blocks;
    }

    /** The first item with the largest merit, or {@link #NONE} if all are zero. */
    public int best() {
        int best = NONE;
        double largest = 0;
        for (int block = 0; block < blocks; block++) {
            if (bestMerit[block] == STALE) {
                search(block);
            }
            if (bestMerit[block] > largest) {
                largest = bestMerit[block];
                best = bestItem[block];
            }
        }
        return best;
    }

    private void search(int block) {
        double[] merits = merit;
        double largest = 0;
        int best = NONE;
        for (int item = block << blockBits, end = Math.min(size, (block + 1) << blockBits); item < end; item++) {
            if (merits[item] > largest) {
                largest = merits[item];
                best = item;
            }
        }
        bestMerit[block] = largest;
        bestItem[block] = best;
    }
}
