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

    /** No agenda before this one has an item. */
    private int firstWoken;

    public Propagation(TrailedDomain domain, SolveMonitor monitor) {
        this.domain = domain;
        this.monitor = monitor;
    }

    /** A new agenda, which is served only once it has been given to {@link #serve}. */
    public PluginAgenda newAgenda(PluginCounters counters) {
        return new PluginAgenda(counters);
    }

    /** Adds a propagator, after those of higher priority unless it is urgent. */
    public void serve(PluginAgenda agenda, Propagator propagator) {
        agenda.propagator = propagator;
        agendas.add(propagator.isUrgent() ? 0 : agendas.size(), agenda);
        for (int rank = 0; rank < agendas.size(); rank++) {
            agendas.get(rank).rank = rank;
        }
        firstWoken = 0;
    }

    /** Propagates to a fixed point, or until a limit is reached. Returns whether the domain has not failed. */
    public boolean run() {
        running = true;
        domain.trail().startRound();
        domain.applyGlobalBounds();
        int calls = 0;
        while (firstWoken < agendas.size() && !domain.isFailed()) {
            PluginAgenda agenda = agendas.get(firstWoken);
            if (agenda.queue.isEmpty()) {
                firstWoken++;
            } else {
                agenda.run();
                if (++calls % POLL_INTERVAL == 0 && monitor.isStopped()) {
                    break;
                }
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
            for (; firstWoken < agendas.size(); firstWoken++) {
                agendas.get(firstWoken).queue.clear();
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
        private int rank = Integer.MAX_VALUE;
        private int taken;

        private PluginAgenda(PluginCounters counters) {
            this.counters = counters;
        }

        @Override
        public void wake(int item) {
            queue.add(item);
            firstWoken = Math.min(firstWoken, rank);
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
            monitor.enterBriefly(counters);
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
