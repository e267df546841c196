package org.cinch.pipeline;

import java.util.function.Supplier;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Session;
import org.cinch.parameter.Settings;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.registry.Definition;
import org.cinch.search.Effort;
import org.cinch.search.Messages;
import org.cinch.search.Subsolver;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;

/** Shows a problem to the reformulators, and is each one's view of the solve. */
record Reformulators(Problem problem, Session session, PluginCounters counters) implements Reformulator.Context {
    /** The answer of the first that has one. */
    static Reformulation ask(Problem problem, Session session, TrustPolicy policy) {
        if (problem.constraints().isEmpty()) {
            return Reformulation.Verdict.UNCHANGED;
        }
        SolveMonitor monitor = session.monitor();
        for (Definition<Supplier<Reformulator>> plugin :
                policy.admitted(session.catalog().reformulators, Technique.REFORMULATION)) {
            if (monitor.isStopped()) {
                break;
            }
            PluginCounters counters = monitor.counters(plugin.kind(), plugin.name());
            monitor.enter(counters);
            Reformulation outcome = plugin.factory().get().reformulate(new Reformulators(problem, session, counters));
            if (outcome != Reformulation.Verdict.UNCHANGED) {
                monitor.leave();
                return outcome;
            }
            monitor.leaveUncounted();
        }
        return Reformulation.Verdict.UNCHANGED;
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
