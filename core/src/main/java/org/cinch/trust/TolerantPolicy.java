package org.cinch.trust;

import java.util.List;
import java.util.Set;
import org.cinch.effort.Meter;
import org.cinch.numerics.Row;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.relaxation.LpCertifier;
import org.cinch.relaxation.SafeBound;
import org.cinch.solution.ObjectiveGrid;
import org.cinch.state.Domain;

/** Trusts floating point within the tolerances, except where an LP's errors could hide a step of the objective. */
final class TolerantPolicy extends TrustPolicy {

    TolerantPolicy(Problem problem, Settings settings, Catalog catalog) {
        super(problem, settings, catalog, Set.of());
    }

    @Override
    ObjectiveGrid newGrid() {
        return new ObjectiveGrid(problem, 0);
    }

    @Override
    public LpCertifier certifier(List<Row> rows, Domain domain, Meter meter) {
        boolean doubtful = !problem.isModifiable()
                && !problem.isLinearProgram()
                && (grid().isFinerThanLp()
                        || (grid().hasSteps() && rows.stream().anyMatch(Row::hasHugeCoefficient)));
        return doubtful ? new SafeBound(problem, domain, meter) : super.certifier(rows, domain, meter);
    }

    @Override
    boolean trusts(Technique technique, Definition<?> plugin) {
        return !plugin.isRigorous();
    }
}
