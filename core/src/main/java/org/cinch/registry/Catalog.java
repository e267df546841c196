package org.cinch.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cinch.format.Diagnostic;
import org.cinch.format.ModelReader;
import org.cinch.format.ModelWriter;
import org.cinch.lp.LpSolver;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.ConflictHandler;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.DisplayColumn;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.LpReviewer;
import org.cinch.plugin.LpStarter;
import org.cinch.plugin.MessageHandler;
import org.cinch.plugin.NodeSelector;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.PluginDescription;
import org.cinch.plugin.Pricer;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Prover;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Relaxator;
import org.cinch.plugin.Separator;
import org.cinch.plugin.ShellCommand;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.presolve.Reformulator;
import org.cinch.search.Search;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.jspecify.annotations.Nullable;

/** Everything that some plugins have registered. It does not change once it is built, so solves can share it. */
public final class Catalog implements Registry {
    private final PluginNames names = new PluginNames();

    public final PluginKind<Function<Search, ConstraintHandler>> handlers = new PluginKind<>("handler", true, names);
    public final PluginKind<Function<Presolving, Presolver>> presolvers = new PluginKind<>("presolver", false, names);
    public final PluginKind<Supplier<Reformulator>> reformulators = new PluginKind<>("reformulator", false, names);
    public final PluginKind<Function<Search, Propagator>> propagators = new PluginKind<>("propagator", true, names);
    public final PluginKind<Function<Search, Separator>> separators = new PluginKind<>("separator", true, names);
    public final PluginKind<Function<Search, Heuristic>> heuristics = new PluginKind<>("heuristic", true, names);
    public final PluginKind<Function<Search, BranchingRule>> branchingRules =
            new PluginKind<>("branching", true, names);
    public final PluginKind<Function<Search, NodeSelector>> nodeSelectors = new PluginKind<>("selector", false, names);
    public final PluginKind<Function<Search, ConflictHandler>> conflictHandlers =
            new PluginKind<>("conflict", true, names);
    public final PluginKind<Function<Search, Pricer>> pricers = new PluginKind<>("pricer", false, names);
    public final PluginKind<Function<Search, Relaxator>> relaxators = new PluginKind<>("relaxator", true, names);
    public final PluginKind<Function<Search, DisplayColumn>> displayColumns = new PluginKind<>("display", false, names);
    public final PluginKind<Supplier<MessageHandler>> messageHandlers = new PluginKind<>("messages", false, names);
    public final PluginKind<Supplier<ModelWriter>> writers = new PluginKind<>("writer", false, names);
    public final PluginKind<Subscription> listeners = new PluginKind<>("listener", false, names);
    public final PluginKind<Supplier<LpSolver>> lpSolvers = new PluginKind<>("lp", false, names);
    public final PluginKind<Supplier<LpStarter>> lpStarters = new PluginKind<>("starter", false, names);
    public final PluginKind<Supplier<LpReviewer>> lpReviewers = new PluginKind<>("reviewer", false, names);
    public final PluginKind<Supplier<ModelReader>> readers = new PluginKind<>("reader", false, names);
    public final PluginKind<Supplier<ShellCommand>> shellCommands = new PluginKind<>("command", false, names);

    private @Nullable Prover prover;
    private Catalog withoutProver = this;

    private Catalog() {}

    /** Lets each of the plugins register. */
    public static Catalog of(List<Plugin> plugins) {
        Catalog catalog = new Catalog();
        for (Plugin plugin : plugins) {
            catalog.names.addsBuiltIn = BuiltInPlugins.contains(plugin);
            plugin.register(catalog);
        }
        catalog.names.addsBuiltIn = false;
        return catalog;
    }

    /** The same plugins for a search that a prover is in charge of, with its own. */
    public Catalog under(Prover inCharge, List<Plugin> plugins) {
        Catalog catalog = of(plugins);
        catalog.prover = inCharge;
        catalog.withoutProver = this;
        inCharge.register(catalog);
        return catalog;
    }

    /** The plugins for a sub-MIP, which is an ordinary search in any case. */
    public Catalog withoutProver() {
        return withoutProver;
    }

    public @Nullable Prover prover() {
        return prover;
    }

    public boolean has(String name) {
        return names.has(name);
    }

