package org.cinch.plugin;

import org.cinch.search.LpSolution;

/** Finds rows that hold for all solutions, but not for the LP's. */
@FunctionalInterface
public interface Separator {
    /** Runs one round of separation on an optimal LP solution. */
    void separate(LpSolution solution, Cuts cuts);

    /**
     * Whether the kernel may skip it where its frequency would have it run. It is then left out of some rounds while
     * few of its cuts are chosen. Below the root it runs only where a plunge starts, and the more such rounds have
     * raised the bound, the more work they get.
     */
    default boolean isDiscretionary() {
        return false;
    }
}
