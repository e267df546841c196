package org.cinch.simplex;

import static org.cinch.simplex.Vertex.ROUNDING;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.sparse.Branchless;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * Checks each kind of answer against the LP's own rows and bounds, without relying on the factorisation.
 *
 * <p>An optimum holds without perturbation and in the caller's scale. A cutoff rests on the Lagrangian bound for the
 * true costs. A ray may move a row the wrong way by {@link #RAY_NOISE} of its terms, so a chain of big Ms that
 * multiplies to more than the inverse of that may fail.
 *
 * <p>Two errors are inherent in the tolerances. A violation within them lowers the objective by its product with a
 * dual, so on nearly parallel rows two solves can differ by percents, though both are valid lower bounds. And a reduced
 * cost of the wrong sign raises it by its product with the variable's range, which is why pivoting aims far below the
 * tolerance. At the edge of double precision a wrong status can pass, so a user's LP has a reviewer.
 */
final class Certificates {
    /** The share of the objective by which errors in the values may move it unnoticed. */
    private static final double OBJECTIVE_ERROR = 1e-10;

    /** The error of a computed ray, as a share of its largest element. */
    private static final double RAY_NOISE = 1e-12;

    /** A tiny coefficient towards an infinite bound may be real, so a proof has to hold out to this distance. */
    private static final double FAR = 1e6;

    /** Below the tolerance for a basic variable's reduced cost at any scale. */
    private static final double SURELY_SMALL = 1e-13;

    /** The last proved Farkas ray, by row. */
    final IndexedVector farkasRay = new IndexedVector();

    /** The last proved unbounded ray, by variable. */
    final IndexedVector unboundedRay = new IndexedVector();

    private final IndexedVector combination = new IndexedVector();
    private final ScaledLp lp;
    private final Basis basis;
    private final Pricer pricer;
    private final Vertex vertex;
    private final RowErrors rowErrors;
    private final Effort effort;

    Certificates(ScaledLp lp, Basis basis, Pricer pricer, Vertex vertex, RowErrors rowErrors, Effort effort) {
        this.rowErrors = rowErrors;
        this.lp = lp;
        this.basis = basis;
        this.pricer = pricer;
        this.vertex = vertex;
        this.effort = effort;
    }

    void resize() {
        farkasRay.reset(lp.rows);
        unboundedRay.reset(lp.variables);
        combination.reset(lp.variables);
    }

    /** Whether the activities are those of the column values, closely enough for feasibility to carry over. */
    boolean valuesAreAccurate() {
        double[] residual = vertex.computeResiduals();
        for (int row = 0; row < lp.rows; row++) {
            // The sum over a very long row can err by more than the values do.
            if (!(Math.abs(residual[row]) <= vertex.primalResidualTolerance(row))
                    && !isSmall(residual[row], row)
                    && !isSmall(pricer.rows.preciseDot(row, vertex.value), row)) {
                return false;
            }
        }
        return Double.isFinite(vertex.objective);
    }

    private boolean isSmall(double residual, int row) {
        double excess = Math.abs(residual) - vertex.primalResidualTolerance(row);
        return excess <= 0 || excess <= ROUNDING * pricer.rows.absoluteDot(row, vertex.value);
    }

    /**
     * Whether the residuals just checked, or rounding errors that they cannot show, may have moved the objective. A
     * residual counts times its row's dual, which big-M rows make huge.
     */
    boolean objectiveIsInDoubt() {
        double shift = 0;
        double dualSum = 0;
        double largestValue = 0;
        for (int row = 0; row < lp.rows; row++) {
            shift += vertex.dual[row] * vertex.residual[row];
            dualSum += Math.abs(vertex.dual[row]);
            double magnitude = Math.abs(vertex.value[basis.basic[row]]) + Math.abs(vertex.value[row]);
            largestValue = magnitude > largestValue ? magnitude : largestValue;
        }
        effort.spend(2L * lp.rows);
        double error = Math.abs(shift) + Math.ulp(1.0) * dualSum * largestValue;
        return error > OBJECTIVE_ERROR * (1 + Math.abs(vertex.objective));
    }

    /**
     * Whether the duals price the basic variables at zero. The other reduced costs need no check: they are updated
     * with the same multipliers as the duals, so the two agree however inexact those multipliers are.
     */
    boolean dualsAreAccurate() {
        double[] dual = vertex.dual;
        for (int row = 0; row < lp.rows; row++) {
            double error =
                    Branchless.isAbove(basis.status[row], Basis.AT_LOWER) * Math.abs(vertex.cost[row] + dual[row]);
            if (!(error <= SURELY_SMALL || isSmallForBasic(error, row))) {
                return false;
            }
        }
        int count = vertex.listBasicColumns();
        int visits = 2 * lp.rows;
        for (int place = 0; place < count; place++) {
            int variable = vertex.listed[place];
            double error = Math.abs(vertex.cost[variable] - lp.columns.dot(variable, dual));
            visits += lp.columns.length(variable);
            if (!(error <= SURELY_SMALL || isSmallForBasic(error, variable))) {
                return false;
            }
        }
        effort.spend(visits);
        return true;
    }

    private boolean isSmallForBasic(double reducedCost, int variable) {
        double excess = reducedCost - vertex.dualResidualTolerance(variable);
        return excess <= 0 || excess <= ROUNDING * lp.columns.absoluteDot(variable, vertex.dual);
    }

    /**
     * The Lagrangian bound of the duals. Towards an infinite bound, a reduced cost that pivoting would leave counts as
     * zero.
     */
    double dualBound() {
        double bound = 0;
        double magnitude = 0;
        for (int variable = 0; variable < lp.variables; variable++) {
            double lower = lp.lower[variable];
            double upper = lp.upper[variable];
            if (variable < lp.rows ? vertex.dual[variable] != 0 : lower != 0 || upper != 0) {
                double reduced =
                        pricer.isMovable[variable] ? vertex.reducedCost[variable] : vertex.computeReducedCost(variable);
                double best = reduced > 0 ? lower : upper;
                if (!Double.isFinite(best)) {
                    if (Math.abs(reduced) > vertex.dualTolerance[variable]) {
                        return Double.NEGATIVE_INFINITY;
                    }
                    best = vertex.value[variable];
                }
                bound += reduced * best;
                magnitude += Math.abs(reduced * best);
            }
        }
        effort.spend(lp.variables);
        return bound - ROUNDING * magnitude - rowErrors.inDualBound();
    }

    /** Whether a sign times some row multipliers, less those that call on an infinite side, is a Farkas ray. */
    boolean provesInfeasible(IndexedVector multipliers, int sign) {
        farkasRay.clear();
        combination.clear();
        for (int entry = 0; entry < multipliers.size; entry++) {
            int row = multipliers.index[entry];
            double multiplier = sign * multipliers.value[row];
            if (Double.isFinite(multiplier > 0 ? lp.lower[row] : lp.upper[row])) {
                farkasRay.put(row, multiplier);
                effort.spend(2L * pricer.rows.addTo(row, multiplier, combination));
            }
        }
        double noise = RAY_NOISE * farkasRay.maxNorm();
        // Every feasible point makes the combination zero, so a negative maximum leaves none.
        double maximum = 0;
        double magnitude = 0;
        for (int entry = 0; entry < combination.size; entry++) {
            int variable = combination.index[entry];
            double coefficient = combination.value[variable];
            double best = coefficient > 0 ? lp.upper[variable] : lp.lower[variable];
            if (Double.isInfinite(best) && Math.abs(coefficient) <= noise) {
                boolean cancelled = Math.abs(coefficient) <= roundingError(variable);
                best = Math.copySign(Math.abs(vertex.value[variable]) + (cancelled ? 1 : FAR), coefficient);
            }
            maximum += coefficient * best;
            magnitude += Math.abs(coefficient * best);
        }
        double margin = -maximum - 8 * ROUNDING * magnitude - ROUNDING * farkasRay.maxNorm();
        return margin > 0 && margin > rowErrors.of(farkasRay);
    }

    private double roundingError(int variable) {
        effort.spend(lp.columns.length(variable));
        return ROUNDING * lp.columns.absoluteDot(variable, farkasRay.value);
    }

    /** Whether moving a variable in a direction, with the basic ones following its tableau column, is unbounded. */
    boolean provesUnbounded(int entering, int direction, IndexedVector column) {
        double noise = RAY_NOISE * Math.max(1, column.maxNorm());
        return isRay(entering, direction, column, 0) || isRay(entering, direction, column, noise);
    }

    /**
     * Checks the direction without its rates up to some noise. Each row is judged by its own terms: beside the largest
     * rate, the last link of a chain of big Ms would pass for a rounding error.
     */
    private boolean isRay(int entering, int direction, IndexedVector column, double noise) {
        unboundedRay.clear();
        addToRay(entering, direction);
        for (int entry = 0; entry < column.size; entry++) {
            int position = column.index[entry];
            if (Math.abs(column.value[position]) > noise) {
                addToRay(basis.basic[position], -direction * column.value[position]);
            }
        }
        combination.clear();
        double slope = 0;
        double magnitude = 0;
        for (int entry = 0; entry < unboundedRay.size; entry++) {
            int variable = unboundedRay.index[entry];
            double rate = unboundedRay.value[variable];
            effort.spend(lp.columns.addTo(variable, rate, combination));
            slope += lp.cost[variable] * rate;
            magnitude += Math.abs(lp.cost[variable] * rate);
        }
        for (int entry = 0; entry < combination.size; entry++) {
            int row = combination.index[entry];
            double rate = combination.value[row];
            if (!(isUnlimited(row, rate)
                    || Math.abs(rate) <= RAY_NOISE * pricer.rows.absoluteDot(row, unboundedRay.value))) {
                return false;
            }
        }
        return slope < -RAY_NOISE * magnitude;
    }

    /** The ray holds only columns, and of those only the ones that no bound stops. */
    private void addToRay(int variable, double rate) {
        if (variable >= lp.rows && isUnlimited(variable, rate)) {
            unboundedRay.put(variable, rate);
        }
    }

    private boolean isUnlimited(int variable, double rate) {
        return Double.isInfinite(rate > 0 ? lp.upper[variable] : lp.lower[variable]);
    }
}
