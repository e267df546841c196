package org.cinch.cut;

import org.cinch.numerics.Tolerances;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Watches the rounds of separation at the root, and tells when they have stopped paying. A round pays if the share of
 * the gap that it closes is in proportion to its share of the solve's work so far. So dear rounds have to gain more,
 * and a solve that has been long, as before a restart, goes on for smaller gains.
 */
public final class TailingOff {
    /**
     * Doubling the work has to close as much of the gap as is due to this many of the fractional variables, within
     * limits. The more there are, the larger is the tree that the cuts will save work in.
     */
    private static final double VARIABLES_CLOSED = 14;

    private static final double LEAST_RETURN = 0.04;
    private static final double MOST_RETURN = 0.5;

    /** However cheap a round is, its cuts slow the nodes. */
    private static final double LEAST_WORK_SHARE = 0.01;

    /**
     * An incumbent may be poor, so the gap counts for at most these shares of the gains or of the bound's magnitude.
     */
    private static final double SHARE_OF_GAINS = 0.5;

    private static final double SHARE_OF_BOUND = 0.1;
    private static final double SHARE_OF_BOUND_WITHOUT_INCUMBENT = 0.01;

    /** A fall in the number of fractional variables to this share of the fewest so far is progress too. */
    private static final double FRACTIONAL_SHARE = 0.8;

    /** Rounds are judged this many at a time, since the bound often moves only after several. */
    private static final int WINDOW = 3;

    private final DoubleArrayList objectives = new DoubleArrayList();
    private final LongArrayList works = new LongArrayList();

    /** After a restart the LP has the old cuts, so that the rounds take up where they had stalled. */
    private final boolean restarted;

    private boolean ended;
    private int fractional;
    private int fewestFractional;

    /** The number of rounds when the fractional variables last fell. */
    private int lastFall;

    /** Starts from the LP solution before the first round. */
    public TailingOff(double objective, int fractionalCount, long work, boolean restarted) {
        this.restarted = restarted;
        fewestFractional = fractionalCount;
        record(objective, fractionalCount, work);
    }

    /** Takes note of the LP solution after a round, and of the work so far. */
    public void record(double objective, int fractionalCount, long work) {
        fractional = fractionalCount;
        objectives.add(objective);
        works.add(work);
        if (fractionalCount < FRACTIONAL_SHARE * fewestFractional) {
            fewestFractional = fractionalCount;
            lastFall = rounds();
        }
    }

    /** Leaves work that was done between two rounds out of the cost of the rounds. */
    public void skipTo(long work) {
        long skipped = work - works.getLast();
        for (int round = 0; round < works.size(); round++) {
            works.set(round, works.get(round) + skipped);
        }
    }

    /** Takes note of a round that has found no cut. */
    public void end() {
        ended = true;
    }

    public int rounds() {
        return objectives.size() - 1;
    }

    /** Whether the last rounds have gained too little. A better cutoff may undo that. */
    public boolean hasStalled(double cutoff) {
        int start = restarted ? Math.max(0, rounds() - WINDOW) : rounds() - WINDOW;
        if (start < lastFall || rounds() == 0 || ended) {
            return ended;
        }
        double bound = objectives.getLast();
        double share = Double.isFinite(cutoff) ? SHARE_OF_BOUND : SHARE_OF_BOUND_WITHOUT_INCUMBENT;
        double plausible = Math.max(SHARE_OF_GAINS * (bound - objectives.getFirst()), share * Math.abs(bound));
        double gap = Math.min(cutoff - bound, plausible);
        double workShare =
                Math.max((rounds() - start) * LEAST_WORK_SHARE, 1 - (double) works.get(start) / works.getLast());
        double noise = Tolerances.EPSILON * Math.max(1, Math.abs(bound));
        double asked = Math.max(LEAST_RETURN, Math.min(MOST_RETURN, VARIABLES_CLOSED / fractional));
        return bound - objectives.get(start) <= asked * workShare * gap + noise;
    }
}
