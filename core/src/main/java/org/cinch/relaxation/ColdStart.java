package org.cinch.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.LpStarter;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;
import org.cinch.search.Messages;

/** Hands the first LP of a search to an {@link LpStarter}. */
public final class ColdStart {
    private final LpStarter starter;
    private final PluginCounters counters;
    private final Settings settings;
    private final SolveMonitor monitor;
    private final Messages messages;

    public ColdStart(
            LpStarter starter, PluginCounters counters, Settings settings, SolveMonitor monitor, Messages messages) {
        this.starter = starter;
        this.counters = counters;
        this.settings = settings;
        this.monitor = monitor;
        this.messages = messages;
    }

    /** Runs the starter, given the way to solve until a pause. The solver must be the plugin that is running. */
    LpStatus run(
            Problem problem,
            TrailedDomain domain,
            List<LpRow> rows,
            LpSolver solver,
            Function<BooleanSupplier, LpStatus> solve) {
        View view = new View(problem, domain, rows, solver, solve);
        view.enterStarter();
        LpStatus status = starter.start(view);
        view.leaveStarter();
        return status;
    }

    private final class View implements LpStarter.Context {
        private final Problem problem;
        private final TrailedDomain domain;
        private final List<LpRow> rows;
        private final LpSolver solver;
        private final Function<BooleanSupplier, LpStatus> solve;
        private final PluginCounters solverCounters = monitor.current();
        private final int threads = monitor.meter().isAccompanied() ? 1 : settings.get(Parameters.THREADS);
        private long workAtEntry;

        View(
                Problem problem,
                TrailedDomain domain,
                List<LpRow> rows,
                LpSolver solver,
                Function<BooleanSupplier, LpStatus> solve) {
            this.problem = problem;
            this.domain = domain;
            this.rows = rows;
            this.solver = solver;
            this.solve = solve;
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
            return solver;
        }

        @Override
        public LpStatus solve(BooleanSupplier pause) {
            leaveStarter();
            LpStatus status = solve.apply(pause);
            enterStarter();
            return status;
        }

        @Override
        public List<Row> rows() {
            List<Row> plain = new ArrayList<>(rows.size());
            for (LpRow row : rows) {
                plain.add(row.row());
            }
            return plain;
        }

        @Override
        public double cost(int column) {
            return problem.cost(column);
        }

        @Override
        public double lower(int column) {
            return domain.lower(column);
        }

        @Override
        public double upper(int column) {
            return domain.upper(column);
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
            return monitor.effortOf(counters);
        }

        @Override
        public Messages messages() {
            return messages;
        }
    }
}
