package org.cinch.mip.heuristic.fixing;

import org.cinch.lp.LpStatus;
import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** Turns values for the integers into a solution, with the best values that the LP finds for the other variables. */
public final class Completion {
    private final Search search;
    private final Domain domain;
    private final Budget budget;

    public Completion(Search search, Budget budget) {
        this.search = search;
        this.domain = search.domain();
        this.budget = budget;
    }

    /** Looks for better continuous values to go with the integers of a solution, if it has any. */
    public void polish(double[] solution) {
        for (int variable = 0; variable < domain.size() && search.relaxation().isAvailable(); variable++) {
            if (!Variables.isDecision(search.problem(), variable) && !domain.isFixed(variable)) {
                complete(solution);
                return;
            }
        }
    }

    /** Completes the integers of a point, if they lie in the current node. Returns whether it beat the incumbent. */
    public boolean complete(double[] point) {
        search.effort().charge(domain.size());
        for (int variable = 0; variable < domain.size(); variable++) {
            double value = Math.rint(point[variable]);
            if (Variables.isDecision(search.problem(), variable) && Variables.clamp(domain, variable, value) != value) {
                return false;
            }
        }
        try (Probe probe = search.probe()) {
            probe.push();
            for (int variable = 0; variable < domain.size(); variable++) {
                if (Variables.isDecision(search.problem(), variable)) {
                    domain.decide(variable, Side.LOWER, Math.rint(point[variable]));
                    domain.decide(variable, Side.UPPER, Math.rint(point[variable]));
                }
            }
            return probe.propagate() && complete(probe);
        }
    }

    /** Completes a probe in which the integers are fixed. Returns whether it beat the incumbent. */
    public boolean complete(Probe probe) {
        double[] point = new double[domain.size()];
        boolean isSettled = true;
        for (int variable = 0; variable < point.length; variable++) {
            double cheapest =
                    domain.bound(variable, Side.minimizing(search.problem().cost(variable)));
            point[variable] = Double.isFinite(cheapest) ? cheapest : Variables.clamp(domain, variable, 0);
            isSettled &= domain.isFixed(variable);
        }
        search.effort().charge(point.length);
        if (isSettled || !search.relaxation().isAvailable()) {
            return search.solutions().submit(point);
        }
        // The fixings are paid for, so the LP that gives them their worth gets a call's work of its own.
        budget.open();
        // A first solution is worth more: an LP with no basis to start from takes about a pivot for each row.
        boolean isFirst = search.solutions().bestObjective() == Double.POSITIVE_INFINITY;
        int fewest = isFirst ? search.problem().rows().size() : 0;
        LpSolution solution = probe.solveLp(Math.max(fewest, budget.iterations()));
        return solution.status() == LpStatus.OPTIMAL && search.solutions().submit(solution.values());
    }
}
