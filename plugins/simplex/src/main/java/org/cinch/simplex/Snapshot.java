package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.simplex.sparse.IndexSet;

/**
 * The memory behind save and restore. The solution is copied in bulk. The factor is not copied at all: it is pinned,
 * and restored by truncating its updates.
 */
final class Snapshot {
    /** A factor more worn than this is renewed first, or every solve from it would have to do that again. */
    private static final double TOLERABLE_WEAR = 0.3;

    private final Engine engine;
    private final Program program;
    private final Basis basis;
    private final Vertex vertex;

    /** The variables whose bounds may differ from those that the saved solution has settled on. */
    private final IndexSet rebounded = new IndexSet();

    private byte[] status = new byte[0];
    private boolean[] movable = new boolean[0];
    private double[] value = new double[0];
    private double[] reducedCost = new double[0];
    private int[] basic = new int[0];
    private double[] basicWeight = new double[0];
    private double[] dual = new double[0];
    private double objective;
    private int updates;
    private long updateWork;
    private long affordableWork;
    private boolean valuesCurrent;
    private boolean dualsCurrent;
    private boolean knownDualFeasible;
    private boolean taken;

    Snapshot(Engine engine) {
        this.engine = engine;
        this.program = engine.program;
        this.basis = engine.basis;
        this.vertex = engine.vertex;
    }

    void discard() {
        taken = false;
    }

    void noteBoundChange(int variable) {
        if (taken) {
            rebounded.add(variable);
        }
    }

    void noteCostChange() {
        valuesCurrent = false;
        dualsCurrent = false;
    }

    void save() {
        if (!basis.factored || basis.wear() > TOLERABLE_WEAR) {
            vertex.factorize();
        }
        reserve();
        int variables = program.variables;
        System.arraycopy(basis.status, 0, status, 0, variables);
        System.arraycopy(engine.pricer.isMovable, 0, movable, 0, variables);
        System.arraycopy(vertex.value, 0, value, 0, variables);
        System.arraycopy(vertex.reducedCost, 0, reducedCost, 0, variables);
        System.arraycopy(basis.basic, 0, basic, 0, program.rows);
        System.arraycopy(vertex.dual, 0, dual, 0, program.rows);
        for (int position = 0; position < program.rows; position++) {
            basicWeight[position] = basis.weight[basic[position]];
        }
        basis.pin();
        updates = basis.factor.updates();
        updateWork = basis.updateWork;
        affordableWork = basis.affordableWork;
        objective = vertex.objective;
        valuesCurrent = vertex.valuesCurrent;
        dualsCurrent = vertex.dualsCurrent;
        knownDualFeasible = vertex.knownDualFeasible;
        rebounded.reset(variables);
        rebounded.addAll(vertex.unsettled);
        taken = true;
        engine.effort.spend(variables / 4 + program.rows);
    }

    void restore() {
        if (!taken) {
            throw new IllegalStateException("nothing has been saved since rows or columns last changed");
        }
        int variables = program.variables;
        System.arraycopy(status, 0, basis.status, 0, variables);
        System.arraycopy(value, 0, vertex.value, 0, variables);
        System.arraycopy(reducedCost, 0, vertex.reducedCost, 0, variables);
        System.arraycopy(basic, 0, basis.basic, 0, program.rows);
        System.arraycopy(dual, 0, vertex.dual, 0, program.rows);
        for (int position = 0; position < program.rows; position++) {
            basis.weight[basic[position]] = basicWeight[position];
        }
        restoreMovable();
        basis.returnToPinned();
        basis.factor.truncate(updates);
        basis.factored = true;
        basis.updateWork = updateWork;
        basis.affordableWork = affordableWork;
        vertex.objective = objective;
        vertex.valuesCurrent = valuesCurrent;
        vertex.dualsCurrent = dualsCurrent;
        vertex.knownDualFeasible = knownDualFeasible;
        vertex.unsettled.clear();
        vertex.unsettled.addAll(rebounded);
        engine.effort.spend(variables / 4 + program.rows);
    }

    private void restoreMovable() {
        Pricer pricer = engine.pricer;
        int end = program.variables;
        for (int from = 0; from < end; from++) {
            int offset = Arrays.mismatch(movable, from, end, pricer.isMovable, from, end);
            if (offset < 0) {
                return;
            }
            from += offset;
            pricer.toggle(from);
        }
    }

    private void reserve() {
        if (status.length < program.variables) {
            status = new byte[program.variables + program.variables / 4];
            movable = new boolean[status.length];
            value = new double[status.length];
            reducedCost = new double[status.length];
        }
        if (basic.length < program.rows) {
            basic = new int[program.rows + program.rows / 4];
            basicWeight = new double[basic.length];
            dual = new double[basic.length];
        }
    }
}
