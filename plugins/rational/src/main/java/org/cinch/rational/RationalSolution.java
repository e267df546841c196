package org.cinch.rational;

import org.cinch.lp.LpStatus;
import org.cinch.numerics.Rational;
import org.cinch.rational.system.Budget;
import org.cinch.rational.system.ScaledVector;
import org.jspecify.annotations.Nullable;

/**
 * The proved answer to an LP. Each vector is brought to lowest terms when it is first asked for, and must not be
 * changed. Asking for one that the status does not have throws an {@link IllegalStateException}.
 *
 * <p>As in {@link org.cinch.lp.LpSolver}, a positive multiplier belongs to a lower bound or side, and a negative one to
 * an upper. The rows times the duals and the bounds times the reduced costs add up to {@code c x >= optimum}, or for an
 * infeasible LP to {@code 0 >=} a positive number. If two bounds or sides cross, all multipliers are zero.
 */
public final class RationalSolution {
    private final LpStatus status;
    private final int columnCount;
    private final @Nullable Rational objective;
    private final @Nullable ScaledVector point;
    private final @Nullable ScaledVector proof;
    private Rational @Nullable [] values;
    private Rational @Nullable [] byColumn;
    private Rational @Nullable [] byRow;

    RationalSolution(
            LpStatus status,
            int columnCount,
            @Nullable Rational objective,
            @Nullable ScaledVector point,
            @Nullable ScaledVector proof) {
        this.status = status;
        this.columnCount = columnCount;
        this.objective = objective;
        this.point = point;
        this.proof = proof;
    }

    /** Optimal, infeasible or unbounded; or {@link LpStatus#LIMIT} if the solve was stopped. */
    public LpStatus status() {
        return status;
    }

    /** The optimum, with the constant. */
    public Rational objective() {
        return present(objective, true);
    }

    /** An optimal point, or a feasible one of an unbounded LP. */
    public Rational[] values() {
        return values(new Budget());
    }

    /** The rows' multipliers {@code y}, of an optimal or infeasible LP. */
    public Rational[] duals() {
        return duals(new Budget());
    }

    /** Brings the values, and on request the duals, to lowest terms. Throws {@link Budget.Exhausted} if stopped. */
    void reduce(boolean withDuals, Budget budget) {
        if (point != null) {
            values(budget);
        }
        if (withDuals && status != LpStatus.UNBOUNDED) {
            duals(budget);
        }
    }

    private Rational[] values(Budget budget) {
        values = values == null ? present(point, true).elements(0, columnCount, budget) : values;
        return values;
    }

    private Rational[] duals(Budget budget) {
        ScaledVector multipliers = present(proof, status != LpStatus.UNBOUNDED);
        byRow = byRow == null ? multipliers.elements(columnCount, multipliers.scaled.length, budget) : byRow;
        return byRow;
    }

    /** The bounds' multipliers: {@code c - y A} for an optimal LP, and {@code -y A} for an infeasible one. */
    public Rational[] reducedCosts() {
        return byColumn(status != LpStatus.UNBOUNDED);
    }

    /** A direction in which the objective of an unbounded LP falls, and that no bound or row stops. */
    public Rational[] ray() {
        return byColumn(status == LpStatus.UNBOUNDED);
    }

    /** The values, {@linkplain ScaledVector#shortened shortened}. Throws {@link Budget.Exhausted} if it is stopped. */
    Rational[] shortValues(Budget budget) {
        return shortened(present(point, true), columnCount, budget);
    }

    /** Likewise, the reduced costs and then the duals. */
    Rational[] shortMultipliers(Budget budget) {
        ScaledVector multipliers = present(proof, status != LpStatus.UNBOUNDED);
        return shortened(multipliers, multipliers.scaled.length, budget);
    }

    private static Rational[] shortened(ScaledVector vector, int count, Budget budget) {
        Rational[] elements = new Rational[count];
        for (int index = 0; index < count; index++) {
            budget.spend(4, vector.scale.bitLength());
            elements[index] = vector.shortened(index);
        }
        return elements;
    }

    private Rational[] byColumn(boolean fitsStatus) {
        ScaledVector vector = present(proof, fitsStatus);
        byColumn = byColumn == null ? vector.elements(0, columnCount, new Budget()) : byColumn;
        return byColumn;
    }

    private <T> T present(@Nullable T part, boolean fitsStatus) {
        if (part == null || !fitsStatus) {
            throw new IllegalStateException("an LP solve that ends with " + status + " has no such part");
        }
        return part;
    }
}
