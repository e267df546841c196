package org.cinch.engine;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cinch.clique.ImplicationGraph;
import org.cinch.domain.Propagation;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.PluginCounters;
import org.cinch.message.Broadcast;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Settings;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.search.Cliques;
import org.cinch.search.Effort;
import org.cinch.search.History;
import org.cinch.search.Implications;
import org.cinch.search.Messages;
import org.cinch.search.Probe;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.search.Subsolver;
import org.cinch.search.Tree;
import org.cinch.state.Events;
import org.cinch.state.Reversibles;

/** A search as one plugin sees it: the shared parts, with the plugin's own agenda, effort and random numbers. */
record PluginView(
        Problem problem,
        Settings settings,
        Tolerances tolerances,
        TrailedDomain domain,
        Tree tree,
        Relaxation relaxation,
        Solutions solutions,
        History history,
        OnDemand onDemand,
        PluginCounters counters,
        Propagation.PluginAgenda agenda,
        Effort effort,
        Broadcast broadcast,
        RandomGenerator random)
        implements Search {
    @Override
    public Events events() {
        return domain.events();
    }

    @Override
    public Reversibles reversibles() {
        return domain.reversibles();
    }

    @Override
    public Locks locks() {
        return onDemand.locks();
    }

    @Override
    public Cliques cliques() {
        return onDemand.implications().cliques();
    }

    @Override
    public Implications implications() {
        return onDemand.implications();
    }

    @Override
    public Messages messages() {
        return (level, text) -> broadcast.send(level, counters.name(), text);
    }

    @Override
    public Probe probe() {
        return onDemand.probe();
    }

    @Override
    public Problem.Builder copyProblem() {
        return onDemand.copyProblem();
    }

    @Override
    public Subsolver subsolver() {
        return onDemand.subsolver();
    }

    @Override
    public <T> T shared(Class<T> type, Function<Search, T> factory) {
        Map<Class<?>, Object> shared = onDemand.shared();
        if (!shared.containsKey(type)) {
            shared.put(type, factory.apply(this));
        }
        return type.cast(Objects.requireNonNull(shared.get(type)));
    }

    /** The parts of a search that are made only when a plugin asks for them. */
    interface OnDemand {
        Locks locks();

        ImplicationGraph implications();

        Probe probe();

        Problem.Builder copyProblem();

        Subsolver subsolver();

        Map<Class<?>, Object> shared();
    }
}
