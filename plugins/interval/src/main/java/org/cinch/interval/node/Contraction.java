package org.cinch.interval.node;

import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.contractor.Hc4;
import org.cinch.interval.linear.PlainLp;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;
import org.cinch.interval.system.DoublingBackoff;
import org.cinch.plugin.Propagator;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** Runs a contractor on the kernel's bounds at the start of a node, between two runs of HC4. */
public final class Contraction implements Propagator {
    private static final double WORTHWHILE = 0.2;

    private final Search search;
    private final ConstraintNetwork network;
    private final Hc4 hc4;
    private final Contractor contractor;
    private final DoublingBackoff backoff = new DoublingBackoff();

    public Contraction(Search search, Contractor contractor) {
        this.search = search;
        this.contractor = contractor;
        network = ConstraintNetwork.of(search);
        hc4 = new Hc4(network, search.effort());
    }

    @Override
    public void propagateNode() {
        if (backoff.isDue() && !search.effort().isStopped()) {
            Interval[] box = network.box(search);
            boolean survives = hc4.contract(box);
            Interval[] before = box.clone();
            survives = survives && contractor.contract(box);
            boolean paid = !survives || network.hasShrunk(box, before, WORTHWHILE);
            backoff.record(paid);
            store(search, box, survives && (!paid || hc4.contract(box)));
        }
    }

    /** Hands the outcome of a contraction to the kernel. An ordinary search is spared steps too small for its LP. */
    static void store(Search search, Interval[] box, boolean survives) {
        Domain domain = search.domain();
        if (!survives) {
            domain.fail(Reason.UNEXPLAINED, 0);
            return;
        }
        boolean all = search.problem().isRigorous();
        for (int variable = 0; variable < domain.size(); variable++) {
            for (Side side : Side.values()) {
                double bound = side == Side.LOWER ? box[variable].lower() : box[variable].upper();
                double step = side.sign() * (bound - domain.bound(variable, side));
                if (step > 0 && (all || (step > domain.leastStep(variable, side) && Math.abs(bound) < PlainLp.HUGE))) {
                    domain.tighten(variable, side, bound, Reason.UNEXPLAINED, 0);
                }
            }
        }
    }
}
