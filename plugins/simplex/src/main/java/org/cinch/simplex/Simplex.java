package org.cinch.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.Branchless;
import org.cinch.simplex.sparse.IndexedVector;

/** A sparse revised simplex solver. This class translates between the caller's rows, columns and scale and its own. */
public final class Simplex implements LpSolver {
    /** Indexed by a status of {@link Basis} plus one. */
    private static final BasisStatus[] STATUSES = {
        BasisStatus.AT_UPPER, BasisStatus.FREE, BasisStatus.AT_LOWER, BasisStatus.BASIC
    };

    /** The reverse, in the order of {@link BasisStatus}. */
    private static final byte[] CODES = {Basis.BASIC, Basis.AT_LOWER, Basis.AT_UPPER, Basis.FREE};

    final SimplexState state = new SimplexState();
    private final ScaledLp lp = state.lp;
    private final Basis basis = state.basis;
    private final Vertex vertex = state.vertex;
    private final SolveLoop loop = new SolveLoop(state);
    private final BasisLoader loader = new BasisLoader(state);
    private final SavedBasis saved = new SavedBasis(state);

    private double feasibilityTolerance = 1e-7;
    private double crossing;
    private double objective;
    private double savedObjective;

    /** Whether rows or columns have changed since the state was last fitted to them. */
    private boolean reshaped = true;

    /** Whether a cost has changed since the dual tolerances were derived from the costs. */
    private boolean hasNewCosts;

    /** Crossover leaves no weights. They are estimated only once the basis is used again after the next solve. */
    private boolean hasCrossedOver;

    private boolean lacksWeights;

    /** A solver for the empty LP. */
    public Simplex() {}

    @Override
    public int columnCount() {
        return lp.variables - lp.rows;
    }

    @Override
    public int rowCount() {
        return lp.rows;
    }

    @Override
    public void addColumn(double cost, double lower, double upper, int[] rows, double[] coefficients) {
        for (int row : rows) {
            Objects.checkIndex(row, lp.rows);
        }
        lp.addColumn(cost, lower, upper, rows, coefficients);
        basis.addColumn();
        noteReshape();
    }

    @Override
    public void addRows(List<Row> rows) {
        if (!rows.isEmpty()) {
            basis.renumber(lp.addRows(rows));
            state.effort.spend(lp.columns.entries());
            noteReshape();
        }
    }

    @Override
    public void removeColumns(IntPredicate doomed) {
        remove(variable -> variable >= lp.rows && doomed.test(variable - lp.rows));
    }

    @Override
    public void removeRows(IntPredicate doomed) {
        remove(variable -> variable < lp.rows && doomed.test(variable));
    }

    private void remove(IntPredicate doomed) {
        int[] kept = new int[lp.variables];
        int count = 0;
        for (int variable = 0; variable < kept.length; variable++) {
            if (!doomed.test(variable)) {
                kept[count++] = variable;
            }
        }
        if (count < kept.length) {
            int[] origin = Arrays.copyOf(kept, count);
            state.effort.spend(lp.columns.entries());
            lp.retain(origin);
            basis.renumber(origin);
            noteReshape();
        }
    }

    private void noteReshape() {
        reshaped = true;
        state.perturbation.abandon();
        saved.discard();
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        moveBounds(variableOf(column), lower, upper);
    }

    @Override
    public boolean setSides(int row, double lower, double upper) {
        saved.discard();
        moveBounds(Objects.checkIndex(row, lp.rows), lower, upper);
        lp.widening[row] = 0;
        if (lower != Math.rint(lower) || upper != Math.rint(upper)) {
            lp.roundingError[row] = Math.max(lp.roundingError[row], 0);
        }
        crossing = crossing > 0 ? lp.largestCrossing() : 0;
        return true;
    }

    private void moveBounds(int variable, double lower, double upper) {
        double scaledLower = lower / lp.scale[variable];
        double scaledUpper = upper / lp.scale[variable];
        if (scaledLower == lp.lower[variable] && scaledUpper == lp.upper[variable]) {
            return;
        }
        state.perturbation.abandon();
        lp.lower[variable] = scaledLower;
        lp.upper[variable] = scaledUpper;
        if (!reshaped) {
            vertex.lower[variable] = scaledLower;
            vertex.upper[variable] = scaledUpper;
            vertex.unsettled.add(variable);
            saved.noteBoundChange(variable);
        }
    }

