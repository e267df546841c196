package org.cinch.mip.objective;

import org.cinch.plugin.Propagator;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.search.Tree;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * Remembers for each integer the root LP in which leaving its bound cost most, and tightens the global bound from it
 * whenever the cutoff falls (Achterberg 2007, 7.7).
 */
final class RootReducedCostPropagator implements Propagator {
    private final Domain domain;
    private final Solutions solutions;
    private final Tree tree;
    private final double[] objectives;
    private final double[] values;
    private final double[] reducedCosts;
    private double appliedCutoff = Double.POSITIVE_INFINITY;

    RootReducedCostPropagator(Search search) {
        domain = search.domain();
        solutions = search.solutions();
        tree = search.tree();
        objectives = new double[domain.size()];
        values = new double[domain.size()];
        reducedCosts = new double[domain.size()];
    }

    @Override
    public void propagateLp(LpSolution solution) {
        if (tree.current().depth() == 0) {
            remember(solution);
        }
        propagateNode();
    }

    @Override
    public void propagateNode() {
        if (solutions.cutoff() >= appliedCutoff) {
            return;
        }
        appliedCutoff = solutions.cutoff();
        for (int variable = 0; variable < domain.size(); variable++) {
            double reducedCost = reducedCosts[variable];
            if (reducedCost != 0) {
                double reach =
                        values[variable] + ReducedCostPropagator.gap(appliedCutoff, objectives[variable]) / reducedCost;
                if (Math.abs(reach) < Integer.MAX_VALUE) {
                    domain.tightenGlobally(
                            variable, Side.minimizing(reducedCost).opposite(), reach);
                }
            }
        }
    }

    private void remember(LpSolution solution) {
        for (int variable = 0; variable < domain.size(); variable++) {
            double rate = Math.abs(solution.reducedCost(variable));
            boolean isStronger = reducedCosts[variable] == 0
                    || solution.objective() + rate > objectives[variable] + Math.abs(reducedCosts[variable]);
            if (domain.isInteger(variable) && rate > ReducedCostPropagator.LEAST_REDUCED_COST && isStronger) {
                objectives[variable] = solution.objective();
                values[variable] = solution.values()[variable];
                reducedCosts[variable] = solution.reducedCost(variable);
            }
        }
    }
}
