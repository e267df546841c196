package org.cinch.mip.row;

import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** Keeps propagation from piling up rounding errors, and from creeping on in tiny steps (Achterberg 2007, 7.1). */
public final class Safeguards {
    /** A continuous bound this close to a short decimal is that decimal, so that errors don't pile up along a chain. */
    private static final double DECIMAL_TOLERANCE = 1e-11;

    private static final double DECIMALS = 1e5;

    /** Any other is relaxed by this share: above rounding errors, and too little for a solution to gain from. */
    private static final double MARGIN = 1e-10;

    /** A larger bound says nothing useful, and would cost the activities their precision. */
    private static final double LARGEST_BOUND = 1e10;

    private Safeguards() {}

    /** Applies a deduced bound, safely rounded, if it is worth it. Returns whether the domain has not failed. */
    public static boolean tighten(Domain domain, int variable, Side side, double value, Reason reason, int tag) {
        double sign = side.sign();
        double safe = domain.isInteger(variable) ? value : relaxed(value, sign);
        double gain = sign * (safe - domain.bound(variable, side));
        if (gain > domain.leastStep(variable, side) && Math.abs(safe) <= LARGEST_BOUND) {
            return domain.tighten(variable, side, safe + 0.0, reason, tag);
        }
        return !domain.isFailed();
    }

    private static double relaxed(double value, double inwards) {
        double decimal = Math.rint(value * DECIMALS) / DECIMALS;
        return Math.abs(value - decimal) <= DECIMAL_TOLERANCE
                ? decimal
                : value - inwards * MARGIN * Math.max(1, Math.abs(value));
    }
}
