package org.cinch.simplex;

import static org.cinch.simplex.Basis.AT_LOWER;
import static org.cinch.simplex.Basis.AT_UPPER;
import static org.cinch.simplex.Basis.BASIC;
import static org.cinch.simplex.Basis.FREE;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.Branchless;
import org.cinch.simplex.sparse.IndexSet;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * The primal and dual solution of the basis, under working bounds and costs that differ from the LP's only during
 * a solve. Changes are noted as they come, and {@link #refresh()} catches up with the least work that they allow.
 */
final class Vertex {
    /** The error of a floating-point sum, as a share of the magnitudes of its terms. */
    static final double ROUNDING = 1e-15;
    /** The largest violation that a reduced cost may have in the caller's scale. */
    private static final double PROMISED_DUAL_TOLERANCE = 1e-7;

    /**
     * Pivoting aims lower where the costs allow it. Violations times long ranges add up to errors in the objective,
     * and a perturbation breaks ties only if it is well above the tolerance.
     */
    private static final double AIMED_DUAL_TOLERANCE = 1e-9;

    /** A tiny cost still counts on a long range, so the aim stays below this share of it. */
    private static final double SMALLEST_COST_SHARE = 1e-2;

    /** The rounding error of a reduced cost, as a share of the largest cost. */
    private static final double COST_NOISE = 1e-13;

    /** The share of each tolerance that pivoting may use; the rest is for the residuals. */
    private static final double WORKING_SHARE = 0.9;

    /** Updates let the solution drift, so it is recomputed at the first factorisation after so many iterations. */
    private static final int RECOMPUTATION_INTERVAL = 100;

    /** Lifts residuals above what the factor's solves drop as zero. */
    private static final double MAGNIFICATION = 0x1p20;

    double[] lower = new double[0];
    double[] upper = new double[0];
    double[] cost = new double[0];

    /** Small enough for both the scaled LP and the caller's. */
    double[] primalTolerance = new double[0];

    double[] dualTolerance = new double[0];

    double[] value = new double[0];
    double[] dual = new double[0];

    /** Kept up to date for movable variables only. */
    double[] reducedCost = new double[0];

    /** By row, as last computed. */
    double[] residual = new double[0];

    /** Room for a list of variables. Making one without branches is quicker than to test each variable in turn. */
    int[] listed = new int[0];

    /** The working costs times the values, which is also the dual objective. */
    double objective;

    boolean valuesCurrent;
    boolean dualsCurrent;

    /** Whether all reduced costs are known to have the right sign, those of unsettled variables aside. */
    boolean knownDualFeasible;

    /** The variables whose bounds or status have changed since the last refresh. */
    final IndexSet unsettled = new IndexSet();

    /** The nonbasic variables that {@link Screening} keeps from the pricer for now. None are left after a solve. */
    final IndexSet screened = new IndexSet();

    /** After {@link #applyMoves()}, the change of the basic values, negated and by position. */
    final IndexedVector moves = new IndexedVector();

    private final IndexedVector correction = new IndexedVector();
    private final ScaledLp lp;
    private final Basis basis;
    private final Pricer pricer;
    private final Effort effort;
    private boolean movesApplied = true;

    /** The iteration at which the values were last computed afresh. */
    private long computedAt;

    Vertex(ScaledLp lp, Basis basis, Pricer pricer, Effort effort) {
        this.lp = lp;
        this.basis = basis;
        this.pricer = pricer;
        this.effort = effort;
    }

    /** Starts over from an LP whose shape has changed. */
    void rebuild() {
        int variables = lp.variables;
        if (value.length < variables) {
            int capacity = variables + variables / 4;
            lower = new double[capacity];
            upper = new double[capacity];
            cost = new double[capacity];
            primalTolerance = new double[capacity];
            dualTolerance = new double[capacity];
            value = new double[capacity];
            reducedCost = new double[capacity];
            listed = new int[capacity];
        }
        System.arraycopy(lp.lower, 0, lower, 0, variables);
        System.arraycopy(lp.upper, 0, upper, 0, variables);
        System.arraycopy(lp.cost, 0, cost, 0, variables);
        dual = new double[lp.rows];
        residual = new double[lp.rows];
        unsettled.reset(variables);
        screened.reset(variables);
        moves.reset(lp.rows);
        correction.reset(lp.rows);
        forget();
    }

    /** Derives each variable's tolerances from the caller's. */
    void setTolerances(double feasibility) {
        double wanted = Math.min(AIMED_DUAL_TOLERANCE, SMALLEST_COST_SHARE * lp.smallestCost());
        double aim = Math.max(wanted, COST_NOISE * lp.largestCost());
        for (int variable = 0; variable < lp.variables; variable++) {
            double scale = lp.scale[variable];
            primalTolerance[variable] = WORKING_SHARE * (scale > 1 ? feasibility / scale : feasibility);
            double promised = Math.max(PROMISED_DUAL_TOLERANCE * scale, ROUNDING * Math.abs(lp.cost[variable]));
            dualTolerance[variable] = Math.min(aim, WORKING_SHARE * promised);
        }
    }

    /** How far from zero the reduced cost of a basic variable may be. */
    double dualResidualTolerance(int variable) {
        return (1 - WORKING_SHARE) * PROMISED_DUAL_TOLERANCE * Math.min(1, lp.scale[variable]);
    }

    /** How far a row's activity may be from the sum of its terms. */
    double primalResidualTolerance(int row) {
        return (1 - WORKING_SHARE) * primalTolerance[row];
    }

    /** Notes that anything about the basis or the bounds may have changed. */
    void forget() {
        // A repair may have made a screened variable basic.
        screened.clear();
        for (int variable = 0; variable < lp.variables; variable++) {
            unsettled.add(variable);
        }
        valuesCurrent = false;
        dualsCurrent = false;
    }

    /** Brings everything up to date. Returns false if a factorisation was stopped. */
    boolean refresh() {
        if (!basis.factored) {
            valuesCurrent = false;
            dualsCurrent = false;
            if (!factorize()) {
                return false;
            }
        }
        for (int place = 0; place < unsettled.size; place++) {
            updateMovability(unsettled.members[place]);
        }
        if (!dualsCurrent) {
            computeDuals();
        }
        for (int place = 0; place < unsettled.size; place++) {
            settle(unsettled.members[place]);
        }
        effort.spend(2L * unsettled.size);
        unsettled.clear();
        if (valuesCurrent) {
            applyMoves();
        } else {
            computeValues();
        }
        return true;
    }

    /** Factorises, keeping the solution unless the basis needs repair. Returns false if it was stopped. */
    boolean factorize() {
        Basis.Outcome outcome = basis.factorize();
        if (outcome != Basis.Outcome.UNCHANGED) {
            forget();
        }
        return outcome != Basis.Outcome.STOPPED;
    }

    /**
     * Replaces a worn factor. If the solution is to be recomputed as well, this only notes that the basis is no longer
     * factored, for a {@link #refresh()} to follow.
     */
    void renewFactor() {
        basis.factored = effort.iterations() < computedAt + RECOMPUTATION_INTERVAL && factorize() && valuesCurrent;
    }

    boolean isMovable(int variable) {
        return basis.status[variable] != BASIC && lower[variable] < upper[variable] && !screened.contains(variable);
    }

    /** Tells the pricer whether a variable is movable now. */
    void updateMovability(int variable) {
        boolean movable = isMovable(variable);
        if (movable != pricer.isMovable[variable]) {
            pricer.toggle(variable);
            if (movable && dualsCurrent) {
                reducedCost[variable] = computeReducedCost(variable);
            }
        }
    }

    private void settle(int variable) {
        byte status = basis.status[variable];
        if (status == BASIC) {
            return;
        }
        boolean hasLower = lower[variable] > Double.NEGATIVE_INFINITY;
        boolean hasUpper = upper[variable] < Double.POSITIVE_INFINITY;
        if (!hasLower || !hasUpper) {
            status = hasLower ? AT_LOWER : hasUpper ? AT_UPPER : FREE;
        } else if (knownDualFeasible && pricer.isMovable[variable]) {
            status = dualFeasibleSide(variable, status);
        } else if (status == FREE) {
            status = AT_LOWER;
        }
        move(variable, status);
        if (knownDualFeasible && pricer.isMovable[variable]) {
            knownDualFeasible = dualViolation(variable) <= dualTolerance[variable];
        }
    }

    /** If the reduced cost allows either side, it is best not to move. */
    private byte dualFeasibleSide(int variable, byte status) {
        if (Math.abs(reducedCost[variable]) > dualTolerance[variable]) {
            return reducedCost[variable] > 0 ? AT_LOWER : AT_UPPER;
        }
        boolean staysUp = status == AT_UPPER && value[variable] != lower[variable];
        return staysUp || value[variable] == upper[variable] ? AT_UPPER : AT_LOWER;
    }

    /** Puts a nonbasic variable at a bound. The basic ones follow in {@link #applyMoves()}. */
    void move(int variable, byte status) {
        basis.status[variable] = status;
        double target = status == AT_LOWER ? lower[variable] : status == AT_UPPER ? upper[variable] : 0;
        double step = target - value[variable];
        value[variable] = target;
        if (step != 0 && valuesCurrent) {
            objective += step * cost[variable];
            if (movesApplied) {
                moves.clear();
                movesApplied = false;
            }
            effort.spend(lp.columns.addTo(variable, step, moves));
        }
    }

    /** Updates the basic values with one solve for all moves since the last call. */
    void applyMoves() {
        if (movesApplied) {
            moves.clear();
            return;
        }
        basis.factor.solve(moves);
        movesApplied = true;
        stepBasics(moves, 1);
    }

    /** Subtracts a multiple of a vector, indexed by position, from the basic values. */
    void stepBasics(IndexedVector direction, double step) {
        int[] basic = basis.basic;
        int[] positions = direction.index;
        double[] elements = direction.value;
        double[] values = value;
        double[] costs = cost;
        double change = 0;
        for (int entry = 0, size = direction.size; entry < size; entry++) {
            int variable = basic[positions[entry]];
            double element = elements[positions[entry]];
            values[variable] -= step * element;
            change += costs[variable] * element;
        }
        objective -= step * change;
        effort.spend(direction.size);
    }

    private void computeValues() {
        for (int position = 0; position < lp.rows; position++) {
            value[basis.basic[position]] = 0;
        }
        computeResiduals();
        correctValues(1);
        computedAt = effort.iterations();
        valuesCurrent = true;
    }

    /** Computes the duals and reduced costs from the working costs. */
    void computeDuals() {
        Arrays.fill(dual, 0);
        correctDuals(1);
        dualsCurrent = true;
    }

    /** Makes one step of iterative refinement on both solutions; for the values, from residuals without rounding. */
    void refine() {
        effort.use(Technique.REFINEMENT);
        effort.spend(4L * lp.columns.entries());
        for (int row = 0; row < lp.rows; row++) {
            residual[row] = pricer.rows.preciseDot(row, value);
        }
        correctValues(MAGNIFICATION);
        correctDuals(MAGNIFICATION);
    }

    private void correctValues(double magnification) {
        correction.clear();
        for (int row = 0; row < lp.rows; row++) {
            if (residual[row] != 0) {
                correction.put(row, magnification * residual[row]);
            }
        }
        basis.factor.solve(correction);
        stepBasics(correction, 1 / magnification);
    }

    private void correctDuals(double magnification) {
        correction.clear();
        for (int position = 0; position < lp.rows; position++) {
            double error = computeReducedCost(basis.basic[position]);
            if (error != 0) {
                correction.put(position, magnification * error);
            }
        }
        basis.factor.solveTransposed(correction);
        stepDuals(correction, 1 / magnification);
        IndexSet movable = pricer.movable;
        for (int place = 0; place < movable.size; place++) {
            reducedCost[movable.members[place]] = computeReducedCost(movable.members[place]);
        }
        knownDualFeasible = false;
    }

    /** Adds a multiple of a vector to the duals, but leaves the reduced costs to the caller. */
    void stepDuals(IndexedVector direction, double step) {
        for (int entry = 0; entry < direction.size; entry++) {
            int row = direction.index[entry];
            dual[row] += step * direction.value[row];
        }
    }

    /** Returns {@code A x - r} by row, and recomputes the objective on the way. */
    double[] computeResiduals() {
        double[] values = value;
        double[] costs = cost;
        int[] columns = listed;
        double sum = 0;
        for (int row = 0, rows = lp.rows; row < rows; row++) {
            residual[row] = -values[row];
            sum += costs[row] * values[row];
        }
        int count = 0;
        for (int variable = lp.rows, end = lp.variables; variable < end; variable++) {
            sum += costs[variable] * values[variable];
            columns[count] = variable;
            count += Branchless.isAbove(Math.abs(values[variable]), 0);
        }
        objective = sum;
        effort.spend(lp.variables + lp.columns.addTo(columns, count, values, residual));
        return residual;
    }

    /** Lists the basic columns in {@link #listed}, and returns their number. */
    int listBasicColumns() {
        int[] basic = basis.basic;
        int[] columns = listed;
        int count = 0;
        for (int position = 0, rows = lp.rows; position < rows; position++) {
            columns[count] = basic[position];
            count += (rows - 1 - basic[position]) >>> 31;
        }
        return count;
    }

    double computeReducedCost(int variable) {
        if (variable < lp.rows) {
            return cost[variable] + dual[variable];
        }
        effort.spend(lp.columns.length(variable));
        return cost[variable] - lp.columns.dot(variable, dual);
    }

    /** How far a variable is outside its working bounds; negative inside them. */
    double primalViolation(int variable) {
        return Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
    }

    /** How far a movable variable's reduced cost is on the wrong side of zero; negative on the right side. */
    double dualViolation(int variable) {
        byte status = basis.status[variable];
        return status == FREE ? Math.abs(reducedCost[variable]) : -status * reducedCost[variable];
    }

    boolean isPrimalFeasible() {
        effort.spend(lp.rows);
        for (int position = 0; position < lp.rows; position++) {
            int variable = basis.basic[position];
            double tolerance = primalTolerance[variable];
            if (lower[variable] - value[variable] > tolerance || value[variable] - upper[variable] > tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Looks at every movable variable, whatever is {@link #knownDualFeasible}. */
    boolean checkDualFeasible() {
        IndexSet movable = pricer.movable;
        effort.spend(movable.size);
        knownDualFeasible = false;
        for (int place = 0; place < movable.size; place++) {
            int variable = movable.members[place];
            if (dualViolation(variable) > dualTolerance[variable]) {
                return false;
            }
        }
        knownDualFeasible = true;
        return true;
    }

    boolean isBoxed(int variable) {
        return upper[variable] - lower[variable] < Double.POSITIVE_INFINITY;
    }
}
