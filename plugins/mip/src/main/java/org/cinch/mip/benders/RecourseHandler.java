package org.cinch.mip.benders;

import java.util.Arrays;
import org.cinch.lp.LpStatus;
import org.cinch.model.Constraint;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/** Cuts off the points of a master that all other handlers accept, but that the subproblems do not. */
final class RecourseHandler implements ConstraintHandler {
    private final Search search;
    private @Nullable MasterSearch master;

    RecourseHandler(Search search) {
        this.search = search;
    }

    @Override
    public boolean adopt(Constraint constraint) {
        if (constraint instanceof Recourse) {
            master = MasterSearch.of(search);
        }
        return constraint instanceof Recourse;
    }

    @Override
    public boolean check(double[] values) {
        return master == null || master.check(values);
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        if (master == null) {
            return Enforcement.FEASIBLE;
        }
        double[] values = rounded(candidate.values());
        if (!candidate.isLpOptimum() && !hasUnboundedLp()) {
            return master.check(values) ? Enforcement.FEASIBLE : Enforcement.SOLVE_LP;
        }
        master.solveNear(values);
        boolean promising = search.problem().objective(values) + master.shortfall(values)
                <= search.solutions().cutoff();
        boolean separated = master.separate(candidate);
        if (separated && !promising) {
            return Enforcement.SEPARATED;
        }
        master.check(values);
        separated = separated || master.separate(candidate);
        Enforcement outcome = separated ? Enforcement.SEPARATED : withoutCut(master, candidate);
        master.submitRepaired();
        return outcome;
    }

    /**
     * A point may still fail the check, if a cut is violated only once its integers are rounded, or in numerical
     * trouble. The kernel then branches or leaves the node undecided, and never closes it without proof.
     */
    private static Enforcement withoutCut(MasterSearch master, Candidate candidate) {
        if (master.isCutShort()) {
            // The node has to stay open.
            candidate.addChild();
            return Enforcement.BRANCHED;
        }
        return Enforcement.FEASIBLE;
    }

    private boolean hasUnboundedLp() {
        return search.relaxation().solution().status() == LpStatus.UNBOUNDED;
    }

    private double[] rounded(double[] values) {
        double[] rounded = new double[values.length];
        Arrays.setAll(
                rounded, column -> search.domain().isInteger(column) ? Math.rint(values[column]) : values[column]);
        return rounded;
    }
}
