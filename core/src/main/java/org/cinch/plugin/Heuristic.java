package org.cinch.plugin;

import org.cinch.search.Solutions;

/** Looks for solutions, and hands them to {@link Solutions#submit}. */
@FunctionalInterface
public interface Heuristic {
    /** Whether a run is worth its cost now. A skipped run does not count as a call. */
    default boolean isDue(Timing timing) {
        return true;
    }

    /** Makes one attempt. */
    void run(Timing timing);
}
