package org.cinch.search;

import java.util.function.Consumer;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.result.Status;

/** Runs the whole pipeline, presolve included, on another problem, within the time limit of the main solve. */
public interface Subsolver {
    /** How many solves enclose the current one: 0 in the main search. */
    int nesting();

    /**
     * Looks for solutions with an objective value below a bar. The work is charged to the caller.
     *
     * @param settings the parameters, among them the limits on nodes and work
     * @param found receives each improving solution at once
     */
    Outcome solve(Problem problem, Settings settings, double bar, Consumer<double[]> found);

    /**
     * How a solve ended.
     *
     * @param status why it ended; {@link Status#INFEASIBLE} means that no solution is below the bar
     * @param bound the proved bound
     * @param nodes the nodes processed
     */
    record Outcome(Status status, double bound, long nodes) {}
}
