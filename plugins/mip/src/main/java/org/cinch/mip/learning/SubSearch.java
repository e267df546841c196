package org.cinch.mip.learning;

import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.search.Subsolver;

/** Runs the search that does not lead on a copy of the whole problem. Its solutions and its proof count. */
final class SubSearch {
    static final Parameter<Boolean> FEASIBILITY_JUMP = Parameter.flag("feasibilityjump.enabled", true, "");

    private SubSearch() {}

    /** Runs the learning search without the LP, until it has used the work or found so many solutions. */
    static void learning(Search search, long work, long solutions) {
        Settings settings = search.settings()
                .with(Parameters.NODE_LIMIT, Long.MAX_VALUE)
                .with(Parameters.LP_FREQUENCY, -1)
                .with(Parameters.CUTS, false)
                .with(Parameters.HEURISTICS, false)
                .with(Parameters.RESTARTS, 0);
        solve(search, settings, work, solutions);
    }

    /** Runs branch-and-cut, and returns its bound. Local search is left out, since it should not start afresh. */
    static double tree(Search search, long work) {
        Settings settings = search.settings()
                .with(LearningPlugins.MODE, LearningPlugins.Mode.NEVER)
                .with(FEASIBILITY_JUMP, false);
        return solve(search, settings, work, Long.MAX_VALUE);
    }

    private static double solve(Search search, Settings given, long work, long mostSolutions) {
        Solutions solutions = search.solutions();
        long workLeft = given.get(Parameters.WORK_LIMIT) - search.effort().work();
        long solutionsLeft = given.get(Parameters.SOLUTION_LIMIT) - solutions.improvements();
        if (workLeft <= 0 || solutionsLeft <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // With the same seed, each turn would begin by repeating the last.
        Settings settings = given.with(Parameters.SEED, given.get(Parameters.SEED) ^ work)
                .with(Parameters.WORK_LIMIT, Math.min(work, workLeft))
                .with(Parameters.SOLUTION_LIMIT, Math.min(mostSolutions, solutionsLeft));
        Subsolver.Outcome outcome = search.subsolver()
                .solve(search.copyProblem().build(), settings, solutions.bestObjective(), solutions::submit);
        // A solution of the copy can fail the check against the original model, and its value then proves nothing.
        if (outcome.status() == Status.INFEASIBLE
                || (outcome.status() == Status.OPTIMAL && outcome.bound() > solutions.cutoff())) {
            // A failure that is explained by no bounds at all holds in the whole tree.
            search.domain().fail((tag, explanation) -> {}, 0);
        }
        return outcome.bound();
    }
}
