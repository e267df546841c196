package org.cinch.plugin;

import org.cinch.search.Relaxation;

/** The choice that a branching rule has to make. */
public interface Branching extends Children {
    /** Whether the candidates are fractional in the optimal {@link Relaxation#solution()}, or merely not fixed. */
    boolean isFractional();

    /** The number of candidates, which is at least 1. */
    int count();

    /** A candidate's variable. */
    int variable(int candidate);

    /** The value at which to split a candidate. */
    double value(int candidate);
}
