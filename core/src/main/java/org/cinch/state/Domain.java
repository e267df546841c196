package org.cinch.state;

/**
 * The bounds of all variables at the current point of the search. Backtracking undoes every local change.
 *
 * <p>A domain fails when bounds cross or a plugin says so. It then ignores changes until the search has backtracked.
 * Methods that change it return whether it has not failed.
 */
public interface Domain {
    /** The number of variables. */
    int size();

    /** Whether the variable takes only whole values. */
    boolean isInteger(int variable);

    /** Whether the variable is an integer with the global bounds 0 and 1. */
    default boolean isBinary(int variable) {
        return isInteger(variable) && globalLower(variable) == 0 && globalUpper(variable) == 1;
    }

    /** The current lower bound. */
    double lower(int variable);

    /** The current upper bound. */
    double upper(int variable);

    /** One of the current bounds. */
    default double bound(int variable, Side side) {
        return side == Side.LOWER ? lower(variable) : upper(variable);
    }

    /**
     * One of the current bounds, in a form in which both sides read alike: bound {@code 2j} is the lower bound of
     * {@code x[j]}, and bound {@code 2j + 1} that of {@code -x[j]}. Tightening raises it.
     */
    default double signedBound(int bound) {
        return (bound & 1) == 0 ? lower(bound >> 1) : 0.0 - upper(bound >> 1);
    }

    /** Whether the current bounds are equal. */
    default boolean isFixed(int variable) {
        return lower(variable) == upper(variable);
    }

    /** The lower bound that holds in the whole tree. */
    double globalLower(int variable);

    /** The upper bound that holds in the whole tree. */
    double globalUpper(int variable);

    /** One of the bounds that hold in the whole tree. */
    default double globalBound(int variable, Side side) {
        return side == Side.LOWER ? globalLower(variable) : globalUpper(variable);
    }

    /**
     * Moves a bound inwards to a value, rounded for an integer variable. A weaker bound is ignored.
     *
     * @param reason who can explain the change
     * @param tag what the reason will be told when it is asked to
     */
    boolean tighten(int variable, Side side, double value, Reason reason, int tag);

    /**
     * The step by which a deduced bound should move to be worth applying. Constraints that push each other on by less
     * could take billions of rounds (Achterberg 2007, 7.1). It is zero for an integer with at most 1000 values. The
     * kernel's domain makes it zero for any bounded integer, until one propagation has moved the bound many times.
     */
    default double leastStep(int variable, Side side) {
        double range = upper(variable) - lower(variable);
        if (Double.isInfinite(range)) {
            double bound = bound(variable, side);
            return Double.isInfinite(bound) ? 0 : 0.05 * Math.max(1, Math.abs(bound));
        }
        if (isInteger(variable)) {
            return range <= 1000 ? 0 : 0.05 * range;
        }
        return Math.max(0.25 * range, 1e-3);
    }

    /** Tightens a bound by choice rather than by deduction, as a dive does. */
    default boolean decide(int variable, Side side, double value) {
        return tighten(variable, side, value, Reason.DECISION, 0);
    }

    /** Tightens a bound here and in the whole tree. */
    boolean tightenGlobally(int variable, Side side, double value);

    /** Reports that the current bounds contain no solution. */
    void fail(Reason reason, int tag);

    /** Whether the current bounds are known to contain no solution. */
    boolean isFailed();

    /** The number of bound changes that lead from the problem's bounds to the current ones. */
    int changeCount();

    /** The variable of a change, given its position below {@link #changeCount()}. */
    int changedVariable(int position);

    /** The side of a change, given its position below {@link #changeCount()}. */
    Side changedSide(int position);
}
