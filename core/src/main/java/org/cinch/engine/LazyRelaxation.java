package org.cinch.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cinch.cut.SeparationStorage;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.LpStarter;
import org.cinch.registry.Definition;
import org.cinch.relaxation.ColdStart;
import org.cinch.relaxation.LpCertifier;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.LpRow;
import org.cinch.search.LpSolution;
import org.cinch.search.Relaxation;
import org.cinch.tree.ActivePath;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;
import org.jspecify.annotations.Nullable;

/** The LP of one search, which is built only when something first needs it, and which a node may go without. */
public final class LazyRelaxation implements Relaxation, NodeLp {
    private final Session session;
    private final List<Row> cutsBeforeRestart;
    private final TrustPolicy policy;
    private final Stage stage;
    private final TrailedDomain domain;
    private final ActivePath path;
    private final SeparationStorage cuts;
    private final List<Row> permanentRows;
    private @Nullable LpRelaxation lp;

    // What has become of the LP at the current node.
    private boolean inUse;
    private boolean failed;
    private boolean solvedAccurately;

    LazyRelaxation(
            Session session,
            Start start,
            TrustPolicy policy,
            Stage stage,
            TrailedDomain domain,
            ActivePath path,
            SeparationStorage cuts) {
        this.session = session;
        this.policy = policy;
        this.stage = stage;
        this.domain = domain;
        this.path = path;
        this.cuts = cuts;
        cutsBeforeRestart = start.cuts();
        permanentRows = new ArrayList<>(domain.problem().rows());
    }

    LpRelaxation lp() {
        if (lp == null) {
            Definition<Supplier<LpSolver>> solver = session.catalog().lpSolvers.first(session.settings());
            if (solver == null || stage.isLoading()) {
                throw new IllegalStateException(
                        solver == null ? "there is no LP solver" : "there is no LP while loading");
            }
            SolveMonitor monitor = session.monitor();
            Definition<Supplier<LpStarter>> starter =
                    session.catalog().lpStarters.first(session.settings());
            ColdStart coldStart =
                    starter == null ? null : new ColdStart(starter, session.settings(), monitor, session.messages());
            LpCertifier certifier = policy.certifier(permanentRows, domain, monitor.meter());
            lp = new LpRelaxation(permanentRows, domain, solver, coldStart, certifier, monitor);
            lp.addRows(path.localRows());
            inheritCuts();
        }
        return lp;
    }

    void enterNode() {
        inUse = policy.solvesLpAt(path.current().depth());
        failed = false;
        solvedAccurately = false;
    }

    boolean isInUse() {
        return inUse;
    }

    /** Switches the LP on for this node, and returns whether that changes anything. */
    boolean demand() {
        boolean switched = !inUse && !failed && isAvailable();
        inUse |= switched;
        return switched;
    }

    /** Has the node go on without the LP. */
    void giveUp() {
        inUse = false;
        failed = true;
    }

    /** Solves the LP from scratch with a tighter tolerance. Returns false if that has been tried at this node. */
    boolean resolveAccurately(double cutoff) {
        if (solvedAccurately) {
            return false;
        }
        solvedAccurately = true;
        lp().resolveAccurately(cutoff);
        return true;
    }

    @Override
    public @Nullable BoundingStatus solve(double cutoff) {
        lp().solveNode(cutoff);
        return null;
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

    /** Pools the cuts from before a restart, and puts them into the LP. */
    private void inheritCuts() {
        List<LpRow> inherited = new ArrayList<>();
        for (Row cut : cutsBeforeRestart) {
            LpRow row = cuts.inherit(cut);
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
        double[] duals = new double[domain.problem().rows().size()];
        Arrays.setAll(duals, lp.solution()::dual);
        return duals;
    }

    @Override
    public boolean isAvailable() {
        return policy.allows(Technique.LP);
    }

    @Override
    public void add(Row row) {
        stage.require(Stage.Kind.LOADING, "add a permanent row");
        domain.debugSolution().checkRow(row);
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
        session.monitor().meter().charge(10L * multipliers.size());
    }

    @Override
    public Optional<LpSolver> newSolver() {
        return session.newLpSolver();
    }
}
