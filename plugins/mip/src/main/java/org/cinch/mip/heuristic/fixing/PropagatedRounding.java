package org.cinch.mip.heuristic.fixing;

import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.ranking.Ranking;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;

/**
 * Rounds an LP solution one variable at a time, with propagation in between. The first attempt takes the nearest
 * integers; later ones draw their thresholds at random, so that they differ (Raghavan and Thompson 1987).
 */
public final class PropagatedRounding implements Heuristic {
    private static final int MOST_FAILURES = 20;

    private final Search search;
    private final Budget budget;
    private final Fixer fixer;
    private final Ranking order = new Ranking();
    private double[] targets = {};

    public PropagatedRounding(Search search) {
        this(search, new Budget(search, BudgetShare.FIXING));
    }

    /** For use within another heuristic, on its budget. */
    public PropagatedRounding(Search search, Budget budget) {
        this.search = search;
        this.budget = budget;
        fixer = new Fixer(search);
    }

    @Override
    public boolean isDue(Timing timing) {
        return budget.allowsAtPlungeStart();
    }

    @Override
    public void run(Timing timing) {
        double noise = search.effort().ownCalls() == 0 ? 0 : search.random().nextDouble();
        try (Probe probe = search.probe()) {
            round(probe, search.relaxation().solution().values(), noise);
        }
    }

    /** Fixes all integers as {@link #fix} does, with some backtracking, and submits the completed point. */
    public void round(Probe probe, double[] point, double noise) {
        if (fix(probe, point, noise, MOST_FAILURES)) {
            new Completion(search, budget).complete(probe);
        }
    }

    /**
     * Fixes all integers near a point, in new levels of the probe, and returns whether that propagates.
     *
     * @param noise from 0, for rounding to the nearest integer, to 1, for rounding up with the fraction's probability
     */
    public boolean fix(Probe probe, double[] point, double noise, int mostFailures) {
        Domain domain = search.domain();
        if (targets.length == 0) {
            targets = new double[domain.size()];
        }
        order.clear();
        for (int variable = 0; variable < domain.size(); variable++) {
            if (Variables.isDecision(search.problem(), variable) && !domain.isFixed(variable)) {
                double value = point[variable];
                boolean isIntegral = search.tolerances().isIntegral(value);
                targets[variable] =
                        isIntegral ? value : value + noise * (search.random().nextDouble() - 0.5);
                // Raising a variable decides much and lowering it little, so what the LP uses most goes first. What it
                // does not use comes last, and is then still free to repair a row.
                order.add(variable, Math.min(1, Math.abs(targets[variable] - Variables.clamp(domain, variable, 0))));
            }
        }
        search.effort().charge(domain.size());
        return fixer.fixAll(probe, order, variable -> targets[variable], mostFailures);
    }
}
