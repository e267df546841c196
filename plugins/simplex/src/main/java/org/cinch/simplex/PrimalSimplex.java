package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.lp.LpStatus;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexSet;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Ranking;

/**
 * The bounded primal simplex method with Devex pricing and the two-pass ratio test, both from Harris (1973). It starts
 * from a feasible basis; finding one is the dual method's job.
 */
final class PrimalSimplex {
    private static final int NONE = Ranking.NONE;
    private static final int STALL = 30;
    private static final double NO_PROGRESS = 1e-11;
    private static final double SMALLEST_PIVOT = 1e-9;

    /** The reference framework is renewed when a weight is found to be too large by this factor. */
    private static final double WEIGHT_DRIFT = 100;

    /** The weight of a variable on which pivoting has failed, until the framework is renewed. */
    private static final double SET_ASIDE = Double.POSITIVE_INFINITY;

    private final SimplexState state;
    private final Basis basis;
    private final Pricer pricer;
    private final Vertex vertex;
    private final Pivot pivot;
    private final Effort effort;

    /** The variables with a wrong reduced cost, by its square per weight. */
    private final Ranking ranking = new Ranking();

    private double[] weight = new double[0];
    private boolean[] inFramework = new boolean[0];
    private int stalledPivots;

    PrimalSimplex(SimplexState state) {
        this.state = state;
        this.basis = state.basis;
        this.pricer = state.pricer;
        this.vertex = state.vertex;
        this.pivot = state.pivot;
        this.effort = state.effort;
    }

    /**
     * Runs from a refreshed vertex. UNBOUNDED comes with a checked ray, and OPTIMAL means that no pivot is left; in
     * both cases the point is feasible only under the working bounds.
     */
    LpStatus run() {
        renewFramework();
        stalledPivots = 0;
        for (long step = 0, stepLimit = state.stepLimit(); step < stepLimit; step++) {
            if (!basis.factored) {
                if (!vertex.refresh()) {
                    return LpStatus.LIMIT;
                }
                shiftViolatedBounds();
                rankAll();
            }
            effort.spend(ranking.blocks());
            int entering = ranking.best();
            if (entering == NONE) {
                return LpStatus.OPTIMAL;
            }
            if (effort.isExhausted()) {
                return LpStatus.LIMIT;
            }
            if (basis.wear() >= 1) {
                vertex.renewFactor();
            } else if (!advance(entering)) {
                return LpStatus.UNBOUNDED;
            }
        }
        return LpStatus.FAILED;
    }

    private void renewFramework() {
        int variables = state.lp.variables;
        if (weight.length < variables) {
            weight = new double[variables + variables / 4];
            inFramework = new boolean[weight.length];
        }
        Arrays.fill(weight, 0, variables, 1);
        System.arraycopy(pricer.isMovable, 0, inFramework, 0, variables);
        effort.spend(variables / 4);
        rankAll();
    }

    private void shiftViolatedBounds() {
        for (int position = 0; position < state.lp.rows; position++) {
            int variable = basis.basic[position];
            if (vertex.primalViolation(variable) > vertex.primalTolerance[variable]) {
                state.perturbation.shiftBoundToValue(variable);
            }
        }
    }

    private void rankAll() {
        ranking.reset(state.lp.variables);
        IndexSet movable = pricer.movable;
        for (int place = 0; place < movable.size; place++) {
            rank(movable.members[place]);
        }
        effort.spend(movable.size);
    }

    private void rank(int variable) {
        double violation = vertex.dualViolation(variable);
        if (violation > vertex.dualTolerance[variable] && pricer.isMovable[variable]) {
            ranking.set(variable, violation * violation / weight[variable]);
        } else {
            ranking.drop(variable);
        }
    }

    /** Moves along a variable's edge or gives up on it for now. Returns false if the edge is an unbounded ray. */
    private boolean advance(int entering) {
        int direction = vertex.reducedCost[entering] < 0 ? 1 : -1;
        pivot.chooseEntering(entering);
        double smallestPivot = SMALLEST_PIVOT;
        double reach = harrisBound(direction, smallestPivot);
        if (reach == Double.POSITIVE_INFINITY && !vertex.isBoxed(entering)) {
            if (state.certificates.provesUnbounded(entering, direction, pivot.column)) {
                return false;
            }
            if (basis.factor.updates() > 0) {
                basis.factored = false;
                return true;
            }
            smallestPivot = Pivot.SMALLEST_IN_NEED;
            reach = harrisBound(direction, smallestPivot);
        }
        if (vertex.isBoxed(entering) && vertex.upper[entering] - vertex.lower[entering] <= reach) {
            flip(entering, direction);
            return true;
        }
        int position = chooseRow(direction, smallestPivot, reach);
        if (position != NONE) {
            pivot.completeWithLeaving(position);
            if (pivot.isReliable()) {
                exchange(entering, direction, position);
                return true;
            }
        }
        if (basis.factored) {
            weight[entering] = SET_ASIDE;
            ranking.drop(entering);
        }
        return true;
    }

