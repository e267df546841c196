package org.cinch.reduction;

import java.util.List;
import java.util.function.Consumer;
import org.cinch.engine.Kernel;
import org.cinch.engine.Session;
import org.cinch.parameter.Settings;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;
import org.cinch.presolve.Reductions;
import org.cinch.problem.Problem;
import org.cinch.search.Cliques;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.search.Subsolver;
import org.cinch.search.Workbench;

/** A run of presolve as one plugin sees it. */
record PresolverView(
        Session session,
        MatrixCopies copies,
        DynamicMatrix matrix,
        List<MatrixRow> rows,
        List<MatrixColumn> columns,
        boolean keepsDuals,
        boolean mayDropOptima,
        Settings settings,
        Subsolver subsolver,
        Reductions reductions,
        Effort effort)
        implements Presolving {
    @Override
    public int nonzeros() {
        return matrix.nonzeros();
    }

    @Override
    public Cliques findCliques() {
        return copies.cliques();
    }

    @Override
    public void withSearch(Consumer<Search> action) {
        Problem copy = copies.problem();
        try (Workbench bench = Kernel.workbench(session.auxiliary(copy, values -> {}), copy)) {
            action.accept(bench.search());
        }
    }
}
