package org.cinch.domain;

import java.util.ArrayList;
import java.util.List;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.numerics.DistinctQueue;
import org.cinch.plugin.Propagator;
import org.cinch.state.Agenda;

/** Runs the plugins that have woken items, always the one of highest priority first, until none has any left. */
public final class Propagation {
    /** How many calls pass between looks at the clock. */
    private static final int POLL_INTERVAL = 1024;

    private final TrailedDomain domain;
    private final SolveMonitor monitor;
    private final List<PluginAgenda> agendas = new ArrayList<>();
    private boolean running;

    public Propagation(TrailedDomain domain, SolveMonitor monitor) {
        this.domain = domain;
        this.monitor = monitor;
    }

    /** A new agenda, which is served only once it has been given to {@link #serve}. */
    public PluginAgenda newAgenda(PluginCounters counters) {
        return new PluginAgenda(counters);
    }

    /** Adds a propagator, after those of higher priority. */
    public void serve(PluginAgenda agenda, Propagator propagator) {
        agenda.propagator = propagator;
        agendas.add(agenda);
    }

    /** Propagates to a fixed point, or until a limit is reached. Returns whether the domain has not failed. */
    public boolean run() {
        running = true;
        domain.applyGlobalBounds();
        int calls = 0;
        int next = 0;
        while (next < agendas.size() && !domain.isFailed()) {
            PluginAgenda agenda = agendas.get(next++);
            if (agenda.hasNext()) {
                agenda.run();
                next = ++calls % POLL_INTERVAL == 0 && monitor.isStopped() ? agendas.size() : 0;
            }
        }
        running = false;
        return !domain.isFailed();
    }

    public boolean isRunning() {
        return running;
    }

    /** Backtracks the domain, forgetting what the undone changes had woken. */
    public void backtrackTo(int level) {
        if (level < domain.level()) {
            for (int position = 0; position < agendas.size(); position++) {
                agendas.get(position).queue.clear();
            }
            domain.backtrackTo(level);
        }
    }

    /** One plugin's woken items. */
    public final class PluginAgenda implements Agenda {
        /** A plugin whose deductions keep waking its own items has to give way now and then. */
        private static final int ITEMS_PER_CALL = 4096;

        private final PluginCounters counters;
        private final DistinctQueue queue = new DistinctQueue();
        private Propagator propagator = new Propagator() {};
        private int taken;

        private PluginAgenda(PluginCounters counters) {
            this.counters = counters;
        }

        @Override
        public void wake(int item) {
            queue.add(item);
        }

        @Override
        public boolean hasNext() {
            return !queue.isEmpty() && !domain.isFailed() && taken < ITEMS_PER_CALL;
        }

        @Override
        public int next() {
            taken++;
            return queue.remove();
        }

        private void run() {
            monitor.enter(counters);
            propagator.propagate(this);
            monitor.leave();
            if (taken == 0) {
                // It only wants to be called, and takes no items.
                queue.clear();
            }
            taken = 0;
        }
    }
}
