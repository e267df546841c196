package org.cinch.plugin;

import org.cinch.search.Solutions;

/** Looks for solutions, and hands them to {@link Solutions#submit}. */
@FunctionalInterface
public interface Heuristic {
    /** Whether a run is worth its cost now. A skipped run does not count as a call. */
    default boolean isDue(Timing timing) {
        return true;
    }

    /** Whether it may run again at the same moment of a node, for as long as it is due. That must come to an end. */
    default boolean isRepeatable() {
        return false;
    }

    /** Makes one attempt. */
    void run(Timing timing);
}
