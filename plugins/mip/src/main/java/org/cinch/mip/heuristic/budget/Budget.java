package org.cinch.mip.heuristic.budget;

import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.search.Effort;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;

/**
 * One heuristic's claim on a pot of work. The pot grows with the work of the search proper, so that effort follows how
 * hard the model has proved. A heuristic runs while it is within its share, which its success scales, and all
 * heuristics together are within the pot.
 */
public final class Budget {
    /** The pot starts with a fixed amount and some passes over the matrix; a sub-MIP's with a part of that. */
    private static final double STARTING_WORK = 3e6;

    private static final double STARTING_PASSES = 100;
    private static final double MOST_STARTING_PASSES = 3000;
    private static final double NESTED_START = 0.2;

    private static final double SEARCH_SHARE = 0.08;

    /** A further share of the search's work up to the latest incumbent: until then there was something to be found. */
    private static final double FRUITFUL_SHARE = 0.14;

    private static final double WITHOUT_INCUMBENT = 3;

    /** The factors on the share of a heuristic that never succeeds, and of one that always does. */
    private static final double LEAST_MERIT = 0.5;

    private static final double MOST_MERIT = 3;

    /** The success rate assumed before the first call. It makes the merit 1. */
    private static final double PRIOR_SUCCESS = 0.2;

    private static final long FEWEST_ITERATIONS = 100;

    private final Search search;
    private final Effort effort;
    private final Allowance allowance;
    private double startingPot = Double.NaN;
    private double scale;
    private double bestSeen = Double.POSITIVE_INFINITY;
    private double fruitfulWork;
    private long deadline;

    public Budget(Search search, Allowance allowance) {
        this.search = search;
        this.effort = search.effort();
        this.allowance = allowance;
    }

    /** Whether the heuristic is within its own share. One that is very cheap need not wait for the debts of others. */
    public boolean hasOwnCredit() {
        double pot = pot();
        return effort.ownWork() < allowance.share * merit() * pot && pot >= allowance.entry * startingPot;
    }

    /** Whether the heuristic is within its share, and all heuristics together leave room for it. */
    public boolean hasCredit() {
        return hasOwnCredit() && effort.heuristicWork() < Math.max(1, merit()) * pot();
    }

    /** As {@link #hasCredit()}, but only where a plunge starts: at a node that was chosen for its promise. */
    public boolean hasCreditAtFreshNode() {
        return search.tree().plungeDepth() == 0 && hasCredit();
    }

    /** Starts a call, and sets the work that it may take. */
    public void open() {
        deadline = effort.work() + (long) (allowance.call * pot());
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

    private double pot() {
        if (Double.isNaN(startingPot)) {
            startingPot = startingPot();
            scale = search.settings().get(Parameters.HEURISTIC_EFFORT);
        }
        double searchWork = effort.work() - effort.heuristicWork();
        double best = search.solutions().bestObjective();
        if (best < bestSeen || best == Double.POSITIVE_INFINITY) {
            bestSeen = best;
            fruitfulWork = searchWork;
        }
        double pot = scale * (startingPot + SEARCH_SHARE * searchWork + FRUITFUL_SHARE * fruitfulWork);
        return best == Double.POSITIVE_INFINITY ? WITHOUT_INCUMBENT * pot : pot;
    }

    private double startingPot() {
        double size = search.problem().columnCount();
        for (Row row : search.problem().rows()) {
            size += row.size();
        }
        double pot = Math.min(STARTING_WORK + STARTING_PASSES * size, MOST_STARTING_PASSES * size);
        return search.subsolver().nesting() == 0 ? pot : NESTED_START * pot;
    }

    private double merit() {
        double successes = Math.min(effort.ownSolutions(), effort.ownCalls()) + PRIOR_SUCCESS;
        return LEAST_MERIT + (MOST_MERIT - LEAST_MERIT) * successes / (effort.ownCalls() + 1);
    }
}
