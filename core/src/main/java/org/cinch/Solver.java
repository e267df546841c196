package org.cinch;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.cinch.format.ModelReader;
import org.cinch.format.ModelWriter;
import org.cinch.model.Assignment;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Emphasis;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Cluster;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.PluginDescription;
import org.cinch.plugin.Prover;
import org.cinch.plugin.Services;
import org.cinch.plugin.ShellCommand;
import org.cinch.query.ContinuousProblems;
import org.cinch.query.Enumeration;
import org.cinch.query.RelaxationCallback;
import org.cinch.registry.BuiltInPlugins;
import org.cinch.registry.Definition;
import org.cinch.registry.PluginKind;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.NodeRelaxation;
import org.cinch.result.Progress;
import org.cinch.result.Repair;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.cinch.search.Workbench;

/**
 * A set of plugins with parameter values. It is immutable, so one solver can run any number of solves at once.
 * Observers, listeners to incumbents, stop conditions and message handlers are called on the thread that calls {@link
 * #solve}.
 *
 * <pre>{@code
 * Result result = Solver.standard().timeLimit(Duration.ofSeconds(10)).solve(model);
 * }</pre>
 */
public final class Solver {
    private final Request request;

    private Solver(Request request) {
        this.request = request;
    }

    /** A solver with every plugin that {@link Services} finds. */
    public static Solver standard() {
        List<Plugin> found = Services.load(Plugin.class, BuiltInPlugins.CLASSES);
        boolean custom = !found.stream().allMatch(BuiltInPlugins::contains);
        return bare().with(changed -> changed.use(found, custom));
    }

    /** The kernel with no plugins. */
    public static Solver bare() {
        return new Solver(new Request());
    }

    /** This solver with one more plugin. */
    public Solver plugin(Plugin plugin) {
        return with(changed -> changed.use(Request.plus(request.plugins, plugin), true));
    }

    /** This solver with a limit on the time of each solve. */
    public Solver timeLimit(Duration limit) {
        return set(Parameters.TIME_LIMIT, limit.getSeconds() + limit.getNano() / 1e9);
    }

    /**
     * This solver with so many threads searching the tree. The same seed and number give the same solve. Constraints
     * and the plugins' factories are then called from all of them at once.
     */
    public Solver threads(int count) {
        return set(Parameters.THREADS, count);
    }

    /**
     * This solver keeping the state of a solve in a file: at its start and end, and every {@code checkpoint.interval}
     * seconds. The file must be new, or the one that is resumed.
     */
    public Solver checkpoint(Path file) {
        return with(changed -> changed.checkpoint = file);
    }

    /** This solver going on from a checkpoint of the same model, with any parameters but the tolerances. */
    public Solver resume(Path file) {
        return with(changed -> changed.resume = file);
    }

    /** This solver handing the tree to a cluster, once it has worked on it for as long as a task would. */
    public Solver cluster(Cluster cluster) {
        return with(changed -> changed.cluster = cluster);
    }

    /** This solver with a parameter changed. */
    public <T> Solver set(Parameter<T> parameter, T value) {
        return with(changed ->
                changed.set(parameter.name(), parameter.parse(value.toString()).toString()));
    }

    /**
     * This solver with a parameter changed by name. Add a plugin before setting its parameters.
     *
     * @throws IllegalArgumentException if there is no such parameter, or the value is not allowed
     */
    public Solver set(String name, String value) {
        String checked = parameter(name).parse(value).toString();
        return with(changed -> changed.set(name, checked));
    }

    /** This solver with a preset in place of any earlier one. Parameters that are set themselves keep their values. */
    public Solver emphasis(Emphasis emphasis) {
        return set(Parameters.EMPHASIS, emphasis);
    }

