package org.cinch.trust;

import java.util.List;
import java.util.Set;
import org.cinch.effort.Meter;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Prover;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.relaxation.LazySolution;
import org.cinch.relaxation.LpCertifier;
import org.cinch.relaxation.LpRow;
import org.cinch.solution.ObjectiveGrid;
import org.cinch.state.Domain;

/** Trusts only a {@link Prover}: floating point guides the search, and what the prover makes of it prunes. */
final class ProvingPolicy extends TrustPolicy implements LpCertifier {
    private static final Set<Technique> UNTRUSTED = Set.of(
            Technique.REFORMULATION,
            Technique.PRESOLVE,
            Technique.NODE_PRESOLVE,
            Technique.PSEUDO_OBJECTIVE,
            Technique.NARROW_DOMAINS,
            Technique.CUT_CLEANING,
            Technique.CONFLICTS);

    private static final Set<Technique> GUIDING =
            Set.of(Technique.HEURISTICS, Technique.BRANCHING, Technique.OBSERVERS);

    /** The LP goes on this far beyond the cutoff, relatively, so that rounding errors leave a proof. */
    private static final double CUTOFF_MARGIN = 1e-7;

    private final Prover prover;
    private final Catalog own;

    ProvingPolicy(Problem problem, Settings settings, Catalog catalog, Prover prover) {
        super(problem, settings, catalog, UNTRUSTED);
        this.prover = prover;
        own = Catalog.of(List.of(prover::register));
    }

    /** With a gap, it takes no steps for granted. */
    @Override
    ObjectiveGrid newGrid() {
        return new ObjectiveGrid(problem, Double.MIN_VALUE) {
            @Override
            public double cutoff(double best) {
                return prover.cutoff();
            }
        };
    }

    @Override
    public LpCertifier certifier(List<Row> rows, Domain domain, Meter meter) {
        return this;
    }

    @Override
    public double solverCutoff(double cutoff) {
        return cutoff + CUTOFF_MARGIN * (1 + Math.abs(cutoff));
    }

    @Override
    public void certify(LazySolution solution, List<LpRow> rows, double cutoff) {
        LpStatus status = solution.status();
        if (status == LpStatus.LIMIT || status == LpStatus.FAILED) {
            return;
        }
        double bound = status == LpStatus.UNBOUNDED ? solution.objective() : prover.bound(solution.solver(), status);
        if (bound > cutoff || bound == Double.POSITIVE_INFINITY) {
            solution.reset(status == LpStatus.INFEASIBLE ? status : LpStatus.CUTOFF, bound);
        } else if (status == LpStatus.OPTIMAL) {
            solution.setBound(bound);
        } else {
            solution.reset(LpStatus.FAILED, Double.NEGATIVE_INFINITY);
        }
    }

    @Override
    boolean trusts(Technique technique, Definition<?> plugin) {
        return own.has(plugin.name()) || (GUIDING.contains(technique) && !plugin.isRigorous());
    }
}
