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
import org.cinch.simplex.sparse.IndexedVector;

/** A sparse revised simplex solver. This class translates between the caller's rows, columns and scale and its own. */
public final class Simplex implements LpSolver {
    /** Indexed by a status of {@link Basis} plus one. */
    private static final BasisStatus[] STATUSES = {
        BasisStatus.AT_UPPER, BasisStatus.FREE, BasisStatus.AT_LOWER, BasisStatus.BASIC
    };

    private final Engine engine = new Engine();
    private final Program program = engine.program;
    private final Basis basis = engine.basis;
    private final Vertex vertex = engine.vertex;
    private final Driver driver = new Driver(engine);
    private final Jump jump = new Jump(engine);
    private final Snapshot snapshot = new Snapshot(engine);

    private double feasibilityTolerance = 1e-7;
    private double crossing;
    private double objective;
    private double savedObjective;

    /** Whether rows or columns have changed since the engine was last fitted to them. */
    private boolean reshaped = true;

    /** A solver for the empty LP. */
    public Simplex() {}

    @Override
    public int columnCount() {
        return program.variables - program.rows;
    }

    @Override
    public int rowCount() {
        return program.rows;
    }

    @Override
    public void addColumn(double cost, double lower, double upper, int[] rows, double[] coefficients) {
        for (int row : rows) {
            Objects.checkIndex(row, program.rows);
        }
        program.addColumn(cost, lower, upper, rows, coefficients);
        basis.addColumn();
        noteReshape();
    }

    @Override
    public void addRows(List<Row> rows) {
        if (!rows.isEmpty()) {
            basis.renumber(program.addRows(rows));
            engine.effort.spend(program.columns.entries());
            noteReshape();
        }
    }

    @Override
    public void removeColumns(IntPredicate doomed) {
        remove(variable -> variable >= program.rows && doomed.test(variable - program.rows));
    }

    @Override
    public void removeRows(IntPredicate doomed) {
        remove(variable -> variable < program.rows && doomed.test(variable));
    }

    private void remove(IntPredicate doomed) {
        int[] kept = new int[program.variables];
        int count = 0;
        for (int variable = 0; variable < kept.length; variable++) {
            if (!doomed.test(variable)) {
                kept[count++] = variable;
            }
        }
        if (count < kept.length) {
            int[] origin = Arrays.copyOf(kept, count);
            engine.effort.spend(program.columns.entries());
            program.retain(origin);
            basis.renumber(origin);
            noteReshape();
        }
    }

    private void noteReshape() {
        reshaped = true;
        snapshot.discard();
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        int variable = variableOf(column);
        double scaledLower = lower / program.scale[variable];
        double scaledUpper = upper / program.scale[variable];
        if (scaledLower == program.lower[variable] && scaledUpper == program.upper[variable]) {
            return;
        }
        program.lower[variable] = scaledLower;
        program.upper[variable] = scaledUpper;
        if (!reshaped) {
            vertex.lower[variable] = scaledLower;
            vertex.upper[variable] = scaledUpper;
            vertex.unsettled.add(variable);
            snapshot.noteBoundChange(variable);
        }
    }

    @Override
    public void setCost(int column, double cost) {
        int variable = variableOf(column);
        double scaled = cost * program.scale[variable];
        if (scaled != program.cost[variable] && !reshaped) {
            vertex.objective += (scaled - vertex.cost[variable]) * vertex.value[variable];
            vertex.cost[variable] = scaled;
            vertex.dualsCurrent = false;
            snapshot.noteCostChange();
        }
        program.cost[variable] = scaled;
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
        engine.effort.stopWhen(stop);
    }

    @Override
    public LpStatus solve(double cutoff, long iterationLimit) {
        fitEngine();
        if (crossing > feasibilityTolerance) {
            // Such a row is infeasible, but one multiplier per row cannot say so.
            return LpStatus.FAILED;
        }
        engine.effort.limit(iterationLimit);
        long widenings = engine.noise.widenings();
        LpStatus status = driver.solve(cutoff);
        for (int row = 0; row < program.rows && engine.noise.widenings() > widenings; row++) {
            snapshot.noteBoundChange(row);
        }
        engine.effort.liftLimits();
        objective = driver.objective(status);
        return status;
    }

