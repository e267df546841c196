package org.cinch.plugin;

import org.cinch.numerics.Row;

/** Turns what conflict analysis has proved into constraints, and propagates them. */
public interface ConflictHandler extends Propagator {
    /** Learns from a subproblem that holds no solution within the cutoff. */
    default void learn(Conflict conflict) {}

    /** Learns a row, with only a right-hand side, that holds within the cutoff and that the current bounds violate. */
    default void learnProof(Row proof) {}
}
