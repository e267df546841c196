package org.cinch.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.message.Broadcast;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.LpStarter;
import org.cinch.registry.Definition;
import org.cinch.search.Effort;
import org.cinch.search.Messages;

/** Hands the first LP of a search to an {@link LpStarter}. */
public record ColdStart(
        Definition<Supplier<LpStarter>> starter, Settings settings, SolveMonitor monitor, Broadcast broadcast) {
    /** Runs the starter. The LP solver must be the plugin that is running. */
    LpStatus run(LpRelaxation lp, double cutoff) {
        View view = new View(lp, cutoff);
        view.enterStarter();
        LpStatus status = starter.factory().get().start(view);
        view.leaveStarter();
        return status;
    }

    private final class View implements LpStarter.Context {
        private final LpRelaxation lp;
        private final double cutoff;
        private final PluginCounters counters = monitor.counters(starter.kind(), starter.name());
        private final PluginCounters solverCounters = monitor.current();
        private final int threads = monitor.meter().isAccompanied() ? 1 : settings.get(Parameters.THREADS);
        private long workAtEntry;

        View(LpRelaxation lp, double cutoff) {
            this.lp = lp;
            this.cutoff = cutoff;
        }

        void enterStarter() {
            monitor.leaveUncounted();
            monitor.enter(counters);
            workAtEntry = monitor.work();
        }

        /** Merely letting the solver run does not count as a call. */
        void leaveStarter() {
            if (monitor.work() > workAtEntry) {
                monitor.leave();
            } else {
                monitor.leaveUncounted();
            }
            monitor.enter(solverCounters);
        }

        @Override
        public LpSolver solver() {
            return lp.solver();
        }

        @Override
        public LpStatus solve(BooleanSupplier pause) {
            leaveStarter();
            LpStatus status = lp.solveUntil(pause, cutoff);
            enterStarter();
            return status;
        }

        @Override
        public List<Row> rows() {
            List<Row> plain = new ArrayList<>(lp.rows().size());
            for (LpRow row : lp.rows()) {
                plain.add(row.row());
            }
            return plain;
        }

        @Override
        public double cost(int column) {
            return lp.domain.problem().cost(column);
        }

        @Override
        public double lower(int column) {
            return lp.domain.lower(column);
        }

        @Override
        public double upper(int column) {
            return lp.domain.upper(column);
        }

        @Override
        public int threads() {
            return threads;
        }

        @Override
        public Settings settings() {
            return settings;
        }

        @Override
        public Effort effort() {
            return counters;
        }

        @Override
        public Messages messages() {
            return broadcast.from(starter.name());
        }
    }
}
