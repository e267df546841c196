package org.cinch.cut;

/** Lets a separator whose rounds are poor sit out 0, 1, 3, 7, 15 and then 16 rounds. */
public final class Backoff {
    private static final int LONGEST = 16;

    /** A round is poor if its chosen cuts for its work are at most this share of the average of all separators. */
    private static final double POOR_YIELD = 0.2;

    private int next;
    private int roundsToSkip;

    /** Whether the separator sits out this round. */
    public boolean skips() {
        roundsToSkip--;
        return roundsToSkip >= 0;
    }

    /** Takes note of its share of a round's chosen cuts, and of the round's work. */
    public void record(double cutShare, double workShare) {
        boolean poor = cutShare <= POOR_YIELD * workShare;
        roundsToSkip = poor ? next : 0;
        next = poor ? Math.min(2 * next + 1, LONGEST) : 0;
    }
}
