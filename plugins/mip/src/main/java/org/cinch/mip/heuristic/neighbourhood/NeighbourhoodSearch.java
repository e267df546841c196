package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.search.Solutions;

/**
 * The generic large neighbourhood search. The share of integers left free grows after a sub-MIP that was searched to
 * its end, and shrinks after one that reached a limit in vain.
 */
public final class NeighbourhoodSearch implements Heuristic {
    /** Until the first outcome, a neighbourhood may keep its natural size up to this share. */
    private static final double FIRST_FREE_SHARE = 0.35;

    private static final double LEAST_FREE_SHARE = 0.005;
    private static final double MOST_FREE_SHARE = 0.7;
    private static final double GROWTH = 1.5;

    /** The node limit starts here, and rises with the nodes of the enclosing search. */
    private static final long FEWEST_NODES = 300;

    private static final long MOST_NODES = 3000;
    private static final double NODE_SHARE = 0.05;

    private static final int CUT_ROUNDS = 5;

    /** Sub-MIPs may have sub-MIPs, but those may not. */
    private static final int DEEPEST_NESTING = 2;

    /** Making the plugins and loading the problem, which the kernel does not count. */
    private static final long SETUP_WORK = 100_000;

    private static final long SETUP_PASSES = 10;

    private final Search search;
    private final Neighbourhood neighbourhood;
    private final Budget budget;
    private final boolean mayNest;

    /** Cuts decide some sub-MIPs and only delay others, so the other choice is tried after each one that stalls. */
    private boolean separates;

    private double leastFreeShare;
    private double mostFreeShare = FIRST_FREE_SHARE;

    public NeighbourhoodSearch(Search search, Neighbourhood neighbourhood) {
        this.search = search;
        this.neighbourhood = neighbourhood;
        budget = new Budget(search, neighbourhood.isDelayed() ? BudgetShare.DELAYED_SUB_MIP : BudgetShare.SUB_MIP);
        mayNest = search.subsolver().nesting() < DEEPEST_NESTING;
    }

    @Override
    public boolean isDue(Timing timing) {
        return timing != Timing.BEFORE_LP && mayNest && budget.allowsAtPlungeStart() && neighbourhood.applies();
    }

    @Override
    public void run(Timing timing) {
        budget.open();
        Problem problem = search.problem();
        search.effort()
                .charge(SETUP_WORK
                        + SETUP_PASSES * (problem.matrixByColumn().entryCount() + 4L * problem.columnCount()));
        SubMipBuilder subMip = new SubMipBuilder(search, budget, leastFreeShare, mostFreeShare);
        if (subMip.integerCount() == 0) {
            return;
        }
        long improvements = search.solutions().improvements();
        boolean exhausted = !neighbourhood.narrow(subMip) || solve(subMip.build());
        boolean improved = search.solutions().improvements() > improvements;
        separates ^= !exhausted && !improved;
        double factor = exhausted ? GROWTH : 1 / GROWTH;
        // A size that has just paid is changed with more care.
        double share = subMip.freeShare() * (improved ? Math.sqrt(factor) : factor);
        share += exhausted ? 1.0 / subMip.integerCount() : 0;
        mostFreeShare = Math.max(LEAST_FREE_SHARE, Math.min(share, MOST_FREE_SHARE));
        leastFreeShare = mostFreeShare;
    }

    /** Returns whether the sub-MIP was searched to its end. */
    private boolean solve(Problem part) {
        Solutions solutions = search.solutions();
        Status status = search.subsolver()
                .solve(part, settings(), solutions.bestObjective(), solutions::submit)
                .status();
        return status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.GAP_LIMIT;
    }

    /** A sub-MIP is after solutions, so it spends little on its bound. */
    private Settings settings() {
        long nodes = FEWEST_NODES + (long) (NODE_SHARE * search.tree().nodeCount());
        // Narrowing has had a call's work of its own.
        budget.open();
        return search.settings()
                .with(Parameters.NODE_LIMIT, Math.min(nodes, MOST_NODES))
                .with(Parameters.WORK_LIMIT, budget.remaining())
                .with(Parameters.ROOT_CUT_ROUNDS, separates ? CUT_ROUNDS : 0)
                .with(Parameters.NODE_CUT_ROUNDS, 0)
                .with(Parameters.RESTARTS, 0)
                .with("reliability.observations", "0");
    }
}