    @Override
    public void setCost(int column, double cost) {
        int variable = variableOf(column);
        double scaled = cost * lp.scale[variable];
        if (scaled != lp.cost[variable] && !reshaped) {
            vertex.objective += (scaled - vertex.cost[variable]) * vertex.value[variable];
            vertex.cost[variable] = scaled;
            vertex.dualsCurrent = false;
            saved.noteCostChange();
            hasNewCosts = true;
        }
        lp.cost[variable] = scaled;
        state.perturbation.abandon();
    }

    @Override
    public void setFeasibilityTolerance(double tolerance) {
        if (tolerance != feasibilityTolerance && !reshaped) {
            vertex.setTolerances(tolerance);
        }
        feasibilityTolerance = tolerance;
    }

    @Override
    public void stopWhen(BooleanSupplier stop) {
        state.effort.stopWhen(stop);
    }

    @Override
    public LpStatus solve(double cutoff, long iterationLimit) {
        fitState();
        if (hasNewCosts) {
            hasNewCosts = false;
            vertex.setTolerances(feasibilityTolerance);
        }
        if (crossing > feasibilityTolerance) {
            // Such a row is infeasible, but one multiplier per row cannot say so.
            return LpStatus.FAILED;
        }
        requireWeights();
        lacksWeights = hasCrossedOver;
        hasCrossedOver = false;
        state.effort.limit(iterationLimit);
        long widenings = state.rowErrors.widenings();
        LpStatus status = loop.solve(cutoff);
        for (int row = 0; row < lp.rows && state.rowErrors.widenings() > widenings; row++) {
            saved.noteBoundChange(row);
        }
        state.effort.liftLimits();
        objective = loop.objective(status);
        return status;
    }

