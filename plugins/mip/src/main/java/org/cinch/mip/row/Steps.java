package org.cinch.mip.row;

import org.cinch.numerics.Tolerances;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** Which deduced bounds are applied, and how they are rounded. */
public enum Steps {
    /** Keeps rounding errors from piling up, and bounds from creeping on in tiny steps (Achterberg 2007, 7.1). */
    WORTHWHILE,
    /** Takes every step that is more than a rounding error, to reach the true fixed point. */
    ALL;

    /** A continuous bound this close to a short decimal is that decimal, so that errors don't pile up along a chain. */
    private static final double DECIMAL_TOLERANCE = 1e-13;

    private static final double DECIMALS = 1e5;

    /** A smaller step may be a rounding error. */
    private static final double LEAST_STEP = 1e-11;

    /** Any other is relaxed by this share: above rounding errors, and too little for a solution to gain from. */
    private static final double MARGIN = 1e-10;

    /** In a search, a larger bound says nothing useful, and would cost the activities their precision. */
    private static final double LARGEST_BOUND = 1e10;

    /** The least step by which a bound is moved. */
    public double least(Domain domain, int variable, Side side) {
        if (this == WORTHWHILE) {
            return domain.leastStep(variable, side);
        }
        double bound = domain.bound(variable, side);
        return Double.isInfinite(bound) ? 0 : LEAST_STEP * Math.max(1, Math.abs(bound));
    }

    /** Applies a deduced bound, if its step is large enough. */
    public void tighten(Domain domain, int variable, Side side, double value, Reason reason, int tag) {
        double sign = side.sign();
        double safe = domain.isInteger(variable) ? value : relaxed(value, this == ALL ? 0 : sign);
        double gain = sign * (safe - domain.bound(variable, side));
        if (gain > least(domain, variable, side)
                && Math.abs(safe) <= (this == ALL ? Tolerances.INFINITE_BOUND : LARGEST_BOUND)) {
            domain.tighten(variable, side, safe + 0.0, reason, tag);
        }
    }

    private static double relaxed(double value, double inwards) {
        double decimal = Math.rint(value * DECIMALS) / DECIMALS;
        return Math.abs(value - decimal) <= DECIMAL_TOLERANCE
                ? decimal
                : value - inwards * MARGIN * Math.max(1, Math.abs(value));
    }
}
