package org.cinch.reduction;

import org.cinch.clique.ImplicationGraph;
import org.cinch.domain.DebugSolution;
import org.cinch.domain.TrailedDomain;
import org.cinch.engine.Session;
import org.cinch.postsolve.Numbering;
import org.cinch.problem.Problem;
import org.cinch.search.Cliques;
import org.jspecify.annotations.Nullable;

/** Copies of the matrix as it stands, with its indices, for the presolvers that use the search's data structures. */
final class MatrixCopies {
    private static final long WORK_PER_NONZERO = 4;
    private static final long WORK_PER_LINE = 8;
    private static final long WORK_PER_IMPLICATION = 12;

    /** Changes to rows leave the cliques true, and a few of them bring too few new ones to be worth a new table. */
    private static final int ROWS_PER_IGNORED_REDUCTION = 200;

    private final Session session;
    private final Problem source;
    private final DynamicMatrix matrix;
    private final ReductionLog log;

    /** Presolvers that find nothing, as most do, hand on one table. */
    private @Nullable Cliques cliques;

    private long columnChangesAtCliques;
    private long reductionsAtCliques;

    MatrixCopies(Session session, Problem source, DynamicMatrix matrix, ReductionLog log) {
        this.session = session;
        this.source = source;
        this.matrix = matrix;
        this.log = log;
    }

    Problem problem() {
        session.monitor()
                .meter()
                .charge(WORK_PER_NONZERO * matrix.nonzeros()
                        + WORK_PER_LINE * (matrix.rows.size() + matrix.columns.size())
                        + WORK_PER_IMPLICATION * matrix.implications.size());
        return ReducedProblem.of(matrix, source, Numbering.of(matrix.columns, true));
    }

    Cliques cliques() {
        long columnChanges = (long) matrix.removedColumns() + log.redefinitions() + matrix.implications.size();
        if (cliques == null
                || columnChanges != columnChangesAtCliques
                || log.reductions() - reductionsAtCliques > matrix.rows.size() / ROWS_PER_IGNORED_REDUCTION) {
            cliques = null;
            DebugSolution none = new DebugSolution(null, () -> false);
            TrailedDomain domain =
                    new TrailedDomain(problem(), session.settings().tolerances(), session.monitor(), none);
            cliques = new ImplicationGraph(domain, session.monitor().meter()).cliques();
            columnChangesAtCliques = columnChanges;
            reductionsAtCliques = log.reductions();
        }
        return cliques;
    }
}
