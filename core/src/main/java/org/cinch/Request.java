package org.cinch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.fault.Fault;
import org.cinch.message.Broadcast;
import org.cinch.model.Assignment;
import org.cinch.model.Model;
import org.cinch.model.Ranges;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Cluster;
import org.cinch.plugin.Plugin;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.result.Progress;
import org.cinch.search.Messages;
import org.jspecify.annotations.Nullable;

/** All that a {@link Solver} has been told. It is changed only while it is a fresh copy that nobody else has seen. */
final class Request implements Cloneable {
    private static final Set<String> NO_TUNING = Set.of(
            Parameters.TIME_LIMIT.name(),
            Parameters.GAP_LIMIT.name(),
            Parameters.ABSOLUTE_GAP_LIMIT.name(),
            Parameters.SEED.name());

    List<Plugin> plugins = List.of();
    Catalog catalog = Catalog.of(List.of());
    Settings settings = Settings.DEFAULT;

    /** Whether somebody has added a plugin or tuned the search, and so expects all of it to run on a tiny model too. */
    boolean customised;

    List<Consumer<Progress>> observers = List.of();
    List<Consumer<Solution>> incumbentListeners = List.of();
    List<Map<Variable, Double>> starts = List.of();
    List<BooleanSupplier> stopConditions = List.of();

    @Nullable
    Assignment debugSolution;

    @Nullable
    Path checkpoint;

    @Nullable
    Path resume;

    @Nullable
    Cluster cluster;

    Request copy() {
        try {
            return (Request) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    void use(List<Plugin> all, boolean custom) {
        customised |= custom;
        plugins = all;
        catalog = Catalog.of(all);
    }

    /** Whether one thread can search the tree without ever handing a node to anybody. */
    boolean isPlain() {
        return checkpoint == null && resume == null && cluster == null && settings.get(Parameters.THREADS) == 1;
    }

    void requireStartsOf(Model model) {
        for (Map<Variable, Double> start : starts) {
            for (Variable variable : start.keySet()) {
                if (!variable.equals(model.variable(variable.name()).orElse(null))) {
                    throw new IllegalArgumentException("the start's variable '" + variable
                            + (variable.index() < 0 ? "' has been removed" : "' belongs to another model"));
                }
            }
        }
    }

    /** Without them, the columns that are missing would pass for a proof. */
    void requirePricing(Model model, Problem problem, Settings chosen) {
        if (problem.isModifiable()) {
            String lack = "model '" + model.name() + "' has modifiable rows, but the solver has no ";
            if (catalog.pricers.enabled(chosen).isEmpty()) {
                throw new IllegalArgumentException(
                        lack + "pricer to add columns to them: register or enable one, or leave out modifiable()");
            }
            if (catalog.lpSolvers.enabled(chosen).isEmpty()) {
                throw new IllegalArgumentException(lack + "LP solver, whose duals a pricer needs");
            }
        }
    }

    void warnAbout(Model model, Broadcast messages) {
        for (String warning : Ranges.of(model).warnings()) {
            messages.send(Messages.Level.WARNING, "numerics", () -> warning);
        }
        for (String name : new TreeSet<>(model.suggestions().keySet())) {
            try {
                catalog.parameter(name);
            } catch (IllegalArgumentException unknown) {
                messages.send(
                        Messages.Level.WARNING, "model", () -> "a suggestion is ignored: " + unknown.getMessage());
            }
        }
    }

    /** The debug solution by the model's variables, if there is one. */
    double @Nullable [] debugValues(Model model) {
        Assignment optimum = debugSolution;
        if (optimum == null) {
            return null;
        }
        double[] values = new double[model.variables().size()];
        for (Variable variable : model.variables()) {
            try {
                values[variable.index()] = optimum.value(variable);
            } catch (RuntimeException thrown) {
                throw new IllegalArgumentException(
                        "the debug solution has no value for '" + variable + "': " + thrown.getMessage(), thrown);
            }
        }
        return values;
    }

    /** Drops what concerns the solve as a whole, and so is not the business of a cluster's task. */
    void keepToTask() {
        observers = List.of();
        incumbentListeners = List.of();
        for (Parameter<?> limit : List.of(
                Parameters.TIME_LIMIT,
                Parameters.NODE_LIMIT,
                Parameters.WORK_LIMIT,
                Parameters.GAP_LIMIT,
                Parameters.ABSOLUTE_GAP_LIMIT,
                Parameters.SOLUTION_LIMIT)) {
            settings = settings.with(limit.name(), limit.defaultValue().toString());
        }
    }

    /** A copy without what describes the model as it once was, and so serves a single solve of it. */
    Request withoutPast() {
        Request later = copy();
        later.starts = List.of();
        later.debugSolution = null;
        later.checkpoint = null;
        later.resume = null;
        return later;
    }

    /** A copy for solving another problem than the model's own, which a cluster would not know. */
    Request forDerivedProblem() {
        Request derived = withoutPast();
        derived.cluster = null;
        return derived;
    }

    Settings settingsFor(Model model) {
        Map<String, String> defaults = new HashMap<>(model.suggestions());
        if (customised || debugSolution != null || !defaults.isEmpty()) {
            defaults.putIfAbsent(Parameters.PLAIN_NODES.name(), "0");
        }
        return settings.withDefaults(defaults);
    }

    void set(String name, String text) {
        settings = settings.with(name, text);
        customised |= !NO_TUNING.contains(name);
    }

    /** Starts the clock of a solve. */
    SolveMonitor newMonitor(Model model) {
        Settings chosen = settingsFor(model);
        Meter meter = new Meter(chosen.get(Parameters.TIME_LIMIT));
        stopConditions.forEach(meter::stopWhen);
        return new SolveMonitor(meter, chosen.get(Parameters.WORK_LIMIT));
    }

    /** A callback's exception is its own, whichever plugin happens to be running. */
    static <T> void tell(List<Consumer<T>> callbacks, T news) {
        try {
            for (Consumer<T> callback : callbacks) {
                callback.accept(news);
            }
        } catch (RuntimeException fault) {
            throw Fault.of("a callback", fault);
        }
    }

    static <T> List<T> plus(List<T> list, T element) {
        List<T> longer = new ArrayList<>(list);
        longer.add(element);
        return List.copyOf(longer);
    }
}
