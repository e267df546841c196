package org.cinch.reduction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Ending;
import org.cinch.engine.Session;
import org.cinch.numerics.Tolerances;
import org.cinch.postsolve.Numbering;
import org.cinch.postsolve.PostsolveStack;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.problem.Problem;
import org.cinch.registry.Definition;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;
import org.jspecify.annotations.Nullable;

/** One run of presolve: it calls the presolvers by priority, from the top after every success, until none has work. */
public final class Presolve {
    /** A presolver that has used this much work per nonzero is not called again, which keeps the run near-linear. */
    private static final long WORK_PER_NONZERO = 400;

    private static final long LEAST_WORK = 2_000_000;

    /** What it earns back for each row or column that it removes, of which there are only so many. */
    private static final long WORK_PER_REMOVAL = 5000;

    /** The unit of the wait between two passes over the matrix: changes, as a share of its rows and columns. */
    private static final double SHARE_FOR_ANOTHER_PASS = 0.0005;

    /** Rows and columns are objects all over the heap, so a visit takes longer than one to a flat matrix. */
    private static final long WORK_PER_ENTRY = 2;

    private static final long WORK_PER_LINE = 6;

    /** A chain of deductions takes a call for each link, and each call reads the clock. */
    private static final long WORK_PER_CALL = 100;

    private static final int LINES_BETWEEN_POLLS = 256;

    /** A matrix of so many rows and columns is worth copying once only this share of them is left. */
    private static final int LEAST_COMPACTED_LINES = 50_000;

    private static final double COMPACTED_SHARE = 0.25;

    private final Problem problem;
    private final SolveMonitor monitor;
    private final DynamicMatrix matrix;
    private final ReductionLog log;
    private final Reducer reducer;
    private final List<PresolverRun> runs = new ArrayList<>();
    private final long workLimit;

    /**
     * Loads a problem.
     *
     * @param pinned columns that stay, and whose values no reduction may choose: each way to fix them keeps its optimum
     * @param debugSolution the debug solution in the problem's columns, if there is one
     */
    public Presolve(
            Problem problem, Session session, TrustPolicy policy, BitSet pinned, double @Nullable [] debugSolution) {
        this.problem = problem;
        monitor = session.monitor();
        Tolerances tolerances = session.settings().tolerances();
        matrix = new DynamicMatrix(problem, tolerances.feasibility(), monitor.meter());
        for (int column = pinned.nextSetBit(0); column >= 0; column = pinned.nextSetBit(column + 1)) {
            matrix.columns.get(column).pin();
        }
        log = new ReductionLog(monitor, problem.isLinearProgram(), debugSolution);
        reducer = new Reducer(matrix, log, tolerances);
        workLimit = LEAST_WORK + WORK_PER_NONZERO * matrix.nonzeros();
        MatrixCopies copies = new MatrixCopies(session, problem, matrix, log);
        for (Definition<Function<Presolving, Presolver>> definition :
                policy.admitted(session.catalog().presolvers, Technique.PRESOLVE)) {
            PluginCounters counters = monitor.counters(definition.kind(), definition.name());
            Presolving view = new PresolverView(
                    session,
                    copies,
                    matrix,
                    Collections.unmodifiableList(matrix.rows),
                    Collections.unmodifiableList(matrix.columns),
                    log.keepsDuals,
                    !log.isDebugging(),
                    session.settings(),
                    session.subsolver(),
                    reducer,
                    counters);
            monitor.enter(counters);
            runs.add(new PresolverRun(definition.factory().apply(view), counters));
            monitor.leaveUncounted();
        }
    }

    /** Reduces the problem. Returns how the whole solve ends if that has become clear, and else null. */
    public @Nullable Ending run() {
        if (monitor.meter().stopReason() != null) {
            return null;
        }
        reducer.begin();
        int next = 0;
        while (next < runs.size() && log.verdict() == null && !monitor.isStopped() && !hasShrunk()) {
            long before = log.reductions();
            runs.get(next).call();
            next = log.reductions() > before ? 0 : next + 1;
        }
        return log.verdict();
    }

