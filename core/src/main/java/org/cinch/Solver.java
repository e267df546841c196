package org.cinch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cinch.format.ModelReader;
import org.cinch.model.Assignment;
import org.cinch.model.Model;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Plugin;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * A set of plugins with parameter values. It is immutable, so one solver can run any number of solves at once.
 *
 * <pre>{@code
 * Result result = Solver.standard().timeLimit(Duration.ofSeconds(10)).solve(model);
 * }</pre>
 */
public final class Solver {
    private final List<Plugin> plugins;
    private final Catalog catalog;
    private final Settings settings;
    private final @Nullable Consumer<Progress> observer;
    private final @Nullable Assignment debugSolution;

    private Solver(
            List<Plugin> plugins,
            Catalog catalog,
            Settings settings,
            @Nullable Consumer<Progress> observer,
            @Nullable Assignment debugSolution) {
        this.plugins = plugins;
        this.catalog = catalog;
        this.settings = settings;
        this.observer = observer;
        this.debugSolution = debugSolution;
    }

    /** A solver with every plugin that {@link ServiceLoader} finds. */
    public static Solver standard() {
        List<Plugin> found = new ArrayList<>();
        for (Plugin plugin : ServiceLoader.load(Plugin.class)) {
            found.add(plugin);
        }
        return new Solver(found, Catalog.of(found), Settings.DEFAULT, null, null);
    }

    /** The kernel with no plugins. */
    public static Solver bare() {
        return new Solver(List.of(), Catalog.of(List.of()), Settings.DEFAULT, null, null);
    }

    /** This solver with one more plugin. */
    public Solver plugin(Plugin plugin) {
        List<Plugin> more = new ArrayList<>(plugins);
        more.add(plugin);
        return new Solver(more, Catalog.of(more), settings, observer, debugSolution);
    }

    /** This solver with a limit on the time of each solve. */
    public Solver timeLimit(Duration limit) {
        return set(Parameters.TIME_LIMIT, limit.getSeconds() + limit.getNano() / 1e9);
    }

    /** This solver with a parameter changed. */
    public <T> Solver set(Parameter<T> parameter, T value) {
        return new Solver(plugins, catalog, settings.with(parameter, value), observer, debugSolution);
    }

    /**
     * This solver with a parameter changed by name. Add a plugin before setting its parameters.
     *
     * @throws IllegalArgumentException if there is no such parameter, or the value is not allowed
     */
    public Solver set(String name, String value) {
        for (Parameter<?> parameter : parameters()) {
            if (parameter.name().equals(name)) {
                Settings changed = settings.with(name, parameter.parse(value).toString());
                return new Solver(plugins, catalog, changed, observer, debugSolution);
            }
        }
        throw new IllegalArgumentException("there is no parameter '" + name + "'");
    }

    /** This solver with one more observer, which is called on the solving thread at every milestone. */
    public Solver observe(Consumer<Progress> added) {
        return new Solver(
                plugins, catalog, settings, observer == null ? added : observer.andThen(added), debugSolution);
    }

    /**
     * This solver in debug mode: the first plugin to cut off a known optimal solution, before one as good is found,
     * ends the solve with a {@link SolveException} that names it.
     */
    public Solver debugSolution(Assignment optimum) {
        return new Solver(plugins, catalog, settings, observer, optimum);
    }

    /** All parameters, the kernel's and the plugins'. */
    public List<Parameter<?>> parameters() {
        return catalog.parameters();
    }

    /** The enabled readers of model files, by falling priority. */
    public List<ModelReader> readers() {
        List<ModelReader> readers = new ArrayList<>();
        for (Definition<Supplier<ModelReader>> reader : catalog.readers.enabled(settings)) {
            readers.add(reader.factory().get());
        }
        return readers;
    }

    /**
     * Solves a model. Interrupting the thread ends the solve with the best solution so far.
     *
     * @throws SolveException if a plugin throws, or numerical trouble prevents a proof
     */
    public Result solve(Model model) {
        return model.whileFrozen(() -> new ModelSolve(model, catalog, settings, observer, debugSolution).run());
    }
}
