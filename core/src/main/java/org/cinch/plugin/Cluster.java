package org.cinch.plugin;

import java.util.List;
import java.util.concurrent.Future;

/**
 * Computers that search subproblems. A task and its result are bytes that only the solver reads. The result follows
 * from the task alone, so a task that is lost can simply be run again.
 */
public interface Cluster {
    /** How many tasks can run at once. It is asked again before each round. */
    int slots();

    /**
     * Starts a round, in which {@code Solver.solveTask} is called for each task, with the same model and plugins as
     * here.
     *
     * @return the results, in the order of the tasks; it is cancelled if the solve has to stop
     */
    Future<List<byte[]>> start(List<byte[]> tasks);
}
