package org.cinch.mip.heuristic.pump;

import org.cinch.lp.LpStatus;
import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.diving.DiveCandidates;
import org.cinch.mip.heuristic.diving.LineSearchRule;
import org.cinch.mip.heuristic.diving.PseudocostRule;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.jspecify.annotations.Nullable;

/**
 * A dive that rounds softly, by a cost that pushes the variable, and so keeps the LP feasible. Only a variable that
 * keeps coming back fractional is rounded by its bound (Achterberg 2007, 9.3.1 and 9.3.2).
 */
public final class ObjectiveDive implements Heuristic {
    private final Search search;
    private final Domain domain;
    private final Style style;
    private final Budget budget;
    private final DiveCandidates candidates;

    public ObjectiveDive(Search search, Style style) {
        this.search = search;
        this.domain = search.domain();
        this.style = style;
        budget = new Budget(search, BudgetShare.PUMP);
        candidates = new DiveCandidates(
                search, style == Style.PSEUDOCOST ? new PseudocostRule(search) : new LineSearchRule(search));
    }

    @Override
    public boolean isDue(Timing timing) {
        return budget.allowsAtPlungeStart();
    }

    @Override
    public void run(Timing timing) {
        budget.open();
        double[] point = dive();
        if (point != null) {
            search.solutions().submit(point);
            new Completion(search, budget).polish(point);
        }
    }

    private double @Nullable [] dive() {
        double[] costs = ScaledCosts.withNorm(search.problem(), 1);
        int[] pushes = new int[costs.length];
        try (Probe probe = search.probe()) {
            LpSolution solution = search.relaxation().solution();
            while (solution.status() == LpStatus.OPTIMAL && solution.fractionalCount() > 0) {
                candidates.propose(solution);
                BoundChange rounding = candidates.get(0);
                int variable = rounding.variable();
                for (int other = 0; other < costs.length; other++) {
                    costs[other] *= style.fade;
                }
                if (pushes[variable]++ < style.patience
                        && Double.isFinite(
                                domain.bound(variable, rounding.side().opposite()))) {
                    costs[variable] -= rounding.side().sign() * style.push;
                } else if (!force(probe, style == Style.PSEUDOCOST ? DiveCandidates.opposite(rounding) : rounding)) {
                    return null;
                }
                if (budget.isSpent()) {
                    return null;
                }
                search.effort().charge(2L * costs.length);
                probe.setObjective(costs);
                solution = probe.solveLp(budget.iterations());
            }
            return solution.status() == LpStatus.OPTIMAL ? solution.values().clone() : null;
        }
    }

    private boolean force(Probe probe, BoundChange rounding) {
        return DiveCandidates.apply(probe, domain, rounding)
                || DiveCandidates.apply(probe, domain, DiveCandidates.opposite(rounding));
    }

    /** How variables are chosen and pushed. The true objective has the norm 1. */
    public enum Style {
        /** One overwhelming push by the pseudocost rule; a variable that resists it has to go the other way. */
        PSEUDOCOST(1, 1000, 1),
        /** Gentle pushes away from the root's solution, while all earlier costs fade. */
        ROOT_SOLUTION(0.9, 0.3, 4);

        private final double fade;
        private final double push;

        /** The pushes that a variable gets before it is forced. */
        private final int patience;

        Style(double fade, double push, int patience) {
            this.fade = fade;
            this.push = push;
            this.patience = patience;
        }
    }
}