    /**
     * Whether most of a large matrix is gone. Each pass would still visit the removed lines, so the run ends, and
     * another should go on from its result. An LP's duals are recovered through one run only.
     */
    public boolean hasShrunk() {
        int lines = matrix.rows.size() + matrix.columns.size();
        return lines >= LEAST_COMPACTED_LINES
                && lines - matrix.removedLines() < COMPACTED_SHARE * lines
                && !log.keepsDuals;
    }

    /** The reduced problem, and the way back. */
    public PostsolveStack result() {
        Numbering columns = Numbering.of(matrix.columns, false);
        Numbering rows = Numbering.of(matrix.rows, false);
        monitor.meter().charge(2L * matrix.nonzeros());
        return new PostsolveStack(ReducedProblem.of(matrix, problem, columns), log.steps, columns, rows, log.redefined);
    }

    /** A presolver, with how far it has got. */
    private final class PresolverRun {
        private final Presolver presolver;
        private final PluginCounters counters;
        private long work;
        private int linesSeen;
        private double shareForNextPass = SHARE_FOR_ANOTHER_PASS;
        private long reductionsForNextPass;

        PresolverRun(Presolver presolver, PluginCounters counters) {
            this.presolver = presolver;
            this.counters = counters;
        }

        void call() {
            if (work > workLimit || !isDue()) {
                return;
            }
            long before = monitor.work();
            int removedBefore = matrix.removedLines();
            monitor.enter(counters);
            monitor.meter().charge(WORK_PER_CALL);
            if (presolver instanceof Presolver.OfMatrix ofMatrix) {
                showMatrix(ofMatrix);
            } else {
                showChangedLines();
            }
            monitor.leave();
            work += monitor.work() - before;
            work = Math.max(0, work - WORK_PER_REMOVAL * (matrix.removedLines() - removedBefore));
        }

        private boolean isDue() {
            return presolver instanceof Presolver.OfMatrix
                    ? log.reductions() >= reductionsForNextPass
                    : linesSeen < changes().size();
        }

        private ChangeLog<?> changes() {
            return presolver instanceof Presolver.OfRows ? matrix.changedRows : matrix.changedColumns;
        }

        /** The wait grows with every pass, and after one that has found nothing by the share of the limit it took. */
        private void showMatrix(Presolver.OfMatrix ofMatrix) {
            long before = log.reductions();
            long start = monitor.work();
            int lines = matrix.rows.size() + matrix.columns.size();
            monitor.meter().charge(WORK_PER_ENTRY * matrix.nonzeros() + lines);
            ofMatrix.presolve();
            reducer.removeFixedAndEmpty();
            shareForNextPass *= log.reductions() > before ? 2 : 3;
            if (log.reductions() == before) {
                shareForNextPass = Math.max(shareForNextPass, (double) (monitor.work() - start) / workLimit);
            }
            reductionsForNextPass = before + Math.max(1, (long) (shareForNextPass * lines));
        }

        private void showChangedLines() {
            List<? extends DynamicLine> lines = changes().since(linesSeen);
            linesSeen = changes().size();
            long deadline = monitor.work() + workLimit - work;
            for (int shown = 0; shown < lines.size() && log.verdict() == null; shown++) {
                DynamicLine line = lines.get(shown);
                if ((shown + 1) % LINES_BETWEEN_POLLS == 0 && (monitor.work() > deadline || monitor.isStopped())) {
                    return;
                }
                if (!line.isRemoved()) {
                    monitor.meter().charge(WORK_PER_ENTRY * line.size() + WORK_PER_LINE);
                    show(line);
                    reducer.removeFixedAndEmpty();
                }
            }
        }

        private void show(DynamicLine line) {
            if (presolver instanceof Presolver.OfRows ofRows) {
                ofRows.presolve((DynamicRow) line);
            } else {
                ((Presolver.OfColumns) presolver).presolve((DynamicColumn) line);
            }
        }
    }
}