    private void fitState() {
        if (reshaped) {
            reshaped = false;
            state.rebuild();
            crossing = lp.largestCrossing();
            vertex.setTolerances(feasibilityTolerance);
            state.rowErrors.setTolerance(feasibilityTolerance);
        }
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public void values(double[] values) {
        unscaleValues(lp.rows, columnCount(), values);
    }

    @Override
    public void activities(double[] activities) {
        unscaleValues(0, lp.rows, activities);
    }

    private void unscaleValues(int first, int count, double[] target) {
        fitState();
        double[] value = vertex.value;
        double[] scale = lp.scale;
        for (int offset = 0; offset < count; offset++) {
            target[offset] = value[first + offset] * scale[first + offset];
        }
    }

    @Override
    public void duals(double[] duals) {
        requireDuals();
        for (int row = 0; row < lp.rows; row++) {
            duals[row] = basis.status[row] == Basis.BASIC ? 0 : vertex.dual[row] / lp.scale[row];
        }
    }

    @Override
    public void reducedCosts(double[] reducedCosts) {
        requireDuals();
        for (int variable = lp.rows; variable < lp.variables; variable++) {
            double scaled = 0;
            if (basis.status[variable] != Basis.BASIC) {
                boolean kept = state.pricer.isMovable[variable];
                scaled = kept ? vertex.reducedCost[variable] : vertex.computeReducedCost(variable);
            }
            reducedCosts[variable - lp.rows] = scaled / lp.scale[variable];
        }
    }

    private void requireDuals() {
        fitState();
        if (!vertex.dualsCurrent) {
            requireFactor();
            vertex.computeDuals();
        }
    }

    private void requireWeights() {
        if (lacksWeights) {
            lacksWeights = false;
            requireFactor();
            WeightEstimate.apply(state);
        }
    }

    private void requireFactor() {
        fitState();
        if (!basis.factored) {
            vertex.factorize();
        }
    }

    @Override
    public void farkasRay(double[] multipliers) {
        fitState();
        for (int row = 0; row < lp.rows; row++) {
            multipliers[row] = state.certificates.farkasRay.value[row] / lp.scale[row];
        }
    }

    @Override
    public void unboundedRay(double[] direction) {
        fitState();
        for (int variable = lp.rows; variable < lp.variables; variable++) {
            double rate = state.certificates.unboundedRay.value[variable];
            direction[variable - lp.rows] = rate * lp.scale[variable];
        }
    }

    @Override
    public BasisStatus columnStatus(int column) {
        return statusOf(variableOf(column));
    }

    @Override
    public BasisStatus rowStatus(int row) {
        return statusOf(Objects.checkIndex(row, lp.rows));
    }

    private BasisStatus statusOf(int variable) {
        return STATUSES[basis.status[variable] + 1];
    }

    @Override
    public void setBasis(BasisStatus[] columns, BasisStatus[] rows) {
        nameBasis(columns, rows);
        loader.finish(true);
    }

    @Override
    public void setBasis(BasisStatus[] columns, BasisStatus[] rows, double[] edgeWeights) {
        nameBasis(columns, rows);
        loader.finish(false);
        lacksWeights = false;
        int columnCount = columnCount();
        for (int variable = 0; variable < lp.variables; variable++) {
            double weight = edgeWeights[variable < lp.rows ? columnCount + variable : variable - lp.rows];
            // Which are zero can't be predicted, so this has no branch. One that overflowed would hide its row.
            weight = weight < Float.MAX_VALUE ? weight : 0;
            basis.weight[variable] = Math.abs(weight) + (1 - Branchless.isAbove(weight, 0));
        }
    }

    @Override
    public boolean edgeWeights(double[] weights) {
        requireWeights();
        System.arraycopy(basis.weight, lp.rows, weights, 0, columnCount());
        System.arraycopy(basis.weight, 0, weights, columnCount(), lp.rows);
        return true;
    }

    private void nameBasis(BasisStatus[] columns, BasisStatus[] rows) {
        // Scaling is chosen while the basis is trivial, so it has to come before a first basis is set.
        fitState();
        state.perturbation.abandon();
        loader.begin();
        for (int row = 0; row < lp.rows; row++) {
            loader.setStatus(row, CODES[rows[row].ordinal()]);
        }
        for (int variable = lp.rows; variable < lp.variables; variable++) {
            loader.setStatus(variable, CODES[columns[variable - lp.rows].ordinal()]);
        }
    }

    @Override
    public boolean startFrom(double[] values, double[] duals) {
        fitState();
        saved.discard();
        state.perturbation.abandon();
        state.effort.limit(Long.MAX_VALUE);
        new Crossover(state, values, duals).run();
        hasCrossedOver = true;
        lacksWeights = false;
        state.effort.liftLimits();
        return true;
    }

    @Override
    public void clearBasis() {
        state.perturbation.abandon();
        basis.clear();
        lacksWeights = false;
        if (!reshaped) {
            vertex.forget();
        }
    }

    @Override
    public int basicVariable(int position) {
        requireFactor();
        int variable = basis.basic[Objects.checkIndex(position, lp.rows)];
        return variable < lp.rows ? ~variable : variable - lp.rows;
    }

    @Override
    public void tableauMultipliers(int position, SparseVector multipliers) {
        requireFactor();
        state.pivot.chooseLeaving(Objects.checkIndex(position, lp.rows));
        IndexedVector scaled = state.pivot.multipliers;
        double basicScale = lp.scale[basis.basic[position]];
        multipliers.clear();
        for (int entry = 0; entry < scaled.size; entry++) {
            int row = scaled.index[entry];
            multipliers.set(row, scaled.value[row] * basicScale / lp.scale[row]);
        }
    }

    @Override
    public void save() {
        fitState();
        requireWeights();
        saved.save();
        savedObjective = objective;
    }

    @Override
    public void restore() {
        state.perturbation.abandon();
        saved.restore();
        objective = savedObjective;
    }

    @Override
    public int primalInfeasibilities() {
        fitState();
        int count = 0;
        for (int variable = 0; variable < lp.variables; variable++) {
            boolean violated = vertex.primalViolation(variable) > vertex.primalTolerance[variable];
            count += violated && basis.status[variable] == Basis.BASIC ? 1 : 0;
        }
        return count;
    }

    @Override
    public long iterations() {
        return state.effort.iterations();
    }

    @Override
    public long work() {
        return state.effort.work();
    }

    /** How often a technique has been used. */
    long uses(Technique technique) {
        return state.effort.uses(technique);
    }

    private int variableOf(int column) {
        return lp.rows + Objects.checkIndex(column, columnCount());
    }
}
