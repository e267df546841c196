package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.cinch.effort.Account;
import org.cinch.model.Constraint;
import org.cinch.model.ModifiableRow;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.ConflictHandler;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.DisplayColumn;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.NodeSelector;
import org.cinch.plugin.Pricer;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Relaxator;
import org.cinch.plugin.Separator;
import org.cinch.plugin.Timing;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.registry.Schedule;
import org.cinch.registry.Shelf;
import org.cinch.search.Node;
import org.cinch.search.Search;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;

/** The plugin instances of one search, each kind by falling priority. */
final class Roster {
    final List<Active<ConstraintHandler>> handlers = new ArrayList<>();
    final List<Active<? extends Propagator>> propagators = new ArrayList<>();
    final List<Active<? extends Separator>> separators = new ArrayList<>();
    final List<Active<ConflictHandler>> conflictHandlers = new ArrayList<>();
    final List<Active<Pricer>> pricers = new ArrayList<>();
    final List<Active<Relaxator>> relaxators = new ArrayList<>();
    final List<Active<DisplayColumn>> displayColumns = new ArrayList<>();
    final List<Active<Heuristic>> heuristics = new ArrayList<>();
    final List<Active<BranchingRule>> branchingRules = new ArrayList<>();

    private final SearchState state;
    private final Settings settings;
    private final Catalog catalog;
    private final boolean handlersOnly;

    Roster(SearchState state, boolean handlersOnly) {
        this.state = state;
        this.settings = state.session.settings();
        this.catalog = state.session.catalog();
        this.handlersOnly = handlersOnly;
    }

    void load() {
        handlers.addAll(create(catalog.handlers));
        PluginView view = new PluginView(state, state.ledger.account("handler", "constraint"));
        handlers.add(activate(view, PlainConstraints::new, Schedule.ALWAYS, Set.of()));
        distribute();
        if (!handlersOnly && !state.isPlainLp()) {
            loadSearchPlugins();
        }
        if (!handlersOnly && state.session.observer() != null) {
            displayColumns.addAll(create(catalog.displayColumns));
        }
        if (!handlersOnly) {
            suitable(catalog.listeners).forEach(this::subscribe);
        }
    }

    /** The selector of highest priority, or best-first if there is none. */
    NodeSelector nodeSelector() {
        List<Definition<Function<Search, NodeSelector>>> selectors = suitable(catalog.nodeSelectors);
        return selectors.isEmpty()
                ? (first, second) -> Double.compare(first.bound(), second.bound())
                : new BlamedSelector(create(selectors.get(0)));
    }

    private void loadSearchPlugins() {
        branchingRules.addAll(create(catalog.branchingRules));
        if (state.problem.isModifiable()) {
            pricers.addAll(create(catalog.pricers));
            return;
        }
        propagators.addAll(create(catalog.propagators));
        relaxators.addAll(create(catalog.relaxators));
        if (settings.get(Parameters.CONFLICTS) && !state.rigorous) {
            conflictHandlers.addAll(create(catalog.conflictHandlers));
            propagators.addAll(conflictHandlers);
        }
        if (settings.get(Parameters.CUTS) && !state.rigorous) {
            separators.addAll(create(catalog.separators));
        }
        if (settings.get(Parameters.HEURISTICS)) {
            heuristics.addAll(create(catalog.heuristics));
        }
    }

    /** Offers each handler what those before it have left. */
    private void distribute() {
        List<Row> rows = new ArrayList<>(state.problem.rows());
        List<Constraint> constraints = new ArrayList<>(state.problem.constraints());
        constraints.removeIf(ModifiableRow.class::isInstance);
        for (Active<ConstraintHandler> handler : handlers) {
            state.ledger.enter(handler.account());
            boolean hasRows = rows.removeIf(handler.plugin()::adopt);
            if (constraints.removeIf(handler.plugin()::adopt) || hasRows) {
                separators.add(handler);
                propagators.add(handler);
            }
            handler.plugin().start();
            state.ledger.leaveUncounted();
        }
        if (!rows.isEmpty()) {
            throw new IllegalStateException("no handler takes linear constraints: enable 'linear', from cinch-mip");
        }
    }

    private void subscribe(Definition<Catalog.Subscription> definition) {
        Account account = state.ledger.account(definition.kind(), definition.name());
        Listener listener = activate(
                        new PluginView(state, account), definition.factory().factory(), Schedule.ALWAYS, Set.of())
                .plugin();
        for (EventKind kind : definition.factory().kinds()) {
            state.domain.events().subscribe(kind, (event, payload) -> {
                state.ledger.enter(account);
                try {
                    boolean keep = listener.onEvent(event, payload);
                    state.ledger.leave();
                    return keep;
                } catch (RuntimeException thrown) {
                    throw state.ledger.blame(thrown);
                }
            });
        }
    }

    /** The enabled plugins that fit this search. A rigorous one takes no bounds from those that trust tolerances. */
    private <F> List<Definition<F>> suitable(Shelf<F> shelf) {
        boolean deduces = shelf.equals(catalog.propagators) || shelf.equals(catalog.relaxators);
        List<Definition<F>> suitable = new ArrayList<>();
        for (Definition<F> definition : shelf.enabled(settings)) {
            if (definition.isRigorous() ? state.rigorous : !(state.rigorous && deduces)) {
                suitable.add(definition);
            }
        }
        return suitable;
    }

    private <T> List<Active<T>> create(Shelf<Function<Search, T>> shelf) {
        List<Active<T>> created = new ArrayList<>();
        for (Definition<Function<Search, T>> definition : suitable(shelf)) {
            created.add(create(definition));
        }
        return created;
    }

    private <T> Active<T> create(Definition<Function<Search, T>> definition) {
        PluginView view = new PluginView(state, state.ledger.account(definition.kind(), definition.name()));
        return activate(view, definition.factory(), definition.schedule(settings), definition.timings());
    }

    private <T> Active<T> activate(
            PluginView view, Function<Search, T> factory, Schedule schedule, Set<Timing> timings) {
        state.ledger.enter(view.account());
        T plugin = factory.apply(view);
        state.ledger.leaveUncounted();
        if (plugin instanceof Propagator propagator) {
            state.propagation.serve(view.agenda(), propagator);
        }
        return new Active<>(plugin, view.account(), schedule, timings);
    }

    /** A selector is called too often to be entered in the ledger, which otherwise names the culprit. */
    private record BlamedSelector(Active<NodeSelector> selector) implements NodeSelector {
        @Override
        public int compare(Node first, Node second) {
            try {
                return selector.plugin().compare(first, second);
            } catch (RuntimeException thrown) {
                throw selector.account().blame(thrown);
            }
        }

        @Override
        public Node select(OpenNodes open) {
            try {
                return Objects.requireNonNull(selector.plugin().select(open), "it has selected no node");
            } catch (RuntimeException thrown) {
                throw selector.account().blame(thrown);
            }
        }
    }
}
