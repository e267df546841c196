package org.cinch.engine;

import java.util.List;
import org.cinch.domain.Propagation;
import org.cinch.domain.TrailedDomain;
import org.cinch.history.BranchingHistory;
import org.cinch.model.Constraint;
import org.cinch.plugin.Propagator;
import org.cinch.search.LpSolution;
import org.cinch.state.BoundChange;
import org.cinch.tree.ActivePath;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;
import org.jspecify.annotations.Nullable;

/** Domain propagation at the current node. Each method returns whether the node survives, and learns if it does not. */
record NodePropagation(
        TrustPolicy policy,
        TrailedDomain domain,
        ActivePath path,
        Propagation propagation,
        ScopeBounds localBounds,
        Learning learning,
        BranchingHistory history,
        List<ActivePlugin<? extends Propagator>> propagators) {
    /** The first propagation of a node that has just been entered, which shows what its decision implies. */
    boolean onEntry() {
        int uncounted = domain.changeCount();
        if (policy.allows(Technique.PROPAGATION) && propagation.run()) {
            int first = domain.changeCount();
            callPropagators(null);
            // Bounds without a reason, as for a whole orbit, would make the search plunge into the lower parts.
            uncounted += domain.trail().unexplainedSince(first).size();
        }
        boolean feasible = run();
        BoundChange decision = path.current().decision();
        if (decision != null) {
            history.recordTry(decision.variable(), decision.side(), domain.changeCount() - uncounted, !feasible);
        }
        return feasible;
    }

    boolean afterLp(LpSolution solution) {
        callPropagators(solution);
        return run();
    }

    /** Propagates what has been woken, and the constraints that branching has added, to a fixed point. */
    boolean run() {
        int before = -1;
        while (policy.allows(Technique.PROPAGATION) && before < domain.changeCount() && propagation.run()) {
            before = domain.changeCount();
            for (Constraint constraint : path.localConstraints()) {
                localBounds.propagate(constraint);
            }
        }
        if (domain.isFailed()) {
            learning.fromFailure(false);
        }
        return !domain.isFailed();
    }

    private void callPropagators(@Nullable LpSolution solution) {
        for (ActivePlugin<? extends Propagator> propagator : propagators) {
            if (policy.allows(Technique.PROPAGATION)
                    && propagator.runsAt(path.current().depth())
                    && !domain.isFailed()) {
                if (solution == null) {
                    propagator.enter().propagateNode();
                } else {
                    propagator.enter().propagateLp(solution);
                }
                propagator.leaveUncounted();
            }
        }
    }
}
