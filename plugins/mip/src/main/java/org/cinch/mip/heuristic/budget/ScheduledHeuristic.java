package org.cinch.mip.heuristic.budget;

import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/**
 * A heuristic that is dear enough to be chosen by the {@link Bandit}, whenever the {@link TotalBudget} has work left.
 * Its reward is the root of the share of the gap that it closes, and a success earns the work for further calls.
 */
public abstract class ScheduledHeuristic implements Heuristic {
    /** A success earns this multiple of its reward, in calls like itself, up to a limit. */
    private static final double CALLS_PER_REWARD = 25;

    private static final double MOST_CALLS_EARNED = 4;

    /** It is modest, since the way to a first solution says little of the way on. */
    private static final double FIRST_SOLUTION_REWARD = 0.2;

    /** The work that an arm is taken to have done before its first call, as a share of the total. */
    private static final double PRIOR_WORK = 0.03;

    /** Away from the start of a plunge, a call waits until so many starts and such a share of the total are unspent. */
    private static final double OVERDUE_STARTS = 3;

    private static final double OVERDUE_SHARE = 0.03;

    protected final Search search;
    protected final Budget budget;
    private final Bandit.Arm arm;
    private double bestBefore;
    private double boundBefore;

    protected ScheduledHeuristic(Search search, BudgetShare share) {
        this.search = search;
        budget = new Budget(search, share);
        // What is left of its record after a restart.
        double earlierWork = search.effort().ownWork() / (1.0 + search.effort().ownSolutions());
        arm = search.shared(Bandit.class, unused -> new Bandit()).add(share.total, earlierWork);
    }

    /** Whether it has what it needs. */
    protected abstract boolean applies(Timing timing);

    /** Makes one attempt, within the budget's open call. */
    protected abstract void attempt(Timing timing);

    @Override
    public final boolean isDue(Timing timing) {
        if (!budget.hasEntered() || !applies(timing)) {
            return false;
        }
        TotalBudget totalBudget = budget.totalBudget();
        boolean isPromising =
                timing != Timing.BETWEEN_CUT_ROUNDS && search.tree().plungeDepth() == 0;
        double reserve = isPromising ? 0 : OVERDUE_STARTS * totalBudget.start() + OVERDUE_SHARE * totalBudget.total();
        return arm.offer(PRIOR_WORK * totalBudget.total()) && totalBudget.unspent() > reserve;
    }

    @Override
    public final void run(Timing timing) {
        bestBefore = search.solutions().bestObjective();
        boundBefore = search.tree().bound();
        long before = search.effort().work();
        budget.open();
        attempt(timing);
        long work = search.effort().work() - before;
        double reward = reward();
        arm.record(reward, work);
        budget.totalBudget().earn(work * Math.min(MOST_CALLS_EARNED, CALLS_PER_REWARD * reward));
    }

    /** The reward of the current call so far, from 0 to 1. */
    protected double reward() {
        double best = search.solutions().bestObjective();
        if (best >= bestBefore) {
            return 0;
        }
        if (bestBefore == Double.POSITIVE_INFINITY) {
            return FIRST_SOLUTION_REWARD;
        }
        double gap = Double.isFinite(boundBefore) ? bestBefore - boundBefore : Math.abs(bestBefore) + Math.abs(best);
        return gap > bestBefore - best ? Math.sqrt((bestBefore - best) / gap) : 1;
    }
}
