package org.cinch.reduction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.cinch.effort.Account;
import org.cinch.effort.Ledger;
import org.cinch.engine.Ending;
import org.cinch.engine.Session;
import org.cinch.numerics.Tolerances;
import org.cinch.postsolve.Numbering;
import org.cinch.postsolve.PostsolveStack;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.problem.Problem;
import org.cinch.registry.Definition;
import org.jspecify.annotations.Nullable;

/** One run of presolve: it calls the presolvers by priority, from the top after every success, until none has work. */
public final class Presolve {
    /** A presolver that has used this much work per nonzero is not called again, which keeps the run near-linear. */
    private static final long WORK_PER_NONZERO = 200;

    private static final long LEAST_WORK = 1_000_000;

    /** The unit of the wait between two passes over the matrix: changes, as a share of its rows and columns. */
    private static final double SHARE_FOR_ANOTHER_PASS = 0.0005;

    private static final int LINES_BETWEEN_POLLS = 256;

    private final Problem problem;
    private final Ledger ledger;
    private final DynamicMatrix matrix;
    private final Journal journal;
    private final Reducer reducer;
    private final List<Turn> turns = new ArrayList<>();
    private final long workLimit;

    /**
     * Loads a problem.
     *
     * @param pinned columns that stay, and whose values no reduction may choose: each way to fix them keeps its optimum
     * @param debugSolution the debug solution in the problem's columns, if there is one
     */
    public Presolve(Problem problem, Session session, BitSet pinned, double @Nullable [] debugSolution) {
        this.problem = problem;
        ledger = session.ledger();
        Tolerances tolerances = session.settings().tolerances();
        matrix = new DynamicMatrix(problem, tolerances.feasibility(), ledger.meter());
        for (int column = pinned.nextSetBit(0); column >= 0; column = pinned.nextSetBit(column + 1)) {
            matrix.columns.get(column).pin();
        }
        journal = new Journal(ledger, problem.isLinearProgram(), debugSolution);
        reducer = new Reducer(matrix, journal, tolerances);
        workLimit = LEAST_WORK + WORK_PER_NONZERO * matrix.nonzeros();
        for (Definition<Function<Presolving, Presolver>> definition :
                session.catalog().presolvers.enabled(session.settings())) {
            Account account = ledger.account(definition.kind(), definition.name());
            Presolving view = new PresolverView(session, problem, matrix, journal, reducer, ledger.effortOf(account));
            ledger.enter(account);
            turns.add(new Turn(definition.factory().apply(view), account));
            ledger.leaveUncounted();
        }
    }

    /** Reduces the problem. Returns how the whole solve ends if that has become clear, and else null. */
    public @Nullable Ending run() {
        if (ledger.meter().stopReason() != null) {
            return null;
        }
        reducer.begin();
        int next = 0;
        while (next < turns.size() && journal.verdict() == null && !ledger.isStopped()) {
            long before = journal.reductions();
            turns.get(next).take();
            next = journal.reductions() > before ? 0 : next + 1;
        }
        return journal.verdict();
    }

    /** The reduced problem, and the way back. */
    public PostsolveStack result() {
        Numbering columns = new Numbering(matrix.columns, false);
        Numbering rows = new Numbering(matrix.rows, false);
        ledger.meter().charge(2L * matrix.nonzeros());
        return new PostsolveStack(
                Snapshot.of(matrix, problem, columns), journal.steps, columns, rows, journal.redefined);
    }

    /** A presolver, with how far it has got. */
    private final class Turn {
        private final Presolver presolver;
        private final Account account;
        private long work;
        private int linesSeen;
        private double shareForNextPass = SHARE_FOR_ANOTHER_PASS;
        private long reductionsForNextPass;

        Turn(Presolver presolver, Account account) {
            this.presolver = presolver;
            this.account = account;
        }

        void take() {
            if (work > workLimit || !isDue()) {
                return;
            }
            long before = ledger.work();
            ledger.enter(account);
            if (presolver instanceof Presolver.OfMatrix ofMatrix) {
                showMatrix(ofMatrix);
            } else {
                showChangedLines();
            }
            ledger.leave();
            work += ledger.work() - before;
        }

        private boolean isDue() {
            return presolver instanceof Presolver.OfMatrix
                    ? journal.reductions() >= reductionsForNextPass
                    : linesSeen < log().size();
        }

        private ChangeLog<?> log() {
            return presolver instanceof Presolver.OfRows ? matrix.changedRows : matrix.changedColumns;
        }

        /** The wait grows with every pass, and faster after one that has found nothing. */
        private void showMatrix(Presolver.OfMatrix ofMatrix) {
            long before = journal.reductions();
            ledger.meter().charge(matrix.nonzeros());
            ofMatrix.presolve();
            reducer.settle();
            shareForNextPass *= journal.reductions() > before ? 2 : 3;
            double wanted = shareForNextPass * (matrix.rows.size() + matrix.columns.size());
            reductionsForNextPass = before + Math.max(1, (long) wanted);
        }

        private void showChangedLines() {
            List<? extends DynamicLine> lines = log().since(linesSeen);
            linesSeen = log().size();
            long deadline = ledger.work() + workLimit - work;
            for (int shown = 0; shown < lines.size() && journal.verdict() == null; shown++) {
                DynamicLine line = lines.get(shown);
                if (shown % LINES_BETWEEN_POLLS == 0 && (ledger.work() > deadline || ledger.isStopped())) {
                    return;
                }
                if (!line.isRemoved()) {
                    ledger.meter().charge(line.size() + 1);
                    show(line);
                    reducer.settle();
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
