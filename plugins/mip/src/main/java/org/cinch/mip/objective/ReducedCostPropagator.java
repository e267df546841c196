package org.cinch.mip.objective;

import org.cinch.mip.row.Steps;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Propagator;
import org.cinch.search.Effort;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** A nonbasic variable can leave its bound only until its reduced cost has used up the gap (Achterberg 2007, 8.8). */
final class ReducedCostPropagator implements Propagator {
    /** Smaller reduced costs may be no more than the LP solver's tolerance. */
    static final double LEAST_REDUCED_COST = 1e-6;

    private final Domain domain;
    private final Solutions solutions;
    private final Effort effort;

    ReducedCostPropagator(Search search) {
        domain = search.domain();
        solutions = search.solutions();
        effort = search.effort();
    }

    /** The room between an LP's objective value and the cutoff, with a margin for the LP's own errors. */
    static double gap(double cutoff, double objective) {
        return Math.max(0, cutoff - objective) + Tolerances.EPSILON * Math.max(1, Math.abs(objective));
    }

    @Override
    public void propagateLp(LpSolution solution) {
        double gap = gap(solutions.cutoff(), solution.objective());
        if (Double.isInfinite(gap)) {
            return;
        }
        effort.charge(domain.size());
        for (int variable = 0; variable < domain.size(); variable++) {
            double reducedCost = solution.reducedCost(variable);
            double rate = Math.abs(reducedCost);
            if (rate > LEAST_REDUCED_COST && rate * (domain.upper(variable) - domain.lower(variable)) > gap) {
                double reach = solution.values()[variable] + gap / reducedCost;
                Steps.WORTHWHILE.tighten(
                        domain, variable, Side.minimizing(reducedCost).opposite(), reach, Reason.UNEXPLAINED, 0);
            }
        }
    }
}
