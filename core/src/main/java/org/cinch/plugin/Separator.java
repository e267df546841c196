package org.cinch.plugin;

import org.cinch.search.LpSolution;

/** Finds rows that hold for all solutions, but not for the LP's. */
@FunctionalInterface
public interface Separator {
    /** Runs one round of separation on an optimal LP solution. */
    void separate(LpSolution solution, Cuts cuts);
}
