package org.cinch.plugin;

import org.cinch.search.LpSolution;

/** Finds rows that hold for all solutions, but not for the LP's. */
@FunctionalInterface
public interface Separator {
    /** Runs one round of separation on an optimal LP solution. */
    void separate(LpSolution solution, Cuts cuts);

    /**
     * Whether the kernel may skip it by its record, at the depths that its frequency allows. It then sits out rounds
     * while few of its cuts are chosen. Below the root it runs only where a plunge starts, within a share of the work
     * that follows what such rounds have gained.
     */
    default boolean isDiscretionary() {
        return false;
    }
}
