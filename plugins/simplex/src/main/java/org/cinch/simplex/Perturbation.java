package org.cinch.simplex;

import java.util.SplittableRandom;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexSet;
import org.jspecify.annotations.Nullable;

/** Makes, and takes back, every difference between the working costs and bounds and the LP's. */
final class Perturbation {
    private static final long SEED = 1;
    private static final double COST_SHARE = 5e-6;
    private static final double LARGEST_WEIGHT = 50;
    private static final double BOUND_SHARE = 1e-6;
    private static final double SHIFT_MARGIN = 1e-7;

    /** A change below this share of the tolerance is left in the duals like a rounding error. */
    private static final double UNNOTICEABLE_SHARE = 0.05;

    /** In phase 1, free variables get a wider box than others, which draws them into the basis early. */
    private static final double FREE_BOX = 1000;

    private final SplittableRandom random = new SplittableRandom(SEED);
    private final ScaledLp lp;
    private final Basis basis;
    private final Pricer pricer;
    private final Vertex vertex;
    private final Effort effort;
    private boolean costsChanged;
    private boolean boundsChanged;
    private @Nullable ImpliedBounds implied;
    private double @Nullable [] suspendedCost;

    Perturbation(ScaledLp lp, Basis basis, Pricer pricer, Vertex vertex, Effort effort) {
        this.lp = lp;
        this.basis = basis;
        this.pricer = pricer;
        this.vertex = vertex;
        this.effort = effort;
    }

    boolean costsChanged() {
        return costsChanged;
    }

    /**
     * Pushes the movable variables' reduced costs away from zero by random amounts. No dual changes. Long columns
     * are pushed further, so that ties go to short ones and the factors stay sparse.
     */
    void perturbCosts() {
        effort.use(Technique.COST_PERTURBATION);
        effort.spend(lp.variables + 4L * pricer.movable.size);
        double largest = lp.largestCost();
        double unit = COST_SHARE * (largest == 0 ? 1 : Math.min(1, largest));
        double meanLength = Math.max(1, (double) lp.columns.entries() / lp.variables);
        IndexSet movable = pricer.movable;
        for (int place = 0; place < movable.size; place++) {
            int variable = movable.members[place];
            double size = (unit + COST_SHARE * Math.abs(lp.cost[variable])) * (1 + random.nextDouble());
            double weight = Math.min(LARGEST_WEIGHT, Math.max(1, lp.columns.length(variable)) / meanLength);
            addToCost(variable, basis.status[variable] * size * weight);
        }
        costsChanged = true;
    }

    /** Changes a movable variable's cost so that its reduced cost is zero. */
    void shiftCostToZero(int variable) {
        double change = -vertex.reducedCost[variable];
        if (Math.abs(change) > UNNOTICEABLE_SHARE * vertex.dualTolerance[variable]) {
            effort.use(Technique.COST_SHIFT);
            addToCost(variable, change);
        }
        vertex.reducedCost[variable] = 0;
    }

    /** Changes a movable variable's cost so that its reduced cost is just on the right side of zero. */
    void shiftCostToFeasible(int variable) {
        effort.use(Technique.COST_SHIFT);
        double margin = basis.status[variable] * SHIFT_MARGIN * (1 + random.nextDouble());
        addToCost(variable, margin - vertex.reducedCost[variable]);
    }

    private void addToCost(int variable, double change) {
        vertex.cost[variable] += change;
        vertex.reducedCost[variable] += change;
        vertex.objective += change * vertex.value[variable];
        costsChanged = true;
    }

    /** Widens the bounds of the basic variables by random amounts. No value changes. */
    void perturbBounds() {
        effort.use(Technique.BOUND_PERTURBATION);
        effort.spend(4L * lp.rows);
        for (int position = 0; position < lp.rows; position++) {
            int variable = basis.basic[position];
            if (vertex.lower[variable] < vertex.upper[variable]) {
                double size = BOUND_SHARE * (1 + random.nextDouble());
                vertex.lower[variable] -= size * (1 + Math.abs(vertex.lower[variable]));
                vertex.upper[variable] += size * (1 + Math.abs(vertex.upper[variable]));
            }
        }
        boundsChanged = true;
    }

