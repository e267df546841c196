package org.cinch.parallel;

import java.util.List;

/** The workers of a {@link Coordinator}. Worker 0 leads: none gets a subproblem until it has done the root. */
public interface WorkerPool {
    /**
     * What each worker holds before its first round. It is asked before every round, and its length may change if the
     * workers hold nothing between rounds.
     */
    List<WorkerState> states();

    /** The most subproblems that one order of the next round should bring. */
    int portion();

    /**
     * Runs a round: gives each worker that has not ended its order, and returns a report from each. The reports may
     * answer earlier orders, so that nobody has to wait.
     */
    List<WorkReport> exchange(List<WorkOrder> orders);

    /** Called once all workers have ended. If a fault has ended one, it is thrown. */
    void conclude();
}
