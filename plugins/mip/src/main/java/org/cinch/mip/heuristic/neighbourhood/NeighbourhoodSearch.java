package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.budget.ScheduledHeuristic;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.mip.heuristic.neighbourhood.FreeShare.Difficulty;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.search.Subsolver;

/**
 * Adaptive large neighbourhood search (Hendel 2022). Each neighbourhood is an arm of the heuristics' bandit, and has a
 * {@link FreeShare} of its own for sub-MIPs with cuts and for those without.
 */
public final class NeighbourhoodSearch extends ScheduledHeuristic {
    /** A sub-MIP that is too large costs all of its limit and one that is too small next to nothing. */
    private static final double FIRST_DELAYED_SHARE = 0.12;

    private static final double FIRST_SHARE = 0.35;

    /** Sub-MIPs may have sub-MIPs, but those may not. */
    private static final int DEEPEST_NESTING = 2;

    private final Neighbourhood neighbourhood;
    private final boolean mayNest;
    private final FreeShare shareWithCuts;
    private final FreeShare shareWithoutCuts;
    private boolean isRepeatable = true;

    public NeighbourhoodSearch(Search search, Neighbourhood neighbourhood) {
        super(search, neighbourhood.isDelayed() ? BudgetShare.DELAYED_SUB_MIP : BudgetShare.SUB_MIP);
        this.neighbourhood = neighbourhood;
        double first = neighbourhood.isDelayed() ? FIRST_DELAYED_SHARE : FIRST_SHARE;
        shareWithCuts = new FreeShare(first);
        shareWithoutCuts = new FreeShare(first);
        mayNest = search.subsolver().nesting() < DEEPEST_NESTING;
    }

    /** One that has been searched at its full size needs another LP solution, unless its centre drifts. */
    @Override
    public boolean isRepeatable() {
        return isRepeatable;
    }

    @Override
    protected boolean applies(Timing timing) {
        return timing != Timing.BEFORE_LP && mayNest && neighbourhood.applies();
    }

    @Override
    protected void attempt(Timing timing) {
        long before = search.effort().work();
        SubMipLimits.chargeSetup(search);
        boolean separates = CutChoice.of(search).separates(budget.remaining());
        FreeShare share = separates ? shareWithCuts : shareWithoutCuts;
        FreeShare other = separates ? shareWithoutCuts : shareWithCuts;
        SubMipBuilder subMip = new SubMipBuilder(search, budget, share.isTested() ? share : other);
        if (subMip.integerCount() == 0) {
            return;
        }
        Difficulty difficulty = neighbourhood.narrow(subMip) ? solve(subMip, separates) : Difficulty.TRIVIAL;
        if (reward() == 0 && subMip.isCentred()) {
            Centre.of(search).countFailure();
        }
        share.adapt(subMip.freeShare(), subMip.integerCount(), difficulty, reward() > 0);
        isRepeatable = subMip.isCentred() || !share.isFull();
        CutChoice.of(search).record(separates, reward(), search.effort().work() - before);
    }

    private Difficulty solve(SubMipBuilder subMip, boolean separates) {
        // Narrowing has had a call's work of its own.
        budget.open();
        long work = budget.remaining();
        long improvements = search.solutions().improvements();
        Subsolver.Outcome outcome = solve(subMip, SubMipLimits.settings(search, work, separates));
        boolean hasArrived = subMip.isSteered() && search.solutions().improvements() > improvements;
        return hasArrived ? Difficulty.SOLVED : SubMipLimits.difficulty(search, outcome, work, budget.remaining());
    }

    private Subsolver.Outcome solve(SubMipBuilder subMip, Settings settings) {
        Solutions solutions = search.solutions();
        Subsolver subsolver = search.subsolver();
        if (subMip.isSteered()) {
            Settings untilFirst = settings.with(Parameters.SOLUTION_LIMIT, 1L);
            return subsolver.solve(subMip.build(), untilFirst, Double.POSITIVE_INFINITY, this::submitAndPolish);
        }
        if (subMip.isCentred()) {
            Centre centre = Centre.of(search);
            if (centre.isDrifting()) {
                subMip.exclude(centre.values());
            }
            return subsolver.solve(subMip.build(), settings, centre.bar(), centre::offer);
        }
        return subsolver.solve(subMip.build(), settings, solutions.bestObjective(), solutions::submit);
    }

    /** Under other costs, the continuous variables have had no reason to be cheap. */
    private void submitAndPolish(double[] solution) {
        if (search.solutions().submit(solution)) {
            new Completion(search, budget).polish(solution);
        }
    }
}
