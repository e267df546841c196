package org.cinch.plugin;

import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.state.BoundChange;

/** Turns what conflict analysis has proved into constraints, and propagates them. */
public interface ConflictHandler extends Propagator {
    /** Learns from a subproblem that holds no solution within the cutoff. */
    default void learn(Conflict conflict) {}

    /** Hears of two or more bounds that another thread has learned to be a conflict. They need not hold now. */
    default void adopt(List<BoundChange> conflict) {}

    /** Learns a row, with only a right-hand side, that holds within the cutoff and that the current bounds violate. */
    default void learnProof(Row proof) {}
}
