package org.cinch.mip.symmetry;

import org.cinch.plugin.Propagator;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.jspecify.annotations.Nullable;

/** Decides when to look for symmetry and when to use it. Most searches that end at their root never come to either. */
final class SymmetryPropagator implements Propagator {
    /** A root with this many bound changes per variable may end in a restart, where lopsided bounds hide symmetry. */
    private static final double RESTART_SHARE = 0.1;

    private final Search search;
    private final Domain domain;
    private boolean mayDetect;
    private @Nullable NodeReductions reductions;

    /** The number of bound changes at the current node when it was last reduced. */
    private int changesSeen;

    SymmetryPropagator(Search search) {
        this.search = search;
        domain = search.domain();
        mayDetect = search.subsolver().nesting() == 0 && !search.problem().isModifiable();
    }

    @Override
    public void propagateNode() {
        if (search.tree().current().depth() > 0) {
            reduce(true);
        }
    }

    @Override
    public void propagateLp(LpSolution solution) {
        boolean due = search.tree().current().depth() > 0 || domain.changeCount() > RESTART_SHARE * domain.size();
        if (due && solution.fractionalCount() > 0 && domain.changeCount() > changesSeen) {
            reduce(false);
        }
    }

    private void reduce(boolean maySearch) {
        if (mayDetect) {
            mayDetect = false;
            SymmetryGroup group = SymmetryGroup.detect(search.problem(), column -> false, search.effort());
            reductions = group == null ? null : new NodeReductions(group, search);
        }
        if (reductions != null) {
            reductions.reduce(maySearch);
            changesSeen = domain.changeCount();
        }
    }
}
