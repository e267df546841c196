package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.factor.Factor;
import org.cinch.simplex.factor.Factorizer;
import org.jspecify.annotations.Nullable;

/** Where each variable stands, with the factorisation and the steepest-edge weights of the basic ones. */
final class Basis {
    // A nonbasic status is the sign that the variable's reduced cost should have.
    static final byte AT_LOWER = 1;
    static final byte AT_UPPER = -1;
    static final byte FREE = 0;
    static final byte BASIC = 2;

    private static final double USUAL_THRESHOLD = 0.1;
    private static final double STRICTEST_THRESHOLD = 0.9;
    private static final int REPAIRS_BEFORE_RESET = 3;

    /** The work of a factorisation that no count of nonzeros shows. */
    private static final int FIXED_WORK = 500;

    // Arrays that grow here, since the iterations index them directly.
    byte[] status = new byte[0];

    /** For a basic variable, the squared norm of its row of the inverse; for others, what it was when they left. */
    double[] weight = new double[0];

    /** The basic variable at each position, while {@link #factored}. */
    int[] basic = new int[0];

    Factor factor;
    boolean factored;

    /** The work that the updates have added since the factorisation, and the work after which a new one pays. */
    long updateWork;

    long affordableWork;

    private final ScaledLp lp;
    private final Effort effort;
    private final Factorizer factorizer;
    private Factor spare;
    private @Nullable Factor pinned;
    private double threshold = USUAL_THRESHOLD;

    /** How a factorisation ended. */
    enum Outcome {
        UNCHANGED,
        REPAIRED,
        STOPPED
    }

    Basis(ScaledLp lp, Effort effort) {
        this.lp = lp;
        this.effort = effort;
        this.factorizer = new Factorizer(effort);
        this.factor = new Factor(effort);
        this.spare = new Factor(effort);
    }

    /** Makes the LP's last variable nonbasic. */
    void addColumn() {
        int variable = lp.variables - 1;
        if (variable == status.length) {
            status = Arrays.copyOf(status, 2 * variable + 8);
            weight = Arrays.copyOf(weight, status.length);
        }
        status[variable] = sideNearestZero(variable);
        weight[variable] = 1;
    }

    /** Follows a renumbering. Adding or removing basic rows leaves the other weights exact. */
    void renumber(int[] origin) {
        byte[] old = status;
        status = new byte[origin.length];
        for (int variable = 0; variable < origin.length; variable++) {
            status[variable] = origin[variable] == ScaledLp.NEW ? BASIC : old[origin[variable]];
        }
        weight = ScaledLp.gather(weight, origin, 1);
        factored = false;
    }

    /** Makes the rows' activities the basis. */
    void clear() {
        for (int variable = 0; variable < lp.variables; variable++) {
            status[variable] = variable < lp.rows ? BASIC : sideNearestZero(variable);
        }
        Arrays.fill(weight, 1);
        factored = false;
    }

    /** Whether the basic variables are exactly the rows' activities. */
    boolean isTrivial() {
        for (int variable = 0; variable < lp.variables; variable++) {
            if ((status[variable] == BASIC) != (variable < lp.rows)) {
                return false;
            }
        }
        return true;
    }

    private byte sideNearestZero(int variable) {
        double lower = lp.lower[variable];
        double upper = lp.upper[variable];
        if (Math.abs(upper) < Math.abs(lower)) {
            return AT_UPPER;
        }
        return lower == Double.NEGATIVE_INFINITY ? FREE : AT_LOWER;
    }

    /** Replaces the variable at a position, after the factor has solved for both. */
    void exchange(int position, int entering, byte leavingStatus, double pivot) {
        status[basic[position]] = leavingStatus;
        status[entering] = BASIC;
        basic[position] = entering;
        factor.update(position, pivot);
        updateWork += factor.takeUpdateBurden();
        factored = factor.fullness() < 1;
    }

    /**
     * Grows from 0 to 1, when the factorisation is due. The burden of updates grows about linearly, so the mean cost of
     * an iteration is least if their total equals the cost of starting afresh.
     */
    double wear() {
        return Math.max(factor.fullness(), (double) updateWork / affordableWork);
    }

    /** Keeps factorisations from overwriting the current factor, until another is pinned. */
    void pin() {
        pinned = factor;
    }

    /** Returns to the pinned factor. */
    void returnToPinned() {
        if (factor != pinned) {
            swapFactors();
        }
    }

    /** Trades sparsity for stability in the factorisations to come. */
    void pivotMoreStrictly() {
        threshold = Math.min(STRICTEST_THRESHOLD, 3 * threshold);
    }

    /** Factorises, after replacing dependent, surplus or missing columns by activities. */
    Outcome factorize() {
        if (factor == pinned) {
            swapFactors();
        }
        boolean keepPositions = factored;
        factored = false;
        for (int repairs = 0; ; repairs++) {
            long before = effort.work();
            int width = keepPositions && repairs == 0 ? lp.rows : listBasicVariables();
            Factorizer.Outcome outcome = factorizer.factorize(lp.columns, basic, width, lp.rows, threshold, factor);
            if (outcome == Factorizer.Outcome.REGULAR) {
                long recomputation = lp.columns.entries() + 4L * lp.variables + FIXED_WORK;
                affordableWork = effort.work() - before + recomputation;
                updateWork = 0;
                factored = true;
                return repairs == 0 ? Outcome.UNCHANGED : Outcome.REPAIRED;
            } else if (outcome == Factorizer.Outcome.STOPPED) {
                return Outcome.STOPPED;
            } else if (repairs < REPAIRS_BEFORE_RESET) {
                repair(width);
            } else {
                clear();
            }
        }
    }

    /**
     * Makes a basis of any set of basic variables, of which it keeps those that have pivots of some magnitude. Returns
     * false if it was stopped.
     */
    boolean keepIndependent(double smallestPivot) {
        if (factor == pinned) {
            swapFactors();
        }
        factored = false;
        int width = listBasicVariables();
        Factorizer.Outcome outcome =
                new Factorizer(effort, smallestPivot).factorize(lp.columns, basic, width, lp.rows, threshold, factor);
        if (outcome == Factorizer.Outcome.DEFICIENT) {
            repair(width);
        }
        return outcome != Factorizer.Outcome.STOPPED;
    }

    private int listBasicVariables() {
        if (basic.length < lp.variables) {
            basic = new int[lp.variables + lp.variables / 4];
        }
        int width = 0;
        for (int variable = 0; variable < lp.variables; variable++) {
            if (status[variable] == BASIC) {
                basic[width++] = variable;
            }
        }
        return width;
    }

    private void repair(int width) {
        effort.use(Technique.BASIS_REPAIR);
        for (int position = 0; position < width; position++) {
            status[basic[position]] = sideNearestZero(basic[position]);
        }
        boolean[] covered = new boolean[lp.rows];
        for (int slot = 0; slot < factor.rank(); slot++) {
            status[basic[factor.pivotPosition(slot)]] = BASIC;
            covered[factor.pivotRow(slot)] = true;
        }
        for (int row = 0; row < lp.rows; row++) {
            if (!covered[row]) {
                status[row] = BASIC;
                weight[row] = 1;
            }
        }
    }

    private void swapFactors() {
        Factor other = spare;
        spare = factor;
        factor = other;
    }
}
