package org.cinch.interval.node;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.contractor.Hc4;
import org.cinch.interval.relaxation.OuterLp;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.plugin.Relaxator;
import org.cinch.search.Search;

/** Bounds a node by the {@link OuterLp}, and keeps its solution for the handler and the heuristics. */
public final class OuterBound implements Relaxator {
    private final Search search;
    private final ConstraintNetwork network;
    private final Hc4 hc4;
    private final OuterLp lp;
    private final Guess guess;

    public OuterBound(Search search, boolean tightens) {
        this.search = search;
        network = ConstraintNetwork.of(search);
        hc4 = new Hc4(network, search.effort());
        lp = new OuterLp(search, network, hc4, tightens);
        guess = Guess.of(search);
    }

    @Override
    public double relax() {
        Interval[] box = network.box(search);
        if (!hc4.contract(box) || !lp.contract(box)) {
            return Double.POSITIVE_INFINITY;
        }
        Contraction.store(search, box, true);
        guess.set(lp.solution());
        return box[network.objective()].lower();
    }
}
