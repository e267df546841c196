package org.cinch.mip.heuristic.budget;

import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.search.Effort;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;

/**
 * One heuristic's share of the work for all heuristics. That total grows with the work of the search proper, so that
 * effort follows how hard the model has proved. A heuristic runs while it is within its share, which its success
 * scales, and all heuristics together are within the total.
 */
public final class Budget {
    /** The total starts with a fixed amount and some passes over the matrix; a sub-MIP's with a part of that. */
    private static final double STARTING_WORK = 3e6;

    private static final double STARTING_PASSES = 100;
    private static final double MOST_STARTING_PASSES = 3000;
    private static final double NESTED_START = 0.2;

    private static final double SEARCH_SHARE = 0.08;

    /** A further share of the search's work up to the latest incumbent: until then there was something to be found. */
    private static final double IMPROVING_SHARE = 0.14;

    private static final double WITHOUT_INCUMBENT = 3;

    /** The factors on the share of a heuristic that never succeeds, and of one that always does. */
    private static final double LEAST_SUCCESS_FACTOR = 0.5;

    private static final double MOST_SUCCESS_FACTOR = 3;

    /** The success rate assumed before the first call. It makes the factor 1. */
    private static final double PRIOR_SUCCESS = 0.2;

    private static final long FEWEST_ITERATIONS = 100;

    private final Search search;
    private final Effort effort;
    private final BudgetShare share;
    private double startingTotal = Double.NaN;
    private double scale;
    private double bestSeen = Double.POSITIVE_INFINITY;
    private double workToIncumbent;
    private long deadline;

    public Budget(Search search, BudgetShare share) {
        this.search = search;
        this.effort = search.effort();
        this.share = share;
    }

    /** Whether the heuristic is within its own share. One that is very cheap need not wait while others overspend. */
    public boolean isWithinShare() {
        double total = total();
        return effort.ownWork() < share.total * successFactor() * total && total >= share.entry * startingTotal;
    }

    /** Whether the heuristic is within its share, and all heuristics together leave room for it. */
    public boolean allows() {
        return isWithinShare() && effort.heuristicWork() < Math.max(1, successFactor()) * total();
    }

    /** As {@link #allows()}, but only where a plunge starts: at a node that was chosen for its promise. */
    public boolean allowsAtPlungeStart() {
        return search.tree().plungeDepth() == 0 && allows();
    }

    /** Starts a call, and sets the work that it may take. */
    public void open() {
        deadline = effort.work() + (long) (share.call * total());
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

    private double total() {
        if (Double.isNaN(startingTotal)) {
            startingTotal = startingTotal();
            scale = search.settings().get(Parameters.HEURISTIC_EFFORT);
        }
        double searchWork = effort.work() - effort.heuristicWork();
        double best = search.solutions().bestObjective();
        if (best < bestSeen || best == Double.POSITIVE_INFINITY) {
            bestSeen = best;
            workToIncumbent = searchWork;
        }
        double total = scale * (startingTotal + SEARCH_SHARE * searchWork + IMPROVING_SHARE * workToIncumbent);
        return best == Double.POSITIVE_INFINITY ? WITHOUT_INCUMBENT * total : total;
    }

    private double startingTotal() {
        double size = search.problem().columnCount();
        for (Row row : search.problem().rows()) {
            size += row.size();
        }
        double total = Math.min(STARTING_WORK + STARTING_PASSES * size, MOST_STARTING_PASSES * size);
        return search.subsolver().nesting() == 0 ? total : NESTED_START * total;
    }

    private double successFactor() {
        double successes = Math.min(effort.ownSolutions(), effort.ownCalls()) + PRIOR_SUCCESS;
        return LEAST_SUCCESS_FACTOR
                + (MOST_SUCCESS_FACTOR - LEAST_SUCCESS_FACTOR) * successes / (effort.ownCalls() + 1);
    }
}
