package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.cinch.domain.Propagation;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.model.Constraint;
import org.cinch.model.ModifiableRow;
import org.cinch.numerics.Row;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.NodeSelector;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.registry.PluginKind;
import org.cinch.registry.Schedule;
import org.cinch.search.Node;
import org.cinch.search.Search;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.cinch.tree.NodeQueue;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;

/** Makes the plugins that the policy admits, and has the handlers adopt the problem's rows and constraints. */
record PluginLoader(
        Problem problem,
        Session session,
        TrustPolicy policy,
        Propagation propagation,
        ActivePlugins plugins,
        Function<PluginCounters, PluginView> views) {
    void loadHandlers() {
        plugins.handlers.addAll(create(session.catalog().handlers, Technique.ENFORCEMENT));
        PluginView view = views.apply(session.monitor().counters("handler", "constraint"));
        plugins.handlers.add(activate(view, PlainConstraints::new, Schedule.ALWAYS, Set.of()));
        distribute();
    }

    void loadOthers() {
        Catalog catalog = session.catalog();
        plugins.branchingRules.addAll(create(catalog.branchingRules, Technique.BRANCHING));
        plugins.pricers.addAll(create(catalog.pricers, Technique.PRICING));
        plugins.propagators.addAll(create(catalog.propagators, Technique.PROPAGATORS));
        plugins.relaxators.addAll(create(catalog.relaxators, Technique.RELAXATORS));
        plugins.conflictHandlers.addAll(create(catalog.conflictHandlers, Technique.CONFLICTS));
        plugins.propagators.addAll(plugins.conflictHandlers);
        plugins.separators.addAll(create(catalog.separators, Technique.CUTS));
        plugins.heuristics.addAll(create(catalog.heuristics, Technique.HEURISTICS));
        if (session.observer() != null) {
            plugins.displayColumns.addAll(create(catalog.displayColumns, Technique.OBSERVERS));
        }
        policy.admitted(catalog.listeners, Technique.OBSERVERS).forEach(this::subscribe);
    }

    /** Gives the queue the selector of highest priority. */
    void loadSelector(NodeQueue queue) {
        List<Definition<Function<Search, NodeSelector>>> selectors =
                policy.admitted(session.catalog().nodeSelectors, Technique.BRANCHING);
        if (!selectors.isEmpty()) {
            queue.setSelector(new BlamedSelector(create(selectors.get(0))));
        }
    }

    /** See {@link Search#treeStrategies}. */
    List<String> treeStrategies() {
        List<String> names = new ArrayList<>();
        for (PluginKind<?> kind : List.of(session.catalog().branchingRules, session.catalog().nodeSelectors)) {
            List<? extends Definition<?>> admitted = policy.admitted(kind, Technique.BRANCHING);
            if (!admitted.isEmpty()) {
                names.add(admitted.get(0).name());
            }
        }
        return List.copyOf(names);
    }

    /** Offers each handler what those before it have left. */
    private void distribute() {
        List<Row> rows = new ArrayList<>(problem.rows());
        List<Constraint> constraints = new ArrayList<>(problem.constraints());
        constraints.removeIf(ModifiableRow.class::isInstance);
        for (ActivePlugin<ConstraintHandler> handler : plugins.handlers) {
            handler.enter();
            boolean hasRows = rows.removeIf(handler.plugin()::adopt);
            if (constraints.removeIf(handler.plugin()::adopt) || hasRows) {
                plugins.separators.add(handler);
                plugins.propagators.add(handler);
            }
            handler.plugin().start();
            handler.leaveUncounted();
        }
        if (!rows.isEmpty()) {
            throw new IllegalStateException("no handler takes linear constraints: enable 'linear', from cinch-mip");
        }
    }

    private void subscribe(Definition<Catalog.Subscription> definition) {
        PluginView view = viewOf(definition);
        ActivePlugin<Listener> listener = activate(view, definition.factory().factory(), Schedule.ALWAYS, Set.of());
        for (EventKind kind : definition.factory().kinds()) {
            view.events().subscribe(kind, (event, payload) -> {
                try {
                    boolean keep = listener.enter().onEvent(event, payload);
                    listener.leave();
                    return keep;
                } catch (RuntimeException thrown) {
                    throw session.monitor().blame(thrown);
                }
            });
        }
    }

    private <T> List<ActivePlugin<T>> create(PluginKind<Function<Search, T>> kind, Technique technique) {
        List<ActivePlugin<T>> created = new ArrayList<>();
        for (Definition<Function<Search, T>> definition : policy.admitted(kind, technique)) {
            created.add(create(definition));
        }
        return created;
    }

    private <T> ActivePlugin<T> create(Definition<Function<Search, T>> definition) {
        Schedule schedule = definition.schedule(session.settings());
        return activate(viewOf(definition), definition.factory(), schedule, definition.timings());
    }

    private PluginView viewOf(Definition<?> definition) {
        return views.apply(session.monitor().counters(definition.kind(), definition.name()));
    }

    private <T> ActivePlugin<T> activate(
            PluginView view, Function<Search, T> factory, Schedule schedule, Set<Timing> timings) {
        SolveMonitor monitor = session.monitor();
        monitor.enter(view.effort());
        T plugin = factory.apply(view);
        monitor.leaveUncounted();
        if (plugin instanceof Propagator propagator) {
            propagation.serve(view.agenda(), propagator);
        }
        return new ActivePlugin<>(plugin, view.effort(), schedule, timings, monitor);
    }

    /** A selector is called too often to be entered in the monitor, which otherwise names the culprit. */
    private record BlamedSelector(ActivePlugin<NodeSelector> selector) implements NodeSelector {
        @Override
        public int compare(Node first, Node second) {
            try {
                return selector.plugin().compare(first, second);
            } catch (RuntimeException thrown) {
                throw selector.counters().blame(thrown);
            }
        }

        @Override
        public Node select(OpenNodes open) {
            try {
                return Objects.requireNonNull(selector.plugin().select(open), "it has selected no node");
            } catch (RuntimeException thrown) {
                throw selector.counters().blame(thrown);
            }
        }
    }
}
