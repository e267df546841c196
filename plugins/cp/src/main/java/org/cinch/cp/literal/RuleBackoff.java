package org.cinch.cp.literal;

/** Runs a dear rule, which a right answer does not need, ever less often while it deduces nothing. */
public final class RuleBackoff {
    private static final int FREE_RUNS = 64;
    private static final int RUNS_PER_SKIP = 8;
    private static final int MOST_SKIPS = 50;

    /** The runs without a deduction. Each deduction halves it. */
    private int futile;

    private int skipped;

    /** Whether to run the rule now. If so, {@link #record} must follow. */
    public boolean isDue() {
        return skipped++ >= (futile - FREE_RUNS) / RUNS_PER_SKIP;
    }

    public void record(boolean hasDeduced) {
        skipped = 0;
        futile = hasDeduced ? futile / 2 : Math.min(futile + 1, FREE_RUNS + RUNS_PER_SKIP * MOST_SKIPS);
    }
}
