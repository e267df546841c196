package org.cinch.engine;

import java.util.Set;
import org.cinch.effort.Account;
import org.cinch.plugin.Timing;
import org.cinch.registry.Schedule;

/**
 * A plugin instance at work in one search.
 *
 * @param <T> its kind
 */
record Active<T>(T plugin, Account account, Schedule schedule, Set<Timing> timings) {
    boolean runsAt(int depth) {
        return schedule.includes(depth);
    }
}
