package org.cinch.team;

import java.util.List;

/** The workers of a {@link Coordinator}. Worker 0 leads: no subproblem is dealt before it has finished the root. */
public interface Crew {
    /**
     * What each worker holds before its first round. It is asked before every round, and its length may change if the
     * workers hold nothing between rounds.
     */
    List<Holding> holdings();

    /** The most subproblems that one order of the next round should bring. */
    int portion();

    /**
     * Plays a round: gives each worker that has not ended its order, and returns a report from each. The reports may
     * answer earlier orders, so that nobody has to wait.
     */
    List<Report> exchange(List<Order> orders);

    /** Called once all workers have ended. If a fault has ended one, it is thrown. */
    void conclude();
}
