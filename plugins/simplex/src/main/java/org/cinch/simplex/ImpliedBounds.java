package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.sparse.Lines;

/**
 * Bounds that the rows imply for columns that have none. A boxed column needs no phase 1, and a long step can pass it.
 * Each bound is loosened, so that no feasible point touches it and an optimal basis is optimal without it.
 */
final class ImpliedBounds {
    private static final int PASSES = 6;
    private static final double LOOSENING = 1e-2;

    /** A column at a larger bound would cost the other values their accuracy. */
    private static final double LARGEST = 1e7;

    /** A pass is followed by another if it has found a bound, or cut this share off a range. */
    private static final double PROGRESS = 0.3;

    /** By variable; the LP's own where those are finite. */
    final double[] lower;

    final double[] upper;

    private final ScaledLp lp;
    private final Lines rows;
    private boolean progress;
    private boolean found;

    ImpliedBounds(ScaledLp lp, Lines rows, Effort effort) {
        this.lp = lp;
        this.rows = rows;
        lower = Arrays.copyOf(lp.lower, lp.variables);
        upper = Arrays.copyOf(lp.upper, lp.variables);
        for (int variable = lp.rows; variable < lp.variables; variable++) {
            progress |= Double.isInfinite(upper[variable] - lower[variable]);
        }
        for (int pass = 0; pass < PASSES && progress; pass++) {
            progress = false;
            for (int row = 0; row < lp.rows; row++) {
                if (lp.upper[row] < Double.POSITIVE_INFINITY) {
                    propagate(row, 1);
                }
                if (lp.lower[row] > Double.NEGATIVE_INFINITY) {
                    propagate(row, -1);
                }
            }
            effort.spend(3L * rows.entries());
        }
        for (int variable = lp.rows; variable < lp.variables; variable++) {
            // Crossing bounds mean an infeasible LP, which only its own bounds can prove.
            boolean crossed = lower[variable] > upper[variable];
            if (crossed || Double.isFinite(lp.lower[variable])) {
                lower[variable] = lp.lower[variable];
            }
            if (crossed || Double.isFinite(lp.upper[variable])) {
                upper[variable] = lp.upper[variable];
            }
            found |= lower[variable] != lp.lower[variable] || upper[variable] != lp.upper[variable];
        }
    }

    /** Whether any bound differs from the LP's. */
    boolean exist() {
        return found;
    }

    /** Propagates {@code sign * (a x - r) <= 0}. */
    private void propagate(int row, double sign) {
        int from = rows.start[row];
        int end = rows.start[row + 1];
        double least = 0;
        int unbounded = -1;
        for (int entry = from; entry < end; entry++) {
            double term = leastTerm(entry, sign);
            if (Double.isFinite(term)) {
                least += term;
            } else if (unbounded < 0) {
                unbounded = entry;
            } else {
                return;
            }
        }
        if (unbounded >= 0) {
            tighten(unbounded, sign, -least);
            return;
        }
        for (int entry = from; entry < end; entry++) {
            tighten(entry, sign, leastTerm(entry, sign) - least);
        }
    }

    private double leastTerm(int entry, double sign) {
        double coefficient = sign * rows.value[entry];
        return coefficient * (coefficient > 0 ? lower : upper)[rows.index[entry]];
    }

    /** Limits an entry's term from above. */
    private void tighten(int entry, double sign, double limit) {
        int variable = rows.index[entry];
        double coefficient = sign * rows.value[entry];
        double bound = limit / coefficient;
        if (variable < lp.rows || !(Math.abs(bound) < LARGEST)) {
            return;
        }
        double range = upper[variable] - lower[variable];
        double loosened = bound + Math.copySign(LOOSENING * (1 + Math.abs(bound)), coefficient);
        double gain = coefficient > 0 ? upper[variable] - loosened : loosened - lower[variable];
        if (gain > 0) {
            (coefficient > 0 ? upper : lower)[variable] = loosened;
            progress |= gain >= PROGRESS * range;
        }
    }
}