    /**
     * This solver with one more point to start from. It may be partial or infeasible: a short search then looks for a
     * solution that agrees with it on as many integers as it can.
     */
    public Solver startFrom(Map<Variable, Double> values) {
        Map<Variable, Double> copy = new LinkedHashMap<>(values);
        copy.forEach((variable, value) -> {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("the start value of variable '" + variable + "' is " + value);
            }
        });
        return with(changed -> changed.starts = Request.plus(request.starts, copy));
    }

    /** This solver starting from an earlier solution of the model, which may have been changed since. */
    public Solver startFrom(Solution solution) {
        return startFrom(solution.values());
    }

    /** This solver with one more listener to each improving solution. */
    public Solver onIncumbent(Consumer<Solution> listener) {
        return with(changed -> changed.incumbentListeners = Request.plus(request.incumbentListeners, listener));
    }

    /** This solver with one more observer of every milestone. */
    public Solver onProgress(Consumer<Progress> observer) {
        return with(changed -> changed.observers = Request.plus(request.observers, observer));
    }

    /**
     * This solver with one more callback that reads each LP optimum of the tree, and may offer solutions. With several
     * {@linkplain #threads threads}, it is called from all of them at once.
     */
    public Solver onRelaxation(Consumer<NodeRelaxation> callback) {
        return plugin(RelaxationCallback.plugin("callback" + request.plugins.size(), callback));
    }

    /**
     * This solver with one more condition that ends a solve as {@link Status#INTERRUPTED}. It is polled very often in
     * every phase, so it should be as cheap as {@link java.util.concurrent.atomic.AtomicBoolean#get}.
     */
    public Solver stopWhen(BooleanSupplier condition) {
        return with(changed -> changed.stopConditions = Request.plus(request.stopConditions, condition));
    }

    /**
     * This solver in debug mode: the first plugin to cut off a known optimal solution, before one as good is found,
     * ends the solve with a {@link SolveException} that names it.
     */
    public Solver debugSolution(Assignment optimum) {
        return with(changed -> changed.debugSolution = optimum);
    }

    /** All parameters, the kernel's and the plugins'. */
    public List<Parameter<?>> parameters() {
        return request.catalog.parameters();
    }

    /**
     * The parameter of that name.
     *
     * @throws IllegalArgumentException if there is none; the message suggests the nearest
     */
    public Parameter<?> parameter(String name) {
        return request.catalog.parameter(name);
    }

    /** The value that a parameter has in this solver. */
    public <T> T get(Parameter<T> parameter) {
        return request.settings.get(parameter);
    }

    /** All plugins, in the order of their registration. */
    public List<PluginDescription> plugins() {
        return request.catalog.describe(request.settings);
    }

    /** The enabled commands that plugins add to the interactive shell, by name. */
    public Map<String, ShellCommand> shellCommands() {
        Map<String, ShellCommand> commands = new LinkedHashMap<>();
        for (Definition<Supplier<ShellCommand>> command : request.catalog.shellCommands.enabled(request.settings)) {
            commands.put(command.name(), command.factory().get());
        }
        return commands;
    }

    /** The enabled readers of model files, by falling priority. */
    public List<ModelReader> readers() {
        return create(request.catalog.readers);
    }

    /** The enabled writers of model files, by falling priority. */
    public List<ModelWriter> writers() {
        return create(request.catalog.writers);
    }

    /**
     * Solves a model. Interrupting the thread, or running out of memory, ends the solve with the best solution so far.
     *
     * @throws SolveException if a plugin, a constraint or a callback throws, or numerical trouble prevents a proof
     * @throws IllegalArgumentException at the start, if the model needs a pricer, or a start is for another model
     * @throws org.cinch.plugin.UnavailableException at the start, if a quadratic model is neither convex nor bounded
     * @throws UncheckedIOException at the start, if a checkpoint is refused or can't be written
     */
    public Result solve(Model model) {
        return ModelSolve.run(model, request, ModelSolve::solve);
    }

    /**
     * Solves a model for its first objective, and leaves every conclusion to a prover, which serves this solve alone.
     *
     * @throws IllegalArgumentException if this solver has several threads, a checkpoint, a cluster or a debug solution
     */
    public Result solve(Model model, Prover prover) {
        Request proving = set(Parameters.PLAIN_NODES, 0).set(Parameters.LP_FREQUENCY, 1).request;
        return new Queries(model, proving).proved(prover);
    }

    /** Keeps this solver open on a model, to solve it again after edits and to ask for a basis, rays and ranges. */
    public IncrementalSolver incremental(Model model) {
        return new IncrementalSolver(model, request);
    }

    /**
     * Solves a model without integrality, without the constraints that are neither linear nor quadratic, and for its
     * first objective alone.
     *
     * @throws IllegalArgumentException if it has modifiable rows
     */
    public Result solveRelaxation(Model model) {
        return new Queries(model, request).derived(request.newMonitor(model), ContinuousProblems::relaxed);
    }

    /**
     * Solves a model for its first objective, with the integers fixed at a point such as its optimum. The result has
     * duals if what is left is an LP or a convex quadratic program, as it is when indicators are decided.
     *
     * @throws IllegalArgumentException if it has modifiable rows
     */
    public Result solveFixed(Model model, Assignment point) {
        Tolerances tolerances = request.settingsFor(model).tolerances();
        return new Queries(model, request)
                .derived(
                        request.newMonitor(model),
                        problem -> ContinuousProblems.fixed(model, problem, point, tolerances));
    }

    /**
     * Works on a task that a {@link Cluster} was given, and returns its result. Of the limits, callbacks and files,
     * only the stop conditions apply.
     *
     * @throws SolveException as {@link #solve} does
     * @throws UncheckedIOException if the task is for another model
     */
    public byte[] solveTask(Model model, byte[] task) {
        return model.whileFrozen(() -> new Queries(model, with(Request::keepToTask).request).solveTask(task));
    }

    /**
     * Finds the best so many solutions that differ in their integer variables, at the price of one solve each. If the
     * status is {@link Status#OPTIMAL}, no solution that is left out is better than the last one.
     *
     * @throws SolveException as {@link #solve} does
     */
    public Result solveBest(Model model, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of solutions must be 1 or more, not " + count);
        }
        return new Queries(model, request).best(count);
    }

    /**
     * Lists the solutions of a model in one search, on one thread, whatever its objective. The consumer gets exactly
     * one for each way to give some integer variables values that a solution has, and returns whether to go on.
     *
     * @return a result with the first solution. It is {@link Status#OPTIMAL} if all have been listed, {@link
     *     Status#INFEASIBLE} if there is none, and {@link Status#INTERRUPTED} if the consumer has stopped it.
     * @throws IllegalArgumentException if one of the variables is continuous, or not the model's
     * @throws SolveException as {@link #solve} does
     */
    public Result enumerate(Model model, List<Variable> distinctOn, Predicate<Solution> consumer) {
        return new Queries(model, plugin(Enumeration::register).request).enumerate(distinctOn, consumer);
    }

    /**
     * Finds a few constraints and bounds that make a model infeasible.
     *
     * @throws SolveException as {@link #solve} does
     */
    public InfeasibleSubset explain(Model model) {
        return model.whileFrozen(new Queries(model, request)::explain);
    }

    /**
     * Finds the cheapest moves of sides and bounds that make a model feasible. Integrality stays, and so do the
     * constraints that are not linear; a binary stays one, and a variable of a constraint that is neither linear nor
     * quadratic keeps its bounds.
     *
     * @param rowPrice the price of moving a row's side by one unit; infinite if it must stay
     * @param boundPrice the same for a variable's bounds
     * @throws SolveException as {@link #solve} does
     */
    public Repair repair(
            Model model, ToDoubleFunction<LinearConstraint> rowPrice, ToDoubleFunction<Variable> boundPrice) {
        return model.whileFrozen(() -> new Queries(model, request).repair(rowPrice, boundPrice));
    }

    /** Loads a model into a search with only the constraint handlers, and no presolve, for the caller to drive. */
    public Workbench open(Model model) {
        return new Queries(model, request).open();
    }

    private Solver with(Consumer<Request> change) {
        Request changed = request.copy();
        change.accept(changed);
        return new Solver(changed);
    }

    private <T> List<T> create(PluginKind<Supplier<T>> kind) {
        List<T> created = new ArrayList<>();
        for (Definition<Supplier<T>> definition : kind.enabled(request.settings)) {
            created.add(definition.factory().get());
        }
        return created;
    }
}
