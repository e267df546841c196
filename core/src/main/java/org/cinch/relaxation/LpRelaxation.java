package org.cinch.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.DistinctQueue;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.registry.Definition;
import org.cinch.search.LpSolution;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Keeps an LP solver in step with the domain and the cuts, and solves it for nodes and for probes. */
public final class LpRelaxation {
    /** The LP works this much more exactly than solutions are checked, and again by this factor after trouble. */
    private static final double TOLERANCE_MARGIN = 0.1;

    final TrailedDomain domain;
    private final Problem problem;
    private final SolveMonitor monitor;
    private final PluginCounters counters;
    private final LpSolver solver;
    private final LpRows rows;
    private final WarmStarts warmStarts;
    private final LazySolution nodeSolution;
    private final LazySolution probeSolution;
    private final DualProof proof;
    private final LpCertifier certifier;
    private final double tolerance;
    private final double[] rootValues;
    private long chargedWork;
    private long nodeWork;
    private long nodeIterations;

    /** Whether nothing but tightened bounds separates the LP from the one that the node's solution is optimal for. */
    private boolean onlyTightened;

    /** Whether the solver is still in the state in which the node's last solve left it. */
    private boolean readable;

    private int changesAtSolve;
    private boolean saved;
    private boolean solving;
    private boolean hasOwnCosts = true;

    /** It has the first solve of a node, unless a basis or a generated column comes before. */
    private @Nullable ColdStart coldStart;

    public LpRelaxation(
            List<Row> permanentRows,
            TrailedDomain domain,
            Definition<Supplier<LpSolver>> engine,
            @Nullable ColdStart coldStart,
            LpCertifier certifier,
            SolveMonitor monitor) {
        problem = domain.problem();
        this.domain = domain;
        this.monitor = monitor;
        this.coldStart = coldStart;
        this.certifier = certifier;
        counters = monitor.counters(engine.kind(), engine.name());
        solver = engine.factory().get();
        IntArrayList integers = new IntArrayList();
        int[] noRows = {};
        double[] noCoefficients = {};
        for (int column = 0; column < problem.columnCount(); column++) {
            solver.addColumn(problem.cost(column), domain.lower(column), domain.upper(column), noRows, noCoefficients);
            if (problem.isInteger(column)) {
                integers.add(column);
            }
        }
        Tolerances tolerances = domain.tolerances();
        tolerance = TOLERANCE_MARGIN * Math.min(tolerances.feasibility(), tolerances.integrality());
        solver.setFeasibilityTolerance(tolerance);
        solver.stopWhen(this::isStopped);
        rows = new LpRows(solver, permanentRows);
        warmStarts = new WarmStarts(solver, rows);
        nodeSolution = new LazySolution(solver, integers.toArray(), tolerances);
        probeSolution = new LazySolution(solver, integers.toArray(), tolerances);
        proof = new DualProof(domain, monitor.meter());
        rootValues = new double[problem.columnCount()];
        Arrays.fill(rootValues, Double.NaN);
    }

    /** Solves the current node's LP, unless its last solution still stands. */
    public LpSolution solveNode(double cutoff) {
        if (!isCurrent()) {
            resolveNode(cutoff);
        }
        return nodeSolution;
    }

    /** Solves the current node's LP in any case, so that its tableau can be read. */
    public LpSolution resolveNode(double cutoff) {
        long workBefore = monitor.work();
        long iterationsBefore = solver.iterations();
        if (solve(nodeSolution, cutoff, Long.MAX_VALUE) == LpStatus.FAILED) {
            solver.clearBasis();
            solve(nodeSolution, cutoff, Long.MAX_VALUE);
        }
        nodeWork += monitor.work() - workBefore;
        nodeIterations += solver.iterations() - iterationsBefore;
        readable = true;
        changesAtSolve = domain.changeCount();
        onlyTightened = nodeSolution.status() == LpStatus.OPTIMAL;
        if (onlyTightened) {
            rows.age();
            if (domain.level() == 0) {
                System.arraycopy(nodeSolution.values(), 0, rootValues, 0, rootValues.length);
            }
        }
        return nodeSolution;
    }

