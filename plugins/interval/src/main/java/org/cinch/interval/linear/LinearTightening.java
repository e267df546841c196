package org.cinch.interval.linear;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.arithmetic.LinearEnclosure;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;
import org.cinch.search.Search;

/** Minimises and maximises each variable over the linear subsystem. */
public final class LinearTightening implements Contractor {
    private final SafeLp lp;
    private final int[] variables;

    public LinearTightening(Search search, ConstraintNetwork network) {
        lp = new SafeLp(search, network.nodeCount());
        lp.load(LinearPart.of(network));
        variables = new int[network.variableCount()];
        Arrays.setAll(variables, variable -> variable);
    }

    @Override
    public boolean contract(Interval[] box) {
        return contract(box, proof -> {});
    }

    boolean contract(Interval[] box, Consumer<LinearEnclosure> proofs) {
        return lp.tightenAll(variables, box, proofs);
    }
}
