package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.simplex.sparse.IndexSet;

/**
 * The memory behind save and restore. The solution is copied in bulk. The factor is not copied at all: it is pinned,
 * and restored by truncating its updates.
 */
final class SavedBasis {
    /** A factor more worn than this is renewed first, or every solve from it would have to do that again. */
    private static final double TOLERABLE_WEAR = 0.3;

    private final SimplexState state;
    private final ScaledLp lp;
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

    SavedBasis(SimplexState state) {
        this.state = state;
        this.lp = state.lp;
        this.basis = state.basis;
        this.vertex = state.vertex;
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
        int variables = lp.variables;
        System.arraycopy(basis.status, 0, status, 0, variables);
        System.arraycopy(state.pricer.isMovable, 0, movable, 0, variables);
        System.arraycopy(vertex.value, 0, value, 0, variables);
        System.arraycopy(vertex.reducedCost, 0, reducedCost, 0, variables);
        System.arraycopy(basis.basic, 0, basic, 0, lp.rows);
        System.arraycopy(vertex.dual, 0, dual, 0, lp.rows);
        for (int position = 0; position < lp.rows; position++) {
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
        state.effort.spend(variables / 4 + lp.rows);
    }

    void restore() {
        if (!taken) {
            throw new IllegalStateException("nothing has been saved since rows or columns last changed");
        }
        int variables = lp.variables;
        System.arraycopy(status, 0, basis.status, 0, variables);
        System.arraycopy(value, 0, vertex.value, 0, variables);
        System.arraycopy(reducedCost, 0, vertex.reducedCost, 0, variables);
        System.arraycopy(basic, 0, basis.basic, 0, lp.rows);
        System.arraycopy(dual, 0, vertex.dual, 0, lp.rows);
        for (int position = 0; position < lp.rows; position++) {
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
        state.effort.spend(variables / 4 + lp.rows);
    }

    private void restoreMovable() {
        Pricer pricer = state.pricer;
        int end = lp.variables;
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
        if (status.length < lp.variables) {
            status = new byte[lp.variables + lp.variables / 4];
            movable = new boolean[status.length];
            value = new double[status.length];
            reducedCost = new double[status.length];
        }
        if (basic.length < lp.rows) {
            basic = new int[lp.rows + lp.rows / 4];
            basicWeight = new double[basic.length];
            dual = new double[basic.length];
        }
    }
}