    private void fitEngine() {
        if (reshaped) {
            reshaped = false;
            engine.rebuild();
            crossing = program.largestCrossing();
            vertex.setTolerances(feasibilityTolerance);
            engine.noise.setTolerance(feasibilityTolerance);
        }
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public void values(double[] values) {
        unscaleValues(program.rows, columnCount(), values);
    }

    @Override
    public void activities(double[] activities) {
        unscaleValues(0, program.rows, activities);
    }

    private void unscaleValues(int first, int count, double[] target) {
        fitEngine();
        double[] value = vertex.value;
        double[] scale = program.scale;
        for (int offset = 0; offset < count; offset++) {
            target[offset] = value[first + offset] * scale[first + offset];
        }
    }

    @Override
    public void duals(double[] duals) {
        requireDuals();
        for (int row = 0; row < program.rows; row++) {
            duals[row] = basis.status[row] == Basis.BASIC ? 0 : vertex.dual[row] / program.scale[row];
        }
    }

    @Override
    public void reducedCosts(double[] reducedCosts) {
        requireDuals();
        for (int variable = program.rows; variable < program.variables; variable++) {
            double scaled = 0;
            if (basis.status[variable] != Basis.BASIC) {
                boolean kept = engine.pricer.isMovable[variable];
                scaled = kept ? vertex.reducedCost[variable] : vertex.computeReducedCost(variable);
            }
            reducedCosts[variable - program.rows] = scaled / program.scale[variable];
        }
    }

    private void requireDuals() {
        fitEngine();
        if (!vertex.dualsCurrent) {
            requireFactor();
            vertex.computeDuals();
        }
    }

    private void requireFactor() {
        fitEngine();
        if (!basis.factored) {
            vertex.factorize();
        }
    }

    @Override
    public void farkasRay(double[] multipliers) {
        fitEngine();
        for (int row = 0; row < program.rows; row++) {
            multipliers[row] = engine.certificates.farkasRay.value[row] / program.scale[row];
        }
    }

    @Override
    public void unboundedRay(double[] direction) {
        fitEngine();
        for (int variable = program.rows; variable < program.variables; variable++) {
            double rate = engine.certificates.unboundedRay.value[variable];
            direction[variable - program.rows] = rate * program.scale[variable];
        }
    }

    @Override
    public BasisStatus columnStatus(int column) {
        return statusOf(variableOf(column));
    }

    @Override
    public BasisStatus rowStatus(int row) {
        return statusOf(Objects.checkIndex(row, program.rows));
    }

    private BasisStatus statusOf(int variable) {
        return STATUSES[basis.status[variable] + 1];
    }

    @Override
    public void setBasis(BasisStatus[] columns, BasisStatus[] rows) {
        // Scaling is chosen while the basis is trivial, so it has to come before a first basis is set.
        fitEngine();
        jump.begin();
        for (int row = 0; row < program.rows; row++) {
            jump.aim(row, codeOf(rows[row]));
        }
        for (int variable = program.rows; variable < program.variables; variable++) {
            jump.aim(variable, codeOf(columns[variable - program.rows]));
        }
        jump.finish();
    }

    private static byte codeOf(BasisStatus status) {
        if (status == BasisStatus.AT_LOWER) {
            return Basis.AT_LOWER;
        }
        return status == BasisStatus.BASIC ? Basis.BASIC : status == BasisStatus.FREE ? Basis.FREE : Basis.AT_UPPER;
    }

    @Override
    public void clearBasis() {
        basis.clear();
        if (!reshaped) {
            vertex.forget();
        }
    }

    @Override
    public int basicVariable(int position) {
        requireFactor();
        int variable = basis.basic[Objects.checkIndex(position, program.rows)];
        return variable < program.rows ? ~variable : variable - program.rows;
    }

    @Override
    public void tableauMultipliers(int position, SparseVector multipliers) {
        requireFactor();
        engine.pivot.chooseLeaving(Objects.checkIndex(position, program.rows));
        IndexedVector scaled = engine.pivot.multipliers;
        double basicScale = program.scale[basis.basic[position]];
        multipliers.clear();
        for (int entry = 0; entry < scaled.size; entry++) {
            int row = scaled.index[entry];
            multipliers.set(row, scaled.value[row] * basicScale / program.scale[row]);
        }
    }

    @Override
    public void save() {
        fitEngine();
        snapshot.save();
        savedObjective = objective;
    }

    @Override
    public void restore() {
        snapshot.restore();
        objective = savedObjective;
    }

    @Override
    public long iterations() {
        return engine.effort.iterations();
    }

    @Override
    public long work() {
        return engine.effort.work();
    }

    /** How often a technique has been used. */
    long uses(Technique technique) {
        return engine.effort.uses(technique);
    }

    private int variableOf(int column) {
        return program.rows + Objects.checkIndex(column, columnCount());
    }
}
