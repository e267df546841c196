package org.cinch.mip.learning;

import org.cinch.search.Effort;

/** Scales a strategy's claim on the work by how long ago it last succeeded, measured against the solve so far. */
final class RecentSuccess {
    private static final double MOST = 4;
    private static final double LEAST = 0.25;

    private final Effort effort;
    private long workAtSuccess = -1;

    RecentSuccess(Effort effort) {
        this.effort = effort;
    }

    void record() {
        workAtSuccess = effort.work();
    }

    /** It is down to 1 when the work has doubled since the success. The first use counts as one. */
    double factor() {
        if (workAtSuccess < 0) {
            record();
        }
        double recency = (workAtSuccess + 1.0) / (effort.work() + 1.0);
        return Math.max(LEAST, MOST * recency * recency);
    }
}