    /** Moves the bound that a variable violates to its value. A fixed variable stays fixed. */
    void shiftBoundToValue(int variable) {
        double value = vertex.value[variable];
        boolean fixed = vertex.lower[variable] == vertex.upper[variable];
        vertex.lower[variable] = fixed ? value : Math.min(value, vertex.lower[variable]);
        vertex.upper[variable] = fixed ? value : Math.max(value, vertex.upper[variable]);
        boundsChanged = true;
    }

    /**
     * Boxes every variable around zero, so that any basis is dual feasible and the objective is the negated sum of the
     * real dual violations: the subproblem approach to phase 1 (Koberstein, 2005).
     */
    void usePhaseOneBounds() {
        for (int variable = 0; variable < lp.variables; variable++) {
            boolean hasLower = vertex.lower[variable] > Double.NEGATIVE_INFINITY;
            boolean hasUpper = vertex.upper[variable] < Double.POSITIVE_INFINITY;
            double width = hasLower || hasUpper ? 1 : FREE_BOX;
            vertex.lower[variable] = hasLower ? 0 : -width;
            vertex.upper[variable] = hasUpper ? 0 : width;
        }
        boundsChanged = true;
        vertex.forget();
    }

    /** Remembers the working costs of a long solve that has been interrupted. */
    void suspend() {
        suspendedCost = vertex.cost.clone();
    }

    /** Forgets them, since the LP or the basis has changed. */
    void abandon() {
        suspendedCost = null;
    }

    /** Returns to the working costs of an interrupted solve, for which its basis is dual feasible, if there is one. */
    boolean resume() {
        if (suspendedCost == null) {
            return false;
        }
        System.arraycopy(suspendedCost, 0, vertex.cost, 0, lp.variables);
        suspendedCost = null;
        costsChanged = true;
        vertex.dualsCurrent = false;
        vertex.valuesCurrent = false;
        return true;
    }

    void restoreCosts() {
        if (costsChanged) {
            costsChanged = false;
            System.arraycopy(lp.cost, 0, vertex.cost, 0, lp.variables);
            vertex.dualsCurrent = false;
            double objective = 0;
            for (int variable = lp.rows; variable < lp.variables; variable++) {
                objective += lp.cost[variable] * vertex.value[variable];
            }
            vertex.objective = objective;
            effort.spend(lp.variables);
        }
    }

    /** Works with the bounds that the rows imply, if there are any, until {@link #restoreBounds}. */
    void useImpliedBounds() {
        ImpliedBounds bounds = new ImpliedBounds(lp, pricer.rows, effort);
        if (bounds.exist()) {
            effort.use(Technique.IMPLIED_BOUNDS);
            implied = bounds;
            boundsChanged = true;
            setBounds(bounds.lower, bounds.upper);
        }
    }

    boolean usesImpliedBounds() {
        return implied != null;
    }

    /** Returns to the bounds that were in use before phase 1. */
    void leavePhaseOneBounds() {
        if (implied == null) {
            restoreBounds();
        } else {
            setBounds(implied.lower, implied.upper);
        }
    }

    void restoreBounds() {
        implied = null;
        if (boundsChanged) {
            boundsChanged = false;
            setBounds(lp.lower, lp.upper);
        }
    }

    private void setBounds(double[] lower, double[] upper) {
        for (int variable = 0; variable < lp.variables; variable++) {
            if (vertex.lower[variable] != lower[variable] || vertex.upper[variable] != upper[variable]) {
                vertex.lower[variable] = lower[variable];
                vertex.upper[variable] = upper[variable];
                vertex.unsettled.add(variable);
            }
        }
        effort.spend(lp.variables);
    }
}
