package org.cinch.trust;

import java.util.Set;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.solution.ObjectiveGrid;

/** Concludes nothing from tolerances: only plugins that round outwards tighten or bound, and nodes close at a gap. */
final class RigorousPolicy extends TrustPolicy {
    private static final Set<Technique> UNTRUSTED = Set.of(
            Technique.PRESOLVE,
            Technique.NODE_PRESOLVE,
            Technique.LP,
            Technique.CUTS,
            Technique.CONFLICTS,
            Technique.PSEUDO_OBJECTIVE,
            Technique.NARROW_DOMAINS);

    RigorousPolicy(Problem problem, Settings settings, Catalog catalog) {
        super(problem, settings, catalog, UNTRUSTED);
    }

    @Override
    ObjectiveGrid newGrid() {
        return new ObjectiveGrid(problem, settings.get(Parameters.RIGOROUS_GAP));
    }

    @Override
    public double provedBy(double incumbent) {
        return grid().cutoff(incumbent);
    }

    @Override
    boolean trusts(Technique technique, Definition<?> plugin) {
        return plugin.isRigorous() || (technique != Technique.PROPAGATORS && technique != Technique.RELAXATORS);
    }
}
