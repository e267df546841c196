package org.cinch.exact.search;

import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Multipliers;
import org.cinch.exact.proof.Objective;
import org.cinch.exact.proof.SafeSum;
import org.cinch.exact.proof.Scope;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Prover;
import org.cinch.plugin.Split;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/** Turns the LP's duals into proved bounds, and its reduced costs into bounds on the integers. */
public final class SafeBounds implements Propagator {
    private final Search search;
    private final CurrentNode node;
    private final ProvedRows rows;
    private final Objective objective;
    private final Incumbent incumbent;
    private final LevelSet levelSet;
    private final Deductions deductions;
    private final SafeSum sum;
    private final double dualFactor;
    private double[] duals = {};

    /** The last bound from the node's own LP. */
    private ProvedBound latest = ProvedBound.none();

    /** What the sum holds, and the least value of the objective's terms that it has shown. */
    private @Nullable ProvedBound summed;

    private double least;

    public SafeBounds(
            Search search,
            CurrentNode node,
            ProvedRows rows,
            Objective objective,
            Incumbent incumbent,
            LevelSet levelSet) {
        this.search = search;
        this.node = node;
        this.rows = rows;
        this.objective = objective;
        this.incumbent = incumbent;
        this.levelSet = levelSet;
        deductions = new Deductions(search.domain(), node);
        sum = new SafeSum(search.domain().size());
        dualFactor = 1 / objective.unit().doubleValue();
    }

    /** See {@link Prover#bound}. */
    public double bound(LpSolver lp, LpStatus status) {
        boolean infeasible = status == LpStatus.INFEASIBLE;
        duals = duals.length < lp.rowCount() ? new double[2 * lp.rowCount()] : duals;
        if (infeasible) {
            lp.farkasRay(duals);
        } else {
            lp.duals(duals);
        }
        Multipliers multipliers = rows.sum(search.relaxation(), duals, lp.rowCount(), infeasible ? 1 : dualFactor);
        levelSet.boundByRows();
        ProvedBound bound = evaluate(multipliers, infeasible);
        if (least == Double.NEGATIVE_INFINITY && levelSet.boundByLp()) {
            bound = evaluate(multipliers, infeasible);
        }
        if (!infeasible && !node.isProbing()) {
            latest = bound;
        }
        node.credit(bound);
        return bound.value();
    }

    /** Fixes by reduced costs. Any multipliers are valid at any node, so those of an earlier solve do no harm. */
    @Override
    public void propagateLp(LpSolution solution) {
        Inequality cutoff = incumbent.cutoff();
        if (cutoff == null) {
            return;
        }
        if (!latest.equals(summed) || !latest.scope().equals(node.scope())) {
            latest = evaluate(latest.multipliers(), false);
        }
        double slack = Math.nextUp(cutoff.side().doubleAbove() - least);
        if (incumbent.excludes(latest.value())) {
            node.refute(latest);
        } else if (slack >= 0 && Double.isFinite(slack)) {
            deductions.apply(sum, slack, latest.refutation(incumbent));
            search.effort().charge(sum.size());
        }
    }

    /** It narrows nothing, but this is where a plugin hears of a split. */
    @Override
    public boolean narrow(Split split) {
        node.split(split);
        return false;
    }

    private ProvedBound evaluate(Multipliers multipliers, boolean infeasible) {
        Scope scope = node.scope();
        sum.set(multipliers);
        if (!infeasible) {
            sum.add(objective.terms(), 1);
        }
        least = sum.least(node.view(scope));
        search.effort().charge(sum.work());
        double value = Double.NEGATIVE_INFINITY;
        if (infeasible && least > 0) {
            value = Double.POSITIVE_INFINITY;
        } else if (!infeasible && least > Double.NEGATIVE_INFINITY) {
            value = objective.inSearchBelow(least);
        }
        ProvedBound bound = new ProvedBound(value, multipliers, scope);
        summed = bound;
        return bound;
    }
}
