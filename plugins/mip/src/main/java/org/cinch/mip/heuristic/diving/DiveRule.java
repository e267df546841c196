package org.cinch.mip.heuristic.diving;

import org.cinch.state.Side;

/** What distinguishes one dive from another: which way each fractional variable is rounded, and which goes first. */
public interface DiveRule {
    /** Whether the rule has what it needs at the current node. */
    default boolean applies() {
        return true;
    }

    /** The side of the new bound: {@link Side#LOWER} rounds up. */
    Side side(int variable, double value);

    /** How much speaks for that rounding; the highest score goes first. */
    double score(int variable, double value, Side side);
}
