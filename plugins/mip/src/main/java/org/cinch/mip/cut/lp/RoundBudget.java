package org.cinch.mip.cut.lp;

import org.cinch.search.Effort;

/** The work that one round of one separator may do. */
public final class RoundBudget {
    /** The clock is read once for this much work. */
    private static final long POLL_INTERVAL = 50_000;

    private final Effort effort;
    private long limit;
    private long nextPoll;

    public RoundBudget(Effort effort, long allowance) {
        this.effort = effort;
        this.limit = effort.work() + allowance;
    }

    /** A budget for a first phase, which leaves half of what remains for the next. */
    public RoundBudget half() {
        return new RoundBudget(effort, (limit - effort.work()) / 2);
    }

    public boolean remains() {
        long work = effort.work();
        if (work >= nextPoll) {
            nextPoll = work + POLL_INTERVAL;
            limit = effort.isStopped() ? 0 : limit;
        }
        return work < limit;
    }
}
