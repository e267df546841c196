package org.cinch.simplex;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexSet;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * Moves to a basis that the caller names. A near one, such as that of a sibling in the tree, is reached by pivots,
 * which keep the factor, the solution and exact weights. A far one is factorised.
 */
final class BasisLoader {
    private static final int NONE = -1;

    /** The least ratio of a pivot to the largest magnitude in its column. */
    private static final double THRESHOLD = 1e-4;

    private static final double WORK_MEMORY = 0.9;

    /** Pivots may cost so many factorisations, since their exact weights save iterations later. */
    private static final double BUDGET_FOR_WEIGHTS = 2.5;

    private final IndexSet entering = new IndexSet();
    private final IndexSet leaving = new IndexSet();
    private final SimplexState state;
    private final Basis basis;
    private final Vertex vertex;
    private final Effort effort;
    private byte[] leavingStatus = new byte[0];

    /** The running mean work of one pivot. */
    private double pivotWork;

    BasisLoader(SimplexState state) {
        this.state = state;
        this.basis = state.basis;
        this.vertex = state.vertex;
        this.effort = state.effort;
    }

    void begin() {
        int variables = state.lp.variables;
        entering.reset(variables);
        leaving.reset(variables);
        if (leavingStatus.length < variables) {
            leavingStatus = new byte[variables + variables / 4];
        }
        effort.spend(2L * variables);
    }

    /** Names a variable's status in the new basis. */
    void setStatus(int variable, byte status) {
        if (status != basis.status[variable]) {
            change(variable, basis.status[variable], status);
        }
    }

    private void change(int variable, byte old, byte status) {
        vertex.unsettled.add(variable);
        vertex.knownDualFeasible = false;
        if (status == Basis.BASIC) {
            entering.add(variable);
        } else if (old == Basis.BASIC) {
            leaving.add(variable);
            leavingStatus[variable] = status;
        } else {
            basis.status[variable] = status;
        }
    }

    /** Moves to the new basis. The weights are kept up on the way unless the caller has them. */
    void finish(boolean needsWeights) {
        boolean near = entering.size == leaving.size && isAffordable(needsWeights ? BUDGET_FOR_WEIGHTS : 1);
        while (near && entering.size > 0) {
            near = basis.factored && pivotIn(entering.members[entering.size - 1], needsWeights);
        }
        if (entering.size + leaving.size > 0) {
            for (int place = 0; place < entering.size; place++) {
                basis.status[entering.members[place]] = Basis.BASIC;
            }
            for (int place = 0; place < leaving.size; place++) {
                basis.status[leaving.members[place]] = leavingStatus[leaving.members[place]];
            }
            basis.factored = false;
            vertex.valuesCurrent = false;
            vertex.dualsCurrent = false;
        }
    }

    /** The more worn the factor, the less is lost by replacing it now. */
    private boolean isAffordable(double factorizations) {
        return basis.factored && entering.size * pivotWork < factorizations * basis.affordableWork * (1 - basis.wear());
    }

    private boolean pivotIn(int variable, boolean needsWeights) {
        long before = effort.work();
        Pivot pivot = state.pivot;
        pivot.chooseEntering(variable);
        int position = largestLeaving(pivot.column);
        if (position == NONE) {
            return false;
        }
        if (needsWeights) {
            pivot.completeWithLeaving(position);
        } else {
            pivot.chooseLeaving(position);
        }
        if (!pivot.isReliable()) {
            return false;
        }
        int left = basis.basic[position];
        state.pricer.price(pivot.multipliers);
        vertex.reducedCost[variable] = vertex.computeReducedCost(variable);
        if (needsWeights) {
            pivot.updateWeights();
        }
        pivot.exchangeInPlace(leavingStatus[left]);
        entering.remove(variable);
        leaving.remove(left);
        effort.use(Technique.LOADING_PIVOT);
        pivotWork = WORK_MEMORY * pivotWork + (1 - WORK_MEMORY) * (double) (effort.work() - before);
        return true;
    }

    private int largestLeaving(IndexedVector column) {
        int best = NONE;
        double largest = Math.max(Pivot.SMALLEST, THRESHOLD * column.maxNorm());
        for (int entry = 0; entry < column.size; entry++) {
            int position = column.index[entry];
            if (leaving.contains(basis.basic[position]) && Math.abs(column.value[position]) > largest) {
                best = position;
                largest = Math.abs(column.value[position]);
            }
        }
        return best;
    }
}
