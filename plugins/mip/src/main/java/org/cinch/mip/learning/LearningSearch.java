package org.cinch.mip.learning;

import java.util.stream.IntStream;
import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/**
 * Looks for a first solution of a pure integer program by the learning search (after Berthold, Feydy and Stuckey 2010).
 * Where the LP is too degenerate to guide, that visits hundreds of nodes for the price of one. If it is the one to find
 * that solution, it goes on to better ones until it has twice failed.
 */
final class LearningSearch implements Heuristic {
    private static final int MOST_FAILURES = 2;

    private final Search search;
    private final Budget budget;
    private final boolean applies;
    private int failures;

    LearningSearch(Search search) {
        this.search = search;
        budget = new Budget(search, BudgetShare.LEARNING_SEARCH);
        applies = search.subsolver().nesting() == 0
                && search.settings().get(Parameters.LP_FREQUENCY) > 0
                && IntStream.range(0, search.domain().size()).allMatch(search.domain()::isInteger);
    }

    @Override
    public boolean isDue(Timing timing) {
        return applies
                && (search.solutions().count() == 0 || (search.effort().ownSolutions() > 0 && failures < MOST_FAILURES))
                && budget.isWithinShare()
                && SearchChoice.of(search).lead() != SearchChoice.Lead.LEARNING;
    }

    @Override
    public void run(Timing timing) {
        budget.open();
        long improvements = search.solutions().improvements();
        SubSearch.learning(search, budget.remaining(), search.solutions().count() == 0 ? 1 : Long.MAX_VALUE);
        failures = search.solutions().improvements() > improvements ? 0 : failures + 1;
    }
}
