package org.cinch.mip.heuristic.budget;

import org.cinch.lp.LpStatus;
import org.cinch.search.Effort;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * One heuristic's part of the {@link TotalBudget}. A cheap heuristic runs while it is within its share, which its
 * success scales; a {@link ScheduledHeuristic} runs when it is chosen. For both, this limits the single call.
 */
public final class Budget {
    /** The factors on the share of a heuristic that never succeeds, and of one that always does. */
    private static final double LEAST_SUCCESS_FACTOR = 0.5;

    private static final double MOST_SUCCESS_FACTOR = 3;

    /** The success rate assumed before the first call. It makes the factor 1. */
    private static final double PRIOR_SUCCESS = 0.2;

    private static final double STARTS_OF_FULL_GROWTH = 4;
    private static final int PARTS_OF_SOLVE = 8;
    private static final long FEWEST_ITERATIONS = 100;

    private final Search search;
    private final Effort effort;
    private final BudgetShare share;
    private @Nullable TotalBudget totalBudget;
    private long deadline;

    public Budget(Search search, BudgetShare share) {
        this.search = search;
        this.effort = search.effort();
        this.share = share;
    }

    /** Whether the heuristic is within its own share. One that is very cheap need not wait while others overspend. */
    public boolean isWithinShare() {
        return effort.ownWork() < share.total * successFactor() * totalBudget().granted() && hasEntered();
    }

    /** Whether the heuristic is within its share, and all heuristics together leave room for it. */
    public boolean allows() {
        return isWithinShare()
                && effort.heuristicWork()
                        < Math.max(1, successFactor()) * totalBudget().total();
    }

    /** As {@link #allows()}, but only where a plunge starts: at a node that was chosen for its promise. */
    public boolean allowsAtPlungeStart() {
        return search.tree().plungeDepth() == 0 && allows();
    }

    /** Starts a call, and sets the work that it may take. */
    public void open() {
        deadline = effort.work() + (long) callWork();
    }

    /** The work left to the current call. */
    public long remaining() {
        return Math.max(0, deadline - effort.work());
    }

    /** Whether the current call has to end, for its own limit or the solve's. */
    public boolean isSpent() {
        return remaining() == 0 || effort.isStopped();
    }

    /** The simplex iterations that the remaining work pays for, and always enough for a short solve. */
    public long iterations() {
        Relaxation relaxation = search.relaxation();
        long workPerIteration = relaxation.nodeIterations() > 0
                ? relaxation.nodeWork() / relaxation.nodeIterations()
                : search.problem().rows().size() + search.problem().columnCount();
        return FEWEST_ITERATIONS + remaining() / Math.max(1, workPerIteration);
    }

    /**
     * Solves a probe's LP within the remaining work. A pivot can cost many times what the nodes' pivots have, so a long
     * solve goes in parts, with a look at the work after each.
     */
    public LpSolution solveLp(Probe probe) {
        long part = Math.max(FEWEST_ITERATIONS, iterations() / PARTS_OF_SOLVE);
        LpSolution solution = probe.solveLp(part);
        for (int parts = 1; solution.status() == LpStatus.LIMIT && parts < 2 * PARTS_OF_SOLVE && !isSpent(); parts++) {
            solution = probe.solveLp(part);
        }
        return solution;
    }

    /** Beyond a few starts a call grows more slowly than the total, so that calls become both longer and more. */
    private double callWork() {
        double total = totalBudget().total();
        if (share == BudgetShare.LEARNING_SEARCH && search.solutions().count() == 0) {
            // It starts afresh each time, so only its longest call counts.
            return share.call * total;
        }
        return share.call
                * Math.min(
                        total,
                        Math.sqrt(total * STARTS_OF_FULL_GROWTH * totalBudget().start()));
    }

    boolean hasEntered() {
        return hasGrownBy(share.entry);
    }

    /** Whether the model has proved so hard that the total is this multiple of its start. */
    public boolean hasGrownBy(double factor) {
        return totalBudget().total() >= factor * totalBudget().start();
    }

    TotalBudget totalBudget() {
        if (totalBudget == null) {
            totalBudget = TotalBudget.of(search);
        }
        return totalBudget;
    }

    private double successFactor() {
        double successes = Math.min(effort.ownSolutions(), effort.ownCalls()) + PRIOR_SUCCESS;
        return LEAST_SUCCESS_FACTOR
                + (MOST_SUCCESS_FACTOR - LEAST_SUCCESS_FACTOR) * successes / (effort.ownCalls() + 1);
    }
}
