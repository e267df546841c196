package org.cinch.reduction;

import java.util.Collections;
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
        ReductionLog log,
        Reductions reductions,
        Effort effort)
        implements Presolving {
    @Override
    public List<MatrixRow> rows() {
        return Collections.unmodifiableList(matrix.rows);
    }

    @Override
    public List<MatrixColumn> columns() {
        return Collections.unmodifiableList(matrix.columns);
    }

    @Override
    public int nonzeros() {
        return matrix.nonzeros();
    }

    @Override
    public boolean keepsDuals() {
        return log.keepsDuals;
    }

    @Override
    public boolean mayDropOptima() {
        return !log.isDebugging();
    }

    @Override
    public Settings settings() {
        return session.settings();
    }

    @Override
    public Subsolver subsolver() {
        return session.subsolver();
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
