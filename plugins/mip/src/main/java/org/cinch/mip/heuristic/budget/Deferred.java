package org.cinch.mip.heuristic.budget;

import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/**
 * Holds a heuristic back while the solve is short. A first sub-MIP runs much code that the JVM has not compiled yet,
 * and so takes several times as long as its work says. A solve that is about to end can't repay that.
 */
public record Deferred(Search search, Heuristic heuristic) implements Heuristic {
    /** The total budget has to exceed its start by this much work. */
    private static final double WARM_UP_WORK = 2e7;

    @Override
    public boolean isDue(Timing timing) {
        TotalBudget budget = TotalBudget.of(search);
        boolean isWarm = search.subsolver().nesting() > 0 || budget.total() >= budget.start() + WARM_UP_WORK;
        return isWarm && heuristic.isDue(timing);
    }

    @Override
    public boolean isRepeatable() {
        return heuristic.isRepeatable();
    }

    @Override
    public void run(Timing timing) {
        heuristic.run(timing);
    }
}
