package org.cinch.pipeline;

import java.util.Optional;
import java.util.function.Supplier;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Session;
import org.cinch.lp.LpSolver;
import org.cinch.parameter.Settings;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.registry.Definition;
import org.cinch.search.Effort;
import org.cinch.search.Messages;
import org.cinch.search.Subsolver;

/** Shows a problem to a reformulator, and is its view of the solve. */
record Reformulators(Problem problem, Session session, PluginCounters counters) implements Reformulator.Context {
    static Reformulation ask(Definition<Supplier<Reformulator>> plugin, Problem problem, Session session) {
        SolveMonitor monitor = session.monitor();
        if (monitor.isStopped()) {
            return Reformulation.Verdict.UNCHANGED;
        }
        PluginCounters counters = monitor.counters(plugin.kind(), plugin.name());
        monitor.enter(counters);
        Reformulation outcome = plugin.factory().get().reformulate(new Reformulators(problem, session, counters));
        if (outcome == Reformulation.Verdict.UNCHANGED) {
            monitor.leaveUncounted();
        } else {
            monitor.leave();
        }
        return outcome;
    }

    @Override
    public Optional<LpSolver> newSolver() {
        return session.catalog().lpSolvers.enabled(session.settings()).stream()
                .findFirst()
                .map(solver -> solver.factory().get());
    }

    @Override
    public Settings settings() {
        return session.settings();
    }

    @Override
    public Effort effort() {
        return session.monitor().effortOf(counters);
    }

    @Override
    public Messages messages() {
        return session.messages().from(counters.name());
    }

    @Override
    public Subsolver subsolver() {
        return session.subsolver();
    }
}
