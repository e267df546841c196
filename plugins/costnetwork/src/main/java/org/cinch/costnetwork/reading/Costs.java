package org.cinch.costnetwork.reading;

import org.cinch.costnetwork.ascent.CostRange;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;

/** Turns a file's unsigned 64-bit costs into doubles, and keeps track of whether a solve can still tell them apart. */
public final class Costs {
    /** Up to this total, the search takes every improvement by one unit. */
    private static final double EXACT_TOTAL = 1e13;

    /** Beyond that total, a cost below this share of the largest could be lost altogether. */
    private static final double WIDEST_RANGE = 1e9;

    private final CostRange range = new CostRange();
    private long lineOfLargest;

    public Costs() {}

    /** The greatest double that is not above an unsigned number. */
    public static double floor(long unsigned) {
        int excess = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(unsigned) - 53);
        return (double) (unsigned >>> excess) * (1 << excess);
    }

    /** A finite cost, rounded down so that a bound on the rounded costs holds for the true ones. */
    public double accept(long unsigned, long line) {
        double cost = floor(unsigned);
        if (cost >= range.largest()) {
            lineOfLargest = line;
        }
        range.include(cost);
        return cost;
    }

    /** Refuses costs with which a solve could be far off, and warns of those with which it could be slightly off. */
    public void checkSolvable(TextSource source, double total) throws InputException {
        if (total <= EXACT_TOTAL) {
            return;
        }
        if (range.largest() > WIDEST_RANGE * range.smallest()) {
            throw source.error(
                    lineOfLargest,
                    "the costs total more than 1e13 and this one is over 1e9 times the smallest, which a solve in"
                            + " double precision can't honour; 'cinch bound' takes such costs");
        }
        source.warn(lineOfLargest, "the costs total more than 1e13, so optimality holds to a relative 1e-9 only");
    }
}
