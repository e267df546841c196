package org.cinch.engine;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cinch.domain.Propagation;
import org.cinch.effort.Account;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Parameters;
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
import org.cinch.state.Domain;
import org.cinch.state.Events;
import org.cinch.state.Reversibles;

/** A search as one plugin sees it: the shared parts, with the plugin's own agenda, effort and random numbers. */
final class PluginView implements Search {
    private final SearchState state;
    private final Account account;
    private final Propagation.PluginAgenda agenda;
    private final Effort effort;
    private final RandomGenerator random;

    PluginView(SearchState state, Account account) {
        this.state = state;
        this.account = account;
        agenda = state.propagation.newAgenda(account);
        effort = state.ledger.effortOf(account);
        long seed = state.session.settings().get(Parameters.SEED);
        random = new SplittableRandom((seed * 1_000_003 + account.name().hashCode()) * 31 + state.start.restarts());
    }

    Account account() {
        return account;
    }

    @Override
    public Problem problem() {
        return state.problem;
    }

    @Override
    public Settings settings() {
        return state.session.settings();
    }

    @Override
    public Tolerances tolerances() {
        return state.tolerances;
    }

    @Override
    public Locks locks() {
        return state.locks();
    }

    @Override
    public Domain domain() {
        return state.domain;
    }

    @Override
    public Events events() {
        return state.domain.events();
    }

    @Override
    public Reversibles reversibles() {
        return state.domain.reversibles();
    }

    @Override
    public Propagation.PluginAgenda agenda() {
        return agenda;
    }

    @Override
    public Tree tree() {
        return state.tree;
    }

    @Override
    public Relaxation relaxation() {
        return state.relaxation;
    }

    @Override
    public Solutions solutions() {
        return state.solutions;
    }

    @Override
    public History history() {
        return state.start.history();
    }

    @Override
    public Cliques cliques() {
        return state.implications().cliques();
    }

    @Override
    public Implications implications() {
        return state.implications();
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public Messages messages() {
        return (level, text) -> state.session.messages().send(level, account.name(), text);
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Probe probe() {
        return new NodeProbe(state);
    }

    @Override
    public Problem.Builder copyProblem() {
        return state.copyProblem();
    }

    @Override
    public Subsolver subsolver() {
        return state.session.subsolvers().apply(state.start.history());
    }

    @Override
    public <T> T shared(Class<T> type, Function<Search, T> factory) {
        if (!state.shared.containsKey(type)) {
            state.shared.put(type, factory.apply(this));
        }
        return type.cast(Objects.requireNonNull(state.shared.get(type)));
    }
}
