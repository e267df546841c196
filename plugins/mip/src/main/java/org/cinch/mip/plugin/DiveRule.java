package org.cinch.mip.plugin;

import org.cinch.state.Side;

/**
 * What distinguishes one dive from another: which way each fractional variable is rounded, and which goes first. It is
 * asked at every LP solution of a dive, when the search's domain has the dive's bounds. If some of the fractional
 * variables are locked both ways, it is asked about those only, and likewise about binaries before other integers.
 */
public interface DiveRule {
    /** Whether the rule has what it needs at the current node, such as an incumbent. */
    default boolean applies() {
        return true;
    }

    /** The bound that is to cut off a fractional value: {@link Side#LOWER} rounds up, and {@link Side#UPPER} down. */
    Side side(int variable, double value);

    /** How much speaks for that rounding. The highest score goes first; those within 0.01% are taken at random. */
    double score(int variable, double value, Side side);
}
