package org.cinch.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cinch.effort.Account;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.registry.Definition;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.LpRow;
import org.cinch.search.LpSolution;
import org.cinch.search.Relaxation;
import org.cinch.solution.ObjectiveGrid;
import org.jspecify.annotations.Nullable;

/** The LP of one search, which is built only when something first needs it. */
public final class LazyRelaxation implements Relaxation {
    private final SearchState state;
    private final List<Row> permanentRows;
    private final @Nullable Definition<Supplier<LpSolver>> solver;
    private @Nullable LpRelaxation lp;

    LazyRelaxation(SearchState state) {
        this.state = state;
        permanentRows = new ArrayList<>(state.problem.rows());
        List<Definition<Supplier<LpSolver>>> solvers =
                state.session.catalog().lpSolvers.enabled(state.session.settings());
        solver = solvers.isEmpty() ? null : solvers.get(0);
    }

    LpRelaxation lp() {
        if (lp == null) {
            if (solver == null || state.isLoading()) {
                throw new IllegalStateException(
                        solver == null ? "there is no LP solver" : "there is no LP while loading");
            }
            Account account = state.ledger.account(solver.kind(), solver.name());
            lp = new LpRelaxation(
                    state.problem,
                    permanentRows,
                    state.domain,
                    solver.factory().get(),
                    state.tolerances,
                    state.ledger,
                    account);
            if (needsCertifiedBounds()) {
                lp.certifyBounds();
            }
            lp.addRows(state.path.localRows());
            inheritCuts(state.start.cuts());
        }
        return lp;
    }

    private boolean needsCertifiedBounds() {
        ObjectiveGrid grid = state.solutions.grid();
        return !state.problem.isModifiable()
                && !state.problem.isLinearProgram()
                && (grid.isFinerThanLp()
                        || (grid.hasSteps() && permanentRows.stream().anyMatch(Row::hasHugeCoefficient)));
    }

    @Nullable
    LpRelaxation lpIfBuilt() {
        return lp;
    }

    /** Adds a row that stays for good, unchecked, and returns its place in the LP. */
    int addPermanent(Row row) {
        permanentRows.add(row);
        return permanentRows.size() - 1;
    }

    /** Pools cuts that another search of the same problem has found, and puts them into the LP. */
    void inheritCuts(List<Row> rows) {
        List<LpRow> inherited = new ArrayList<>();
        for (Row cut : rows) {
            LpRow row = state.cuts.inherit(cut);
            if (row != null) {
                inherited.add(row);
            }
        }
        lp().addRows(inherited);
    }

    /** The globally valid cuts in the LP. */
    public List<Row> globalCuts() {
        List<Row> global = new ArrayList<>();
        for (LpRow cut : lp == null ? List.<LpRow>of() : lp.cuts()) {
            if (cut.depth() == LpRow.GLOBAL) {
                global.add(cut.row());
            }
        }
        return global;
    }

    /** The duals of the problem's rows, if the last LP was solved to optimality. */
    public double @Nullable [] duals() {
        if (lp == null || lp.solution().status() != LpStatus.OPTIMAL) {
            return null;
        }
        double[] duals = new double[state.problem.rows().size()];
        Arrays.setAll(duals, lp.solution()::dual);
        return duals;
    }

    @Override
    public boolean isAvailable() {
        return solver != null && !state.rigorous;
    }

    @Override
    public void add(Row row) {
        state.requireStage(SearchState.Stage.LOADING, "add a permanent row");
        state.witness.checkRow(row);
        permanentRows.add(row);
    }

    @Override
    public int rowCount() {
        return lp().rows().size();
    }

    @Override
    public Row row(int index) {
        return lp().rows().get(index).row();
    }

    @Override
    public boolean isLocal(int index) {
        return lp().rows().get(index).depth() != LpRow.GLOBAL;
    }

    @Override
    public LpSolution solution() {
        return lp().solution();
    }

    @Override
    public double rootValue(int variable) {
        return lp == null ? Double.NaN : lp.rootValue(variable);
    }

    @Override
    public long nodeWork() {
        return lp == null ? 0 : lp.nodeWork();
    }

    @Override
    public long nodeIterations() {
        return lp == null ? 0 : lp.nodeIterations();
    }

    @Override
    public BasisStatus columnStatus(int variable) {
        return lp().solver().columnStatus(variable);
    }

    @Override
    public BasisStatus rowStatus(int index) {
        return lp().solver().rowStatus(index);
    }

    @Override
    public int basicVariable(int position) {
        return lp().solver().basicVariable(position);
    }

    @Override
    public void tableauMultipliers(int position, SparseVector multipliers) {
        lp().solver().tableauMultipliers(position, multipliers);
        state.ledger.meter().charge(10L * multipliers.size());
    }

    @Override
    public Optional<LpSolver> newSolver() {
        return solver == null ? Optional.empty() : Optional.of(solver.factory().get());
    }
}
