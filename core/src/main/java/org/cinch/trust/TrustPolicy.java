package org.cinch.trust;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cinch.effort.Meter;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Prover;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.registry.PluginKind;
import org.cinch.registry.Schedule;
import org.cinch.relaxation.LpCertifier;
import org.cinch.solution.ObjectiveGrid;
import org.cinch.state.Domain;
import org.jspecify.annotations.Nullable;

/**
 * Says what one search may run and what it may trust. The kernel asks this object, and never which mode it is in. What
 * the settings and the problem's shape rule out is the same for all; each kind of arithmetic is a subclass.
 */
public abstract class TrustPolicy {
    private final Set<Technique> allowed = EnumSet.allOf(Technique.class);
    final Problem problem;
    final Settings settings;
    private final Schedule lpSchedule;
    private @Nullable ObjectiveGrid grid;

    TrustPolicy(Problem problem, Settings settings, Catalog catalog, Set<Technique> untrusted) {
        this.problem = problem;
        this.settings = settings;
        lpSchedule = new Schedule(settings.get(Parameters.LP_FREQUENCY));
        allowed.removeAll(untrusted);
        forbidIf(!settings.get(Parameters.PRESOLVE), Technique.PRESOLVE);
        forbidIf(!settings.get(Parameters.CUTS), Technique.CUTS);
        forbidIf(!settings.get(Parameters.CONFLICTS), Technique.CONFLICTS);
        forbidIf(!settings.get(Parameters.HEURISTICS), Technique.HEURISTICS);
        forbidIf(catalog.lpSolvers.enabled(settings).isEmpty(), Technique.LP);
        // A deduction from the columns so far need not hold with those that a pricer has yet to add.
        boolean modifiable = problem.isModifiable();
        forbidIf(modifiable, Technique.NODE_PRESOLVE);
        forbidIf(!modifiable, Technique.PRICING);
        // A plain LP is solved as it is, to the end: anything else would make it degenerate, or falsify its duals.
        boolean plainLp = allows(Technique.LP) && problem.isLinearProgram();
        forbidIf(plainLp, Technique.PROPAGATION, Technique.OBJECTIVE_CUTOFF, Technique.BRANCHING);
        forbidIf(plainLp || modifiable, Technique.PROPAGATORS, Technique.RELAXATORS);
        forbidIf(plainLp || modifiable, Technique.CUTS, Technique.CONFLICTS, Technique.HEURISTICS);
    }

    /** Chooses the policy for a problem. */
    public static TrustPolicy of(Problem problem, Settings settings, Catalog catalog) {
        Prover prover = catalog.prover();
        if (prover != null) {
            return new ProvingPolicy(problem, settings, catalog, prover);
        }
        return problem.isRigorous()
                ? new RigorousPolicy(problem, settings, catalog)
                : new TolerantPolicy(problem, settings, catalog);
    }

    public final boolean allows(Technique technique) {
        return allowed.contains(technique);
    }

    /** The enabled plugins of a kind that are trusted and are for this problem, by falling priority. */
    public final <F> List<Definition<F>> admitted(PluginKind<F> kind, Technique technique) {
        List<Definition<F>> admitted = allows(technique) ? kind.enabled(settings) : new ArrayList<>();
        admitted.removeIf(plugin -> !trusts(technique, plugin) || !plugin.isFor(problem.constraints()));
        return admitted;
    }

    /** Whether a node's LP is solved even if no handler asks for it. With unknown columns, nothing else is a bound. */
    public final boolean solvesLpAt(int depth) {
        return allows(Technique.PRICING) || (allows(Technique.LP) && lpSchedule.includes(depth));
    }

    /** How much better than the incumbent a node must promise to be. */
    public final ObjectiveGrid grid() {
        if (grid == null) {
            grid = newGrid();
        }
        return grid;
    }

    /** The bound that a search has proved if it has pruned everything by an incumbent of this value. */
    public double provedBy(double incumbent) {
        return incumbent;
    }

    /** What turns the answers of the LP solver, on the given permanent rows, into proofs. */
    public LpCertifier certifier(List<Row> rows, Domain domain, Meter meter) {
        return allows(Technique.PRICING) ? new UnpricedProbes() : LpCertifier.TRUSTING;
    }

    abstract ObjectiveGrid newGrid();

    /** Whether a plugin may serve a technique that is allowed. */
    abstract boolean trusts(Technique technique, Definition<?> plugin);

    private void forbidIf(boolean condition, Technique... techniques) {
        if (condition) {
            allowed.removeAll(List.of(techniques));
        }
    }
}