    /** The longest step that keeps all basic variables within their tolerances. */
    private double harrisBound(int direction, double smallestPivot) {
        IndexedVector column = pivot.column;
        double bound = Double.POSITIVE_INFINITY;
        for (int entry = 0; entry < column.size; entry++) {
            int position = column.index[entry];
            double rate = -direction * column.value[position];
            if (Math.abs(rate) > smallestPivot) {
                int variable = basis.basic[position];
                double ratio = (room(variable, rate) + vertex.primalTolerance[variable]) / Math.abs(rate);
                bound = ratio < bound ? ratio : bound;
            }
        }
        effort.spend(2L * column.size);
        return Math.max(0, bound);
    }

    /** The largest pivot among the variables that reach a bound within a step. */
    private int chooseRow(int direction, double smallestPivot, double reach) {
        IndexedVector column = pivot.column;
        int best = NONE;
        double largest = smallestPivot;
        for (int entry = 0; entry < column.size && reach < Double.POSITIVE_INFINITY; entry++) {
            int position = column.index[entry];
            double rate = -direction * column.value[position];
            if (Math.abs(rate) > largest && room(basis.basic[position], rate) / Math.abs(rate) <= reach) {
                best = position;
                largest = Math.abs(rate);
            }
        }
        return best;
    }

    private double room(int variable, double rate) {
        double value = vertex.value[variable];
        return rate > 0 ? vertex.upper[variable] - value : value - vertex.lower[variable];
    }

    private void flip(int entering, int direction) {
        double target = direction > 0 ? vertex.upper[entering] : vertex.lower[entering];
        double step = target - vertex.value[entering];
        vertex.stepBasics(pivot.column, step);
        vertex.value[entering] = target;
        vertex.objective += step * vertex.cost[entering];
        basis.status[entering] = direction > 0 ? Basis.AT_UPPER : Basis.AT_LOWER;
        rank(entering);
        effort.iterate();
    }

    private void exchange(int entering, int direction, int position) {
        effort.use(Technique.PRIMAL_PIVOT);
        int leaving = basis.basic[position];
        double element = pivot.column.value[position];
        double rate = -direction * element;
        double room = room(leaving, rate);
        if (room < -NO_PROGRESS * Math.abs(rate)) {
            // Harris's test allows this violation, but a step backwards would raise the objective.
            state.perturbation.shiftBoundToValue(leaving);
        }
        pricer.price(pivot.multipliers);
        boolean drifted = updateWeights(entering, leaving, element);
        pivot.exchange(rate > 0 ? Basis.AT_UPPER : Basis.AT_LOWER);
        if (drifted) {
            renewFramework();
        } else {
            for (int entry = 0; entry < pricer.size; entry++) {
                rank(pricer.variable[entry]);
            }
            ranking.drop(entering);
            rank(leaving);
            effort.spend(pricer.size);
        }
        stalledPivots = room < NO_PROGRESS ? stalledPivots + 1 : 0;
        if (stalledPivots >= STALL) {
            state.perturbation.perturbBounds();
            stalledPivots = 0;
        }
    }

    /** Returns whether the entering variable's weight had drifted far from its true value. */
    private boolean updateWeights(int entering, int leaving, double element) {
        IndexedVector column = pivot.column;
        double exact = inFramework[entering] ? 1 : 0;
        for (int entry = 0; entry < column.size; entry++) {
            int position = column.index[entry];
            if (inFramework[basis.basic[position]]) {
                exact += column.value[position] * column.value[position];
            }
        }
        boolean drifted = weight[entering] > WEIGHT_DRIFT * Math.max(1, exact);
        double leavingWeight = exact / (element * element);
        for (int entry = 0; entry < pricer.size; entry++) {
            int variable = pricer.variable[entry];
            double inherited = pricer.coefficient[entry] * pricer.coefficient[entry] * leavingWeight;
            weight[variable] = Math.max(weight[variable], inherited);
        }
        weight[leaving] = Math.max(1, leavingWeight);
        effort.spend(column.size + pricer.size);
        return drifted;
    }
}