    /** The kernel's parameters, then those of each plugin. */
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(Parameters.all());
        for (Definition<?> definition : names.all()) {
            all.addAll(definition.allParameters());
        }
        return all;
    }

    /** Finds a parameter, or refuses with the name that was probably meant. */
    public Parameter<?> parameter(String name) {
        List<String> names = new ArrayList<>();
        for (Parameter<?> parameter : parameters()) {
            if (parameter.name().equals(name)) {
                return parameter;
            }
            names.add(parameter.name());
        }
        String hint = Spelling.nearest(name, names)
                .map(nearest -> "; did you mean '" + nearest + "'?")
                .orElse("");
        throw new IllegalArgumentException("there is no parameter " + Diagnostic.quote(name) + hint);
    }

    /** An enabled plugin of which two instances can't be at work at once, if there is one. */
    public Optional<Definition<?>> singleThreaded(Settings settings) {
        return names.all().stream()
                .filter(plugin -> plugin.isSingleThreaded() && plugin.isEnabled(settings))
                .findFirst();
    }

    public List<PluginDescription> describe(Settings settings) {
        return names.all().stream().map(plugin -> plugin.describe(settings)).toList();
    }

    @Override
    public Entry handler(String name, String description, Function<Search, ConstraintHandler> factory) {
        return handlers.add(name, description, factory);
    }

    @Override
    public Entry presolver(String name, String description, Function<Presolving, Presolver> factory) {
        return presolvers.add(name, description, factory);
    }

    @Override
    public Entry reformulator(String name, String description, Supplier<Reformulator> factory) {
        return reformulators.add(name, description, factory);
    }

    @Override
    public Entry propagator(String name, String description, Function<Search, Propagator> factory) {
        return propagators.add(name, description, factory);
    }

    @Override
    public Entry separator(String name, String description, Function<Search, Separator> factory) {
        return separators.add(name, description, factory);
    }

    @Override
    public Entry heuristic(String name, String description, Function<Search, Heuristic> factory) {
        return heuristics.add(name, description, factory);
    }

    @Override
    public Entry branchingRule(String name, String description, Function<Search, BranchingRule> factory) {
        return branchingRules.add(name, description, factory);
    }

    @Override
    public Entry nodeSelector(String name, String description, Function<Search, NodeSelector> factory) {
        return nodeSelectors.add(name, description, factory);
    }

    @Override
    public Entry conflictHandler(String name, String description, Function<Search, ConflictHandler> factory) {
        return conflictHandlers.add(name, description, factory);
    }

    @Override
    public Entry pricer(String name, String description, Function<Search, Pricer> factory) {
        return pricers.add(name, description, factory);
    }

    @Override
    public Entry relaxator(String name, String description, Function<Search, Relaxator> factory) {
        return relaxators.add(name, description, factory);
    }

    @Override
    public Entry displayColumn(String name, String description, Function<Search, DisplayColumn> factory) {
        return displayColumns.add(name, description, factory);
    }

    @Override
    public Entry messageHandler(String name, String description, Supplier<MessageHandler> factory) {
        return messageHandlers.add(name, description, factory);
    }

    @Override
    public Entry writer(String name, String description, Supplier<ModelWriter> factory) {
        return writers.add(name, description, factory);
    }

    @Override
    public Entry listener(String name, String description, Set<EventKind> kinds, Function<Search, Listener> factory) {
        return listeners.add(name, description, new Subscription(Set.copyOf(kinds), factory));
    }

    @Override
    public Entry lpSolver(String name, String description, Supplier<LpSolver> factory) {
        return lpSolvers.add(name, description, factory);
    }

    @Override
    public Entry lpStarter(String name, String description, Supplier<LpStarter> factory) {
        return lpStarters.add(name, description, factory);
    }

    @Override
    public Entry lpReviewer(String name, String description, Supplier<LpReviewer> factory) {
        return lpReviewers.add(name, description, factory);
    }

    @Override
    public Entry reader(String name, String description, Supplier<ModelReader> factory) {
        return readers.add(name, description, factory);
    }

    @Override
    public Entry shellCommand(String name, String description, Supplier<ShellCommand> factory) {
        return shellCommands.add(name, description, factory);
    }

    /**
     * A listener plugin.
     *
     * @param kinds what it listens to
     * @param factory makes it for a search
     */
    public record Subscription(Set<EventKind> kinds, Function<Search, Listener> factory) {}
}