    /** Solves the node's LP from scratch and more accurately, for a solution that narrowly fails the final check. */
    public void resolveAccurately(double cutoff) {
        solver.clearBasis();
        solver.setFeasibilityTolerance(TOLERANCE_MARGIN * TOLERANCE_MARGIN * tolerance);
        resolveNode(cutoff);
        nodeSolution.detach();
        solver.setFeasibilityTolerance(tolerance);
        readable = false;
    }

    /** Whether the node's solution is optimal for the current rows and bounds. */
    public boolean isCurrent() {
        if (!onlyTightened) {
            return false;
        }
        for (int position = changesAtSolve; position < domain.changeCount(); position++) {
            int column = domain.changedVariable(position);
            double value = nodeSolution.values()[column];
            if (value < domain.lower(column) - tolerance || value > domain.upper(column) + tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Whether the tableau, duals and rays of the node's last solve can still be read from the solver. */
    public boolean isReadable() {
        return readable;
    }

    /** Whether the current node has an LP solution, optimal or unbounded, that a new row would move. */
    public boolean isSolvedAtNode() {
        return nodeSolution.status() == LpStatus.OPTIMAL || nodeSolution.status() == LpStatus.UNBOUNDED;
    }

    public LpSolution solution() {
        return nodeSolution;
    }

    /** Adds those of the rows that are not in the LP yet. */
    public void addRows(List<LpRow> added) {
        nodeSolution.detach();
        invalidate();
        rows.add(added);
    }

    /** Adds a nonnegative column that only the LP knows of. */
    public void addGeneratedColumn(double cost, int[] inRows, double[] coefficients) {
        nodeSolution.detach();
        invalidate();
        coldStart = null;
        solver.addColumn(cost, 0, Double.POSITIVE_INFINITY, inRows, coefficients);
    }

    /** The value of a generated column in the node's solution. */
    public double generatedValue(int index) {
        return nodeSolution.generatedValue(index);
    }

    /** Removes the cuts that have been slack for at least so many solves. */
    public void removeSlackCuts(int age) {
        nodeSolution.detach();
        if (rows.removeSlack(age)) {
            invalidate();
        }
    }

    /**
     * Prepares for another node.
     *
     * @param commonDepth the depth of the deepest node that the old and the new path share
     * @param start the basis to start from, or null to go on from the current one
     */
    public void switchNode(int commonDepth, @Nullable WarmStart start, List<LpRow> localRows) {
        invalidate();
        nodeSolution.reset(LpStatus.FAILED, Double.NEGATIVE_INFINITY);
        rows.removeDeeperThan(commonDepth);
        rows.add(localRows);
        if (start == null) {
            rows.removeStale();
        } else {
            flushBounds();
            warmStarts.load(start);
            coldStart = null;
        }
    }

    /** Whether a solve is under way, which a stop condition may want to know: there is no basis to read then. */
    public boolean isSolving() {
        return solving;
    }

    public WarmStart warmStart() {
        return warmStarts.take();
    }

    /** Solves the LP for a probe's bounds, leaving the node's solution as it is. */
    public LpSolution solveProbe(double cutoff, long iterationLimit) {
        saveNode();
        solve(probeSolution, hasOwnCosts ? cutoff : Double.POSITIVE_INFINITY, iterationLimit);
        certifier.certifyProbe(probeSolution);
        return probeSolution;
    }

    /** Replaces the costs until the probe ends. */
    public void setProbeCosts(double[] costs) {
        saveNode();
        hasOwnCosts = false;
        for (int column = 0; column < problem.columnCount(); column++) {
            solver.setCost(column, costs[column]);
        }
    }

    /** Returns to the node's basis. */
    public void resetProbeBasis() {
        if (saved) {
            solver.restore();
        }
    }

    /** Returns to the node's LP, once the domain has backtracked. */
    public void endProbe() {
        if (!hasOwnCosts) {
            for (int column = 0; column < problem.columnCount(); column++) {
                solver.setCost(column, problem.cost(column));
            }
            hasOwnCosts = true;
        }
        resetProbeBasis();
        saved = false;
    }

    /** A globally valid row that shows why the solve that has just ended was infeasible or above the cutoff. */
    public @Nullable Row proof(LpSolution solution, double cutoff) {
        return switch (solution.status()) {
            case INFEASIBLE -> proof.derive(solver, rows.all(), Double.POSITIVE_INFINITY);
            case CUTOFF, OPTIMAL ->
                hasOwnCosts && solution.objective() > cutoff ? proof.derive(solver, rows.all(), cutoff) : null;
            default -> null;
        };
    }

    public LpSolver solver() {
        return solver;
    }

    public List<LpRow> rows() {
        return rows.all();
    }

    /** The rows after the permanent ones. */
    public List<LpRow> cuts() {
        return rows.all().subList(rows.permanentCount(), rows.all().size());
    }

    public double rootValue(int column) {
        return rootValues[column];
    }

    public long nodeWork() {
        return nodeWork;
    }

    public long nodeIterations() {
        return nodeIterations;
    }

    private void invalidate() {
        onlyTightened = false;
        readable = false;
    }

    private void saveNode() {
        if (!saved) {
            nodeSolution.detach();
            solver.save();
            saved = true;
            readable = false;
        }
    }

    /** Returns the LP solver's own status, which the certifier may have overruled. */
    private LpStatus solve(LazySolution solution, double cutoff, long iterationLimit) {
        monitor.enter(counters);
        solving = true;
        flushBounds();
        double offset = hasOwnCosts ? problem.offset() : 0;
        long iterationsBefore = solver.iterations();
        double solverCutoff = certifier.solverCutoff(cutoff) - offset;
        LpStatus status;
        if (coldStart != null && solution == nodeSolution) {
            status = coldStart.run(this, solverCutoff);
            coldStart = null;
        } else {
            status = solver.solve(solverCutoff, iterationLimit);
        }
        solution.reset(
                status,
                switch (status) {
                    case OPTIMAL, CUTOFF, LIMIT -> solver.objective() + offset;
                    case INFEASIBLE -> Double.POSITIVE_INFINITY;
                    case UNBOUNDED, FAILED -> Double.NEGATIVE_INFINITY;
                });
        if (hasOwnCosts) {
            certifier.certify(solution, rows.all(), cutoff);
        }
        monitor.meter().countIterations(solver.iterations() - iterationsBefore);
        monitor.meter().charge(problem.columnCount());
        chargeSolver();
        solving = false;
        monitor.leave();
        return status;
    }

    /** Lets the solver go on until it ends, or until a starter wants a pause. */
    LpStatus solveUntil(BooleanSupplier pause, double cutoff) {
        chargeSolver();
        solver.stopWhen(() -> isStopped() || pause.getAsBoolean());
        LpStatus status = solver.solve(cutoff, Long.MAX_VALUE);
        solver.stopWhen(this::isStopped);
        chargeSolver();
        return status;
    }

    /** Work is charged as it is done, since limits and other threads go by it, and one solve can take minutes. */
    private boolean isStopped() {
        chargeSolver();
        return monitor.isStopped();
    }

    private void chargeSolver() {
        monitor.meter().charge(solver.work() - chargedWork);
        chargedWork = solver.work();
    }

    private void flushBounds() {
        DistinctQueue changedBounds = domain.changedBounds();
        while (!changedBounds.isEmpty()) {
            int column = changedBounds.remove();
            solver.setBounds(column, domain.lower(column), domain.upper(column));
        }
    }
}
