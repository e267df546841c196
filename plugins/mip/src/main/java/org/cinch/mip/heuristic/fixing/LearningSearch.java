package org.cinch.mip.heuristic.fixing;

import java.util.stream.IntStream;
import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/**
 * Looks for a first solution of a pure integer program by propagation and conflicts alone (after Berthold, Feydy and
 * Stuckey 2010). Where the LP is too degenerate to guide, that visits hundreds of nodes for the price of one.
 */
public final class LearningSearch implements Heuristic {
    private final Search search;
    private final Budget budget;
    private final boolean applies;

    public LearningSearch(Search search) {
        this.search = search;
        budget = new Budget(search, BudgetShare.LEARNING_SEARCH);
        applies = search.subsolver().nesting() == 0
                && search.settings().get(Parameters.LP_FREQUENCY) > 0
                && IntStream.range(0, search.domain().size()).allMatch(search.domain()::isInteger);
    }

    @Override
    public boolean isDue(Timing timing) {
        return applies && search.solutions().count() == 0 && budget.isWithinShare();
    }

    @Override
    public void run(Timing timing) {
        budget.open();
        Settings settings = search.settings()
                .with(Parameters.WORK_LIMIT, budget.remaining())
                .with(Parameters.NODE_LIMIT, Long.MAX_VALUE)
                .with(Parameters.SOLUTION_LIMIT, 1L)
                .with(Parameters.LP_FREQUENCY, -1)
                .with(Parameters.CUTS, false)
                .with(Parameters.HEURISTICS, false)
                .with(Parameters.RESTARTS, 0);
        search.subsolver()
                .solve(
                        search.copyProblem().build(),
                        settings,
                        search.solutions().bestObjective(),
                        search.solutions()::submit);
    }
}
