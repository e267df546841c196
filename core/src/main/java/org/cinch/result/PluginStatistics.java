package org.cinch.result;

/**
 * The effort and effect of one plugin. Time and work include those of other plugins that it caused to run.
 *
 * @param kind the plugin's kind, such as {@code heuristic}
 * @param name the plugin's name
 * @param calls how often it ran
 * @param seconds the time that it took
 * @param work its deterministic work
 * @param reductions the bounds that it tightened or, in presolve, the changes that it made
 * @param cutoffs the subproblems that it proved infeasible
 * @param cuts the cuts or learned constraints that it produced
 * @param children the nodes that it created
 * @param solutions the improving solutions that it found
 */
public record PluginStatistics(
        String kind,
        String name,
        long calls,
        double seconds,
        long work,
        long reductions,
        long cutoffs,
        long cuts,
        long children,
        long solutions) {}
