package org.cinch.mip.benders;

import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Cuts off fractional points of a master before anybody branches, while that could close much of the node's gap. It
 * enforces, and adopts nothing, because the kernel's selection of cuts would take those of similar scenarios for
 * parallel.
 */
final class FractionalRounds implements ConstraintHandler {
    /** The share of the gap that a round's cuts must be worth. */
    private static final double ROOT_SHARE = 0.01;

    private static final double NODE_SHARE = 0.2;
    private static final int ROOT_ROUNDS = 50;

    /** Below the root a node gets one round at most, and those take about this share of all work. */
    private static final double WORK_SHARE = 0.15;

    private final Search search;
    private final @Nullable MasterSearch master;
    private long node = -1;
    private int rounds;

    FractionalRounds(Search search) {
        this.search = search;
        master = search.problem().constraints().isEmpty() ? null : MasterSearch.of(search);
    }

    @Override
    public boolean check(double[] values) {
        return true;
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        if (master == null) {
            return Enforcement.FEASIBLE;
        }
        master.submitRepaired();
        if (!candidate.isLpOptimum() || search.relaxation().solution().fractionalCount() == 0) {
            return Enforcement.FEASIBLE;
        }
        double bound = search.relaxation().solution().objective();
        if (bound > search.solutions().cutoff()) {
            return Enforcement.CUTOFF;
        }
        rounds = node == search.tree().nodeCount() ? rounds + 1 : 0;
        node = search.tree().nodeCount();
        boolean isRoot = search.tree().current().depth() == 0;
        if (isRoot
                ? rounds >= ROOT_ROUNDS
                : rounds > 0
                        || search.effort().ownWork()
                                > WORK_SHARE * search.effort().work()) {
            return Enforcement.FEASIBLE;
        }
        master.solveNear(candidate.values());
        double gap = Math.min(search.solutions().cutoff() - bound, Math.abs(bound));
        if (master.shortfall(candidate.values()) > (isRoot ? ROOT_SHARE : NODE_SHARE) * gap) {
            master.separate(candidate);
        }
        // The kernel knows whether it has taken a row.
        return Enforcement.FEASIBLE;
    }
}
