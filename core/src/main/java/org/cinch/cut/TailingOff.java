package org.cinch.cut;

import org.cinch.numerics.Tolerances;

/** Watches the rounds of separation at a node, and tells when they have stopped paying. */
public final class TailingOff {
    /** Progress is a gain of this share of all gains before it. The share grows with each round. */
    private static final double LEAST_SHARE = 0.01;

    private static final double SHARE_PER_ROUND = 0.001;

    /** It also has to be this share of the gap to the cutoff, or of the bound's magnitude if that is less. */
    private static final double LEAST_GAP_SHARE = 0.005;

    private static final double LARGEST_GAP = 0.1;

    /** A fall in the number of fractional variables to this share of the fewest so far is progress too. */
    private static final double FRACTIONAL_SHARE = 0.8;

    private static final int MOST_STALLS = 3;

    /** After a restart the LP has the old cuts, so that the rounds take up where they had stalled. */
    private static final int MOST_STALLS_AFTER_RESTART = 1;

    private final int mostStalls;
    private final double first;
    private double reached;
    private int fewestFractional;
    private int rounds;
    private int stalls;

    /** Starts from the LP solution before the first round. */
    public TailingOff(double objective, int fractionalCount, boolean restarted) {
        mostStalls = restarted ? MOST_STALLS_AFTER_RESTART : MOST_STALLS;
        first = objective;
        reached = objective;
        fewestFractional = fractionalCount;
    }

    /** Takes note of the LP solution after a round. Gains too small to count are carried over to the next. */
    public void record(double objective, int fractionalCount, double cutoff) {
        double share = LEAST_SHARE + SHARE_PER_ROUND * rounds++;
        double gap = Double.isFinite(cutoff) ? Math.min(cutoff - reached, LARGEST_GAP * Math.abs(reached)) : 0;
        double noise = Tolerances.EPSILON * Math.max(1, Math.abs(reached));
        double least = Math.max(share * (reached - first), LEAST_GAP_SHARE * gap) + noise;
        if (objective - reached > least || fractionalCount < FRACTIONAL_SHARE * fewestFractional) {
            reached = objective;
            fewestFractional = Math.min(fewestFractional, fractionalCount);
            stalls = 0;
        } else {
            stalls++;
        }
    }

    public boolean hasStalled() {
        return stalls >= mostStalls;
    }
}
