package org.cinch.interval.heuristic;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.linear.PlainLp;
import org.cinch.interval.relaxation.CornerTaylor;
import org.cinch.interval.relaxation.Linearisation;
import org.cinch.interval.system.Condition;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.DoublingBackoff;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;
import org.cinch.state.Side;

/**
 * Optimises over a polytope that lies inside the inequalities (Araya, Trombettoni, Neveu and Chabert). Equations have
 * no inside, so they are linearised, and the point is projected onto them afterwards.
 */
public final class InnerLinearisation implements Heuristic {
    private final Search search;
    private final ConstraintNetwork network;
    private final PlainLp lp;
    private final Projection projection;
    private final double[] costs;
    private final DoublingBackoff backoff = new DoublingBackoff();

    public InnerLinearisation(Search search) {
        this.search = search;
        network = ConstraintNetwork.of(search);
        lp = new PlainLp(search, network.variableCount());
        projection = new Projection(search);
        costs = Linearisation.costs(search.problem(), network.variableCount());
    }

    @Override
    public boolean isDue(Timing timing) {
        return backoff.isDue();
    }

    @Override
    public void run(Timing timing) {
        Interval[] box = network.box(search);
        double[] middle = network.middle(box);
        Side corner = search.random().nextBoolean() ? Side.LOWER : Side.UPPER;
        search.effort().charge(30L * network.size());
        lp.clear();
        for (Condition condition : network.conditions()) {
            CornerTaylor expansion = condition.isEquation() ? null : CornerTaylor.of(condition, box, corner);
            if (expansion != null) {
                lp.add(expansion.inner(Side.LOWER));
                lp.add(expansion.inner(Side.UPPER));
            } else {
                Row row =
                        Linearisation.of(condition, middle, condition.formula().gradient(box));
                if (row != null) {
                    lp.add(row);
                }
            }
        }
        backoff.record(lp.solve(costs, box) == LpStatus.OPTIMAL && projection.submit(lp.values()));
    }
}
