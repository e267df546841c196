package org.cinch.result;

import java.util.List;

/**
 * The effort of a solve.
 *
 * @param seconds the time taken
 * @param nodes the nodes processed over all restarts, those of sub-MIPs aside
 * @param lpIterations all simplex iterations, those of heuristics and strong branching included
 * @param work the deterministic measure of effort, in units of about one visit to a nonzero
 * @param restarts how often the search started again
 * @param plugins the effort and effect of each plugin that took part
 */
public record Statistics(
        double seconds, long nodes, long lpIterations, long work, int restarts, List<PluginStatistics> plugins) {}
