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
import org.jspecify.annotations.Nullable;

/** Trusts floating point within the tolerances, except where an LP's errors could hide a step of the objective. */
final class TolerantPolicy extends TrustPolicy {
    private final Problem problem;
    private @Nullable ObjectiveGrid grid;

    TolerantPolicy(Problem problem, Settings settings, Catalog catalog) {
        super(problem, settings, catalog, Set.of());
        this.problem = problem;
    }

    @Override
    public ObjectiveGrid grid() {
        if (grid == null) {
            grid = new ObjectiveGrid(problem, 0);
        }
        return grid;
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
