package org.cinch.mip.learning;

import java.util.Arrays;
import java.util.List;
import org.cinch.mip.decision.SearchOrder;
import org.cinch.model.Constraint;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.search.Subsolver;

/** Runs the search that does not lead on a copy of the whole problem. Its solutions and its proof count. */
final class SubSearch {
    static final Parameter<Boolean> FEASIBILITY_JUMP = Parameter.flag("feasibilityjump.enabled", true, "");

    private static final long LEAST_SPARES = 200;
    private static final long SPARES_PER_TERM = 3;

    private SubSearch() {}

    /** Runs the learning search without the LP, until it has used the work or found so many solutions. */
    static void learning(Search search, long work, long solutions) {
        solve(search, search.copyProblem(), withoutLp(search), work, solutions);
    }

    /** Runs the core-guided search, given the terms of the objective and an incumbent, and returns its bound. */
    static double cores(Search search, ObjectiveTerms terms, long work) {
        Problem.Builder copy = search.copyProblem();
        long spares = LEAST_SPARES + SPARES_PER_TERM * terms.size();
        double gap = Math.floor(Math.max(1, search.solutions().cutoff() - terms.least()));
        for (int count = 0; count < spares; count++) {
            copy.addColumn(0, gap, 0, true);
        }
        Settings settings = withoutLp(search)
                .with(Parameters.PRESOLVE, false)
                .with("coreguided.enabled", "true")
                .with("objective.enabled", "true");
        return solve(search, copy, settings, work, Long.MAX_VALUE);
    }

    /** Runs branch-and-cut, and returns its bound. */
    static double tree(Search search, Settings given, long work) {
        Settings settings = given.with(LearningPlugins.MODE, LearningPlugins.Mode.NEVER);
        // The tree has no use for a search order, which would keep presolve and heuristics from its variables.
        List<Constraint> binding = search.problem().constraints().stream()
                .filter(constraint -> !(constraint instanceof SearchOrder))
                .toList();
        return solve(search, search.copyProblem().setConstraints(binding), settings, work, Long.MAX_VALUE);
    }

    private static Settings withoutLp(Search search) {
        return search.settings()
                .with(Parameters.NODE_LIMIT, Long.MAX_VALUE)
                .with(Parameters.LP_FREQUENCY, -1)
                .with(Parameters.CUTS, false)
                .with(Parameters.HEURISTICS, false)
                .with(Parameters.RESTARTS, 0);
    }

    private static double solve(Search search, Problem.Builder copy, Settings given, long work, long mostSolutions) {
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
                .solve(
                        copy.build(),
                        settings,
                        solutions.bestObjective(),
                        values -> solutions.submit(
                                Arrays.copyOf(values, search.domain().size())));
        // A solution of the copy can fail the check against the original model, and its value then proves nothing.
        if (outcome.status() == Status.INFEASIBLE
                || (outcome.status() == Status.OPTIMAL && outcome.bound() > solutions.cutoff())) {
            // A failure that is explained by no bounds at all holds in the whole tree.
            search.domain().fail((tag, explanation) -> {}, 0);
        }
        return outcome.bound();
    }
}
