package org.cinch.interval.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.enclosure.Occurrences;
import org.cinch.interval.graph.GraphNode;
import org.cinch.interval.linear.PlainLp;
import org.cinch.interval.relaxation.Linearisation;
import org.cinch.interval.system.Condition;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Search;

/**
 * The lsmear of Araya and Neveu. The duals of the problem, linearised in the middle of the box, weigh the conditions,
 * and a variable's score is its smear in that Lagrangian. Where the duals say nothing, the relative smear decides.
 */
final class LagrangianSmear {
    private final ConstraintNetwork network;
    private final Smear smear;
    private final PlainLp lp;
    private final double[] costs;

    LagrangianSmear(Search search, Smear smear) {
        this.smear = smear;
        network = ConstraintNetwork.of(search);
        lp = new PlainLp(search, network.variableCount());
        costs = Linearisation.costs(search.problem(), network.variableCount());
    }

    double[] scores(Interval[] box) {
        double[] middle = network.middle(box);
        List<Occurrences> formulas = new ArrayList<>();
        List<Interval[]> gradients = new ArrayList<>();
        lp.clear();
        for (Condition condition : network.conditions()) {
            Interval[] gradient = condition.formula().gradient(box);
            Row row = Linearisation.of(condition, middle, gradient);
            if (gradient == null || row == null || !lp.add(row)) {
                return smear.relative(box);
            }
            formulas.add(condition.formula());
            gradients.add(gradient);
        }
        // The objective's variables are set free, as in the paper, so that the cutoff can't make the LP infeasible.
        Interval[] bounds = box.clone();
        for (int variable = 0; variable < costs.length; variable++) {
            if (costs[variable] != 0 && !network.isNonlinear(variable) && isOnlyCost(variable)) {
                bounds[variable] = Interval.ALL;
            }
        }
        if (lp.solve(costs, bounds) != LpStatus.OPTIMAL) {
            return smear.relative(box);
        }
        // With the bounds' multipliers, the middle slopes cancel, and each slope's distance from its middle is left.
        double[] scores = new double[costs.length];
        for (int row = 0; row < formulas.size(); row++) {
            Interval[] gradient = gradients.get(row);
            for (int position = 0; position < gradient.length; position++) {
                int variable = formulas.get(row).variable(position);
                Interval spread = gradient[position].minus(Interval.of(gradient[position].middle()));
                scores[variable] += Smear.of(spread.times(lp.multipliers()[row]), box[variable]);
            }
        }
        return Arrays.stream(scores).sum() > Tolerances.EPSILON ? scores : smear.relative(box);
    }

    private boolean isOnlyCost(int variable) {
        GraphNode objective = network.node(network.objective());
        return objective.arity() == 1 && objective.operand(0) == variable;
    }
}
