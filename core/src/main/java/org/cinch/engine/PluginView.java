package org.cinch.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.cinch.clique.ImplicationGraph;
import org.cinch.domain.Propagation;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.PluginCounters;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Settings;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.search.Cliques;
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
        Events events,
        Reversibles reversibles,
        Tree tree,
        List<String> treeStrategies,
        Relaxation relaxation,
        Solutions solutions,
        History history,
        Subsolver subsolver,
        Lazy<Locks> lazyLocks,
        Lazy<ImplicationGraph> graph,
        Supplier<Probe> probes,
        Map<Class<?>, Object> shared,
        PluginCounters effort,
        Propagation.PluginAgenda agenda,
        Messages messages,
        RandomGenerator random)
        implements Search {

    @Override
    public Locks locks() {
        return lazyLocks.get();
    }

    @Override
    public Cliques cliques() {
        return graph.get().cliques();
    }

    @Override
    public Implications implications() {
        return graph.get();
    }

    @Override
    public Probe probe() {
        return probes.get();
    }

    @Override
    public Problem.Builder copyProblem() {
        return domain.copyProblem();
    }

    @Override
    public <T> T shared(Class<T> type, Function<Search, T> factory) {

        if (!shared.containsKey(type)) {
            shared.put(type, factory.apply(this));
        }
        return type.cast(Objects.requireNonNull(shared.get(type)));
    }
}
