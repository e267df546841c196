package org.cinch.mip.learning;

import org.cinch.search.Search;
import org.cinch.search.Solutions;

/**
 * Assumes a much better objective than the incumbent's, which ends in a solution or in a better bound. A lone objective
 * variable is held to a step above its bound; the step doubles when it is refuted, and shrinks when that takes too
 * long. The terms of a sum are held at their cheapest, and each is let go when a conflict asks for it.
 */
final class ObjectiveProbes implements Strategy {
    private static final double WEIGHT = 0.2;
    private static final long FIRST_CONFLICTS = 100;

    /** The factor on the conflicts after a probe that has ended undecided. */
    private static final double GROWTH = 1.2;

    private final Solutions solutions;
    private final Objective objective;
    private final Run.Decider decider;
    private final RecentSuccess success;

    /** The step, as a share of the gap. */
    private double share = 0.5;

    private double conflicts = FIRST_CONFLICTS;

    ObjectiveProbes(Search search, Objective objective, Run.Decider decider) {
        solutions = search.solutions();
        this.objective = objective;
        this.decider = decider;
        success = new RecentSuccess(search.effort());
    }

    @Override
    public double weight() {
        return Double.isFinite(solutions.cutoff() - objective.least()) ? WEIGHT * success.factor() : 0;
    }

    @Override
    public Run next() {
        if (objective.loneVariable() < 0) {
            return new Run(objective.cheapestBounds(), Integer.MAX_VALUE, decider, true, (long) conflicts);
        }
        double least = objective.least();
        return new Run(
                objective.boundsFor(least + share * (solutions.cutoff() - least)), 0, decider, true, (long) conflicts);
    }

    @Override
    public void ended(Run.Report report) {
        if (report.outcome() == Run.Outcome.IMPROVED || (objective.loneVariable() >= 0 && report.refuted() > 0)) {
            share = Math.min(0.5, 2 * share);
            success.record();
        } else {
            share = Math.max(0.01, share / 4);
            conflicts *= GROWTH;
        }
    }
}
