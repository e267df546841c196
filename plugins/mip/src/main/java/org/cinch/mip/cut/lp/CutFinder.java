package org.cinch.mip.cut.lp;

import org.cinch.plugin.Cuts;

/** The algorithm of a separator, which works on a {@link SeparationLp} that is kept up to date for it. */
@FunctionalInterface
public interface CutFinder {
    /** For a model that lacks the structure that a separator is about. */
    CutFinder NONE = (cuts, budget) -> {};

    /** Offers cuts until it has no more, or the budget is spent. */
    void find(Cuts cuts, RoundBudget budget);
}
