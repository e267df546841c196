package org.cinch.mip.linear;

import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** Propagates the whole problem with the handlers, and so with the named engine, and keeps the bounds. */
record EnginePresolver(Presolving presolving, boolean isWanted) implements Presolver.OfMatrix {
    @Override
    public void presolve() {
        if (isWanted && !presolving.keepsDuals()) {
            presolving.withSearch(this::keepBounds);
        }
    }

    private void keepBounds(Search search) {
        try (Probe probe = search.probe()) {
            if (!probe.propagate()) {
                presolving.reductions().declareInfeasible();
                return;
            }
        }
        Domain domain = search.domain();
        for (int position = 0; position < domain.changeCount(); position++) {
            int variable = domain.changedVariable(position);
            Side side = domain.changedSide(position);
            presolving.reductions().tighten(presolving.columns().get(variable), side, domain.bound(variable, side));
        }
    }
}
