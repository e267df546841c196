package org.cinch.engine;

import java.util.Set;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.plugin.Timing;
import org.cinch.registry.Schedule;

/**
 * A plugin instance at work in one search.
 *
 * @param <T> its kind
 */
record ActivePlugin<T>(
        T plugin, PluginCounters counters, Schedule schedule, Set<Timing> timings, SolveMonitor monitor) {
    boolean runsAt(int depth) {
        return schedule.includes(depth);
    }

    /** Returns the plugin for a call. Until it is left, work and exceptions count as its own. */
    T enter() {
        monitor.enter(counters);
        return plugin;
    }

    void leave() {
        monitor.leave();
    }

    /** Leaves a call that was only a chance to act, and is not worth counting. */
    void leaveUncounted() {
        monitor.leaveUncounted();
    }
}
