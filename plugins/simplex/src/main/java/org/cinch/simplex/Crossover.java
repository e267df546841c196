package org.cinch.simplex;

import static org.cinch.simplex.Basis.AT_LOWER;
import static org.cinch.simplex.Basis.AT_UPPER;
import static org.cinch.simplex.Basis.BASIC;
import static org.cinch.simplex.Basis.FREE;

import java.util.Arrays;
import org.cinch.simplex.effort.Technique;

/**
 * Moves from a nearly optimal point to a basis (Megiddo; Bixby and Saltzman). The point is first made complementary,
 * and the variables between their bounds give a first basis. Then {@link DualPush} takes the reduced costs of the basic
 * variables to zero, and {@link PrimalPush} takes the nonbasic variables to bounds. Each push keeps the point optimal
 * and makes at most one pivot, so degeneracy cannot stall it. The simplex method repairs what rounding leaves.
 */
final class Crossover {
    /** Of the variables between their bounds, so many per row, the farthest from them, compete for the first basis. */
    private static final int CANDIDATES_PER_ROW = 3;

    /** The first basis takes no smaller pivot, since many candidates depend on the others but for rounding. */
    private static final double SMALLEST_FIRST_PIVOT = 1e-4;

    /** A variable that near a bound is at it. */
    private static final double NEGLIGIBLE = 1e-11;

    /** A repair of the basis can undo pushes. */
    private static final int PASSES = 3;

    private final SimplexState state;
    private final ScaledLp lp;
    private final Basis basis;
    private final PushedPoint point;

    /** Takes values and duals in the caller's scale. */
    Crossover(SimplexState state, double[] values, double[] duals) {
        this.state = state;
        lp = state.lp;
        basis = state.basis;
        point = new PushedPoint(state);
        double[] scaledDuals = new double[lp.rows];
        for (int row = 0; row < lp.rows; row++) {
            scaledDuals[row] = duals[row] * lp.scale[row];
        }
        for (int variable = lp.variables - 1; variable >= 0; variable--) {
            if (variable >= lp.rows) {
                point.value[variable] = values[variable - lp.rows] / lp.scale[variable];
                lp.columns.addTo(variable, point.value[variable], point.value);
            }
            point.reducedCost[variable] = lp.cost[variable] - lp.columns.dot(variable, scaledDuals);
        }
        state.effort.spend(2L * lp.columns.entries() + 20L * lp.variables);
    }

    /** Leaves a basis for the next solve, also if it is stopped. */
    void run() {
        state.effort.use(Technique.CROSSOVER);
        state.vertex.forget();
        makeComplementary();
        if (chooseFirstBasis()) {
            DualPush dualPush = new DualPush(state, point);
            PrimalPush primalPush = new PrimalPush(state, point);
            int pass = 0;
            do {
                point.repaired = false;
                dualPush.pushAll();
                primalPush.pushAll();
            } while (point.repaired && ++pass < PASSES);
        }
        for (int variable = 0; variable < lp.variables; variable++) {
            if (basis.status[variable] != BASIC) {
                basis.status[variable] = nearestSide(variable);
            }
        }
        Arrays.fill(basis.weight, 1);
        basis.factored = false;
        state.vertex.forget();
    }

    /** Of each variable's distance from a bound and that bound's dual, the smaller one becomes zero. */
    private void makeComplementary() {
        double valueSum = 0;
        double dualSum = 0;
        for (int variable = 0; variable < lp.variables; variable++) {
            point.move(variable, 0);
            valueSum += Math.abs(point.value[variable]);
            dualSum += Math.abs(point.reducedCost[variable]);
        }
        double balance = Math.sqrt((dualSum + 1) / (valueSum + 1));
        for (int variable = 0; variable < lp.variables; variable++) {
            double dual = point.reducedCost[variable];
            double bound = dual > 0 ? lp.lower[variable] : lp.upper[variable];
            if (Math.abs(dual) >= balance * Math.abs(point.value[variable] - bound)) {
                point.value[variable] = bound;
            } else {
                point.reducedCost[variable] = 0;
                if (distance(variable) <= NEGLIGIBLE) {
                    point.value[variable] = point.nearestBound(variable);
                }
            }
        }
    }

    private double distance(int variable) {
        return Math.min(point.value[variable] - lp.lower[variable], lp.upper[variable] - point.value[variable]);
    }

    private byte nearestSide(int variable) {
        double bound = point.nearestBound(variable);
        return bound == lp.lower[variable] ? AT_LOWER : bound == lp.upper[variable] ? AT_UPPER : FREE;
    }

    /** Returns false if it was stopped. */
    private boolean chooseFirstBasis() {
        double[] sorted = new double[lp.variables];
        for (int variable = 0; variable < lp.variables; variable++) {
            sorted[variable] = distance(variable);
        }
        Arrays.sort(sorted);
        int wanted = (int) Math.min(lp.variables, (long) CANDIDATES_PER_ROW * lp.rows);
        double least = wanted == 0 ? 0 : sorted[lp.variables - wanted];
        for (int variable = 0; variable < lp.variables; variable++) {
            boolean candidate = wanted > 0 && distance(variable) > 0 && distance(variable) >= least;
            basis.status[variable] = candidate ? BASIC : AT_LOWER;
            wanted -= candidate ? 1 : 0;
        }
        return basis.keepIndependent(SMALLEST_FIRST_PIVOT) && point.factorize();
    }
}
