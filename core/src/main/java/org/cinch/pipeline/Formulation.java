package org.cinch.pipeline;

import java.util.Optional;
import java.util.function.Supplier;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Session;
import org.cinch.lp.LpSolver;
import org.cinch.parameter.Settings;
import org.cinch.postsolve.Extension;
import org.cinch.postsolve.Presolved;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulation.Verdict;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.registry.Definition;
import org.cinch.search.Effort;
import org.cinch.search.Messages;
import org.cinch.search.Subsolver;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;
import org.jspecify.annotations.Nullable;

/**
 * The problem that a solve searches: the given one, or what the reformulators have made of it.
 *
 * @param fallback the formulation before the last change, if the solve can do without that change
 * @param outcome how a reformulator has settled the problem; unchanged if none has
 */
record Formulation(
        Presolved origin,
        Session session,
        TrustPolicy policy,
        @Nullable Formulation fallback,
        Reformulation outcome) {
    Formulation(Presolved origin, Session session, @Nullable Formulation fallback) {
        this(origin, session, session.policyFor(origin.problem()), fallback, Verdict.UNCHANGED);
    }

    Problem problem() {
        return origin.problem();
    }

    /** Asks the reformulators in turn, until one of them settles the problem. */
    Formulation reformulated() {
        Formulation latest = this;
        for (Definition<Supplier<Reformulator>> plugin :
                policy.admitted(session.catalog().reformulators, Technique.REFORMULATION)) {
            boolean applies =
                    plugin.includesLinear() || !latest.problem().constraints().isEmpty();
            if (applies
                    && latest.outcome == Verdict.UNCHANGED
                    && !session.monitor().isStopped()) {
                latest = latest.ask(plugin);
            }
        }
        return latest;
    }

    private Formulation ask(Definition<Supplier<Reformulator>> plugin) {
        SolveMonitor monitor = session.monitor();
        PluginCounters counters = monitor.counters(plugin.kind(), plugin.name());
        monitor.enter(counters);
        Messages messages = session.messages().from(plugin.name());
        View view = new View(problem(), session.settings(), counters, messages, session.subsolver(), session);
        Reformulation answer = plugin.factory().get().reformulate(view);
        if (answer == Verdict.UNCHANGED) {
            monitor.leaveUncounted();
            return this;
        }
        monitor.leave();
        return answer instanceof Reformulation.Extended extended
                ? new Formulation(
                        origin.andThen(new Extension(extended, problem().columnCount())),
                        session.with(extended.settings().apply(session.settings())),
                        extended.optional() ? this : null)
                : new Formulation(origin, session, policy, null, answer);
    }

    private record View(
            Problem problem, Settings settings, Effort effort, Messages messages, Subsolver subsolver, Session session)
            implements Reformulator.Context {
        @Override
        public Optional<LpSolver> newSolver() {
            return session.newLpSolver();
        }
    }
}
