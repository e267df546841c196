package org.cinch.engine;

import java.util.Set;
import org.cinch.effort.Account;
import org.cinch.effort.Ledger;
import org.cinch.plugin.Timing;
import org.cinch.registry.Schedule;

/**
 * A plugin instance at work in one search.
 *
 * @param <T> its kind
 */
record ActivePlugin<T>(T plugin, Account account, Schedule schedule, Set<Timing> timings, Ledger ledger) {
    boolean runsAt(int depth) {
        return schedule.includes(depth);
    }

    /** Returns the plugin for a call. Until it is left, work and exceptions count as its own. */
    T enter() {
        ledger.enter(account);
        return plugin;
    }

    void leave() {
        ledger.leave();
    }

    /** Leaves a call that was only a chance to act, and is not worth counting. */
    void leaveUncounted() {
        ledger.leaveUncounted();
    }
}
