package org.cinch.plugin;

/** The moments within a node at which a heuristic can run. */
public enum Timing {
    /** After propagation, before the node's first LP solve or without one. */
    BEFORE_LP,
    /** At the root, on the optimal LP solution that a round of cuts is about to cut off. */
    BETWEEN_CUT_ROUNDS,
    /** On the node's optimal LP solution, when separation has ended and the solution is fractional. */
    AFTER_LP
}
