package org.cinch.mip.heuristic.fixing;

import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.ranking.Ranking;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Literals;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;

/**
 * Builds a solution before any LP from the model's structure (Gamrath, Berthold, Heinz and Winkler 2019): it fixes
 * integers where they endanger the fewest rows, or first picks a member of each clique.
 */
public final class FixAndPropagate implements Heuristic {
    private static final int MOST_FAILURES = 50;

    private final Search search;
    private final Domain domain;
    private final Budget budget;
    private final Ranking order = new Ranking();

    public FixAndPropagate(Search search) {
        this.search = search;
        domain = search.domain();
        budget = new Budget(search, BudgetShare.FIXING);
    }

    @Override
    public boolean isDue(Timing timing) {
        return search.solutions().bestObjective() == Double.POSITIVE_INFINITY && budget.allowsAtPlungeStart();
    }

    @Override
    public void run(Timing timing) {
        budget.open();
        attempt(false);
        if (search.cliques().count() > 0 && !budget.isSpent() && !domain.isFailed()) {
            attempt(true);
        }
    }

    private void attempt(boolean picksFromCliques) {
        // Only the first call follows the structure strictly: a repetition would fail in the same way.
        double noise = search.effort().ownCalls() == 0 ? 0 : 1;
        double[] targets = new double[domain.size()];
        order.clear();
        for (int variable = 0; variable < domain.size(); variable++) {
            if (Variables.isDecision(search.problem(), variable) && !domain.isFixed(variable)) {
                double weight = 1 + noise * search.random().nextDouble();
                int locks = search.locks().down(variable) + search.locks().up(variable);
                if (picksFromCliques && isWorthPicking(variable)) {
                    targets[variable] = 1;
                    order.add(variable, cheapness(search.problem().cost(variable) * weight / (1 + locks)));
                } else {
                    targets[variable] = safestValue(variable);
                    order.add(variable, -1 / (1 + weight * locks));
                }
            }
        }
        try (Probe probe = search.probe()) {
            if (new Fixer(search).fixAll(probe, order, variable -> targets[variable], MOST_FAILURES)) {
                new Completion(search, budget).complete(probe);
            }
        }
    }

    /** Whether setting the variable to 1 settles a clique, and serves a row or the objective. */
    private boolean isWorthPicking(int variable) {
        return search.cliques().countWith(Literals.of(variable, true)) > 0
                && (search.locks().down(variable) > 0 || search.problem().cost(variable) < 0);
    }

    /** Falls with the cost and stays positive, which ranks the picks before all other variables. */
    private static double cheapness(double cost) {
        return cost < 0 ? 1 - cost : 1 / (1 + cost);
    }

    private double safestValue(int variable) {
        int excess = search.locks().down(variable) - search.locks().up(variable);
        boolean rises = excess == 0 ? search.problem().cost(variable) < 0 : excess > 0;
        return rises ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
}
