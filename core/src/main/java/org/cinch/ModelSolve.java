package org.cinch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cinch.domain.DebugSolution;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Kernel;
import org.cinch.engine.Session;
import org.cinch.fault.Fault;
import org.cinch.incremental.SearchMemory;
import org.cinch.incremental.Snapshot;
import org.cinch.lp.LpSolver;
import org.cinch.message.Broadcast;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.Ranges;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.pipeline.Pipeline;
import org.cinch.plugin.Prover;
import org.cinch.problem.Problem;
import org.cinch.query.ElasticProblem;
import org.cinch.query.Enumeration;
import org.cinch.query.ObjectiveSequence;
import org.cinch.query.SolutionRanking;
import org.cinch.query.StartPoint;
import org.cinch.query.SubsetSearch;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.result.Duals;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.Progress;
import org.cinch.result.Repair;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Statistics;
import org.cinch.result.Status;
import org.cinch.scaling.LongSolve;
import org.cinch.search.Effort;
import org.cinch.search.Messages;
import org.cinch.search.Workbench;
import org.cinch.solution.Incumbents;
import org.cinch.solution.SolutionPool;
import org.jspecify.annotations.Nullable;

/** One solve of a user's model: into the solver's terms, through the pipeline, and back into the model's sense. */
final class ModelSolve {
    private final Model model;
    private final Request request;
    private final Problem problem;

    /** The problem's objective is the model's times this. */
    private final double factor;

    private final SolveMonitor monitor;
    private final Incumbents incumbents;
    private final Session session;
    private final Pipeline pipeline;

    private ModelSolve(Model model, Request request, SolveMonitor monitor, Problem problem, double factor) {
        this.model = model;
        this.request = request;
        this.monitor = monitor;
        this.problem = problem;
        this.factor = factor;
        Settings settings = settings(factor);
        incumbents = new Incumbents(
                problem,
                settings.tolerances(),
                settings.get(Parameters.POOL_SIZE),
                Double.POSITIVE_INFINITY,
                values -> announceIncumbent());
        Broadcast messages = Broadcast.of(request.catalog, settings);
        if (messages.hasListeners()) {
            warnAboutModel(messages);
        }
        List<Consumer<Progress>> observers =
                messages.hasListeners() ? Request.plus(request.observers, messages) : request.observers;
        Consumer<Progress> observer = observers.isEmpty() ? null : progress -> tell(observers, inModelSense(progress));
        session = new Session(
                request.prover == null ? request.catalog : Catalog.of(request.plugins, request.prover),
                settings,
                monitor,
                incumbents,
                observer,
                messages,
                Pipeline.subsolvers(request.catalog, monitor.meter(), 0),
                request.debugValues(model));
        pipeline = new Pipeline(problem, session);
    }

    /** Sets a solve up, which already calls users' code. */
    static ModelSolve of(Model model, Request request) {
        return of(model, request, request.newMonitor(request.settingsFor(model)), UnaryOperator.identity());
    }

    /** Sets up a solve of the problem that the request's prover makes of the model's. */
    static ModelSolve proving(Model model, Request request, Prover prover) {
        Settings settings = request.settingsFor(model);
        List<Definition<Supplier<LpSolver>>> lpSolvers = request.catalog.lpSolvers.enabled(settings);
        if (!request.isPlain() || request.debugSolution != null || lpSolvers.isEmpty()) {
            throw new IllegalArgumentException("a solve with proofs needs an LP solver, and can't have several threads,"
                    + " a checkpoint, a cluster or a debug solution");
        }
        SolveMonitor monitor = request.newMonitor(settings);
        Effort effort = monitor.effortOf(monitor.counters("kernel", "prover"));
        Supplier<LpSolver> engines = lpSolvers.get(0).factory();
        ModelSolve solve = of(model, request, monitor, given -> prover.prepare(given, engines, effort));
        solve.incumbents.deferTo(prover);
        return solve;
    }

    /** Sets up a solve of a problem that is derived from the model's, with the same columns and objective. */
    static ModelSolve of(Model model, Request request, SolveMonitor monitor, UnaryOperator<Problem> derivation) {
        try {
            Problem problem = derivation.apply(Problem.of(model));
            return new ModelSolve(model, request, monitor, problem, Problem.objectiveFactor(model));
        } catch (Fault fault) {
            throw new SolveException(describe(fault, model), fault.getCause(), empty(model, Status.INTERRUPTED));
        }
    }

    /** Sets a solve up and runs it. The heap may be too small even for the solver's copy of the model. */
    static Result run(Model model, Supplier<ModelSolve> setup, Function<ModelSolve, Result> task) {
        ModelSolve solve;
        try {
            solve = setup.get();
        } catch (OutOfMemoryError full) {
            return empty(model, Status.MEMORY_LIMIT);
        }
        return task.apply(solve);
    }

    /** Solves the relaxation or a fixed problem, for the first objective. */
    static Result solveDerived(Model model, Request request, SolveMonitor monitor, UnaryOperator<Problem> derivation) {
        requireAllColumns(model, "its integers relaxed or fixed");
        return run(
                model, () -> of(model, request.forDerivedProblem(), monitor, derivation), ModelSolve::solveAndReview);
    }

    /** Finds the cheapest repair. Its solutions are none of the model's, so nobody hears of them. */
    static Repair repair(Model model, Request given, ElasticProblem elastic) {
        Request request = given.forDerivedProblem();
        request.incumbentListeners = List.of();
        SolveMonitor monitor = request.newMonitor(request.settingsFor(model));
        ModelSolve solve = new ModelSolve(model, request, monitor, elastic.problem(), elastic.factor());
        Status first = solve.withinMemory(solve::search);
        if (solve.incumbents.pool().size() == 0) {
            return elastic.repair(first, null);
        }
        ObjectiveSequence sequence = solve.sequence();
        Status status = solve.withinMemory(() -> sequence.run(first, elastic.objectives()));
        return elastic.repair(status, sequence.best());
    }

    static Result empty(Model model, Status status) {
        double bound = Double.NEGATIVE_INFINITY / Problem.objectiveFactor(model);
        return new Result(status, List.of(), bound, Optional.empty(), new Statistics(0, 0, 0, 0, 0, List.of()));
    }

    /** Refuses a question about a model that has modifiable rows. */
    static void requireAllColumns(Model model, String answer) {
        if (model.constraints().stream().anyMatch(ModifiableRow.class::isInstance)) {
            throw new IllegalArgumentException("a model with modifiable rows can't have " + answer);
        }
    }

    /** Solves for the first objective alone. */
    Result solveFirst() {
        return result(withinMemory(this::search), kept());
    }

    /** As {@link #solveFirst}, and has the result of an LP reviewed. */
    Result solveAndReview() {
        return arbitrated(this::solveFirst);
    }

    Result solve() {
        return arbitrated(() -> solve(this::search));
    }

    private Result arbitrated(Supplier<Result> solve) {
        return problem.isLinearProgram()
                ? new LpReview(model, request, monitor, session.messages()).after(solve)
                : solve.get();
    }

    /** Solves with what is left of earlier solves, and adds to that. */
    Result solve(SearchMemory memory, Snapshot now) {
        return solve(() -> {
            memory.recall(now, problem, session, pipeline);
            Status status = search();
            memory.remember(now, session, pipeline);
            return status;
        });
    }

    private Result solve(Supplier<@Nullable Status> search) {
        if (model.laterObjectives().isEmpty()) {
            return result(withinMemory(search), kept());
        }
        requireAllColumns(model, "several objectives");
        Status first = withinMemory(search);
        if (!ObjectiveSequence.goesOnAfter(first)) {
            return result(first, kept());
        }
        ObjectiveSequence sequence = sequence();
        Status status = withinMemory(() -> sequence.run(first, model.laterObjectives()));
        Result whole = result(status, List.of(new Solution(model, sequence.best())));
        return new Result(status, whole.solutions(), whole.bound(), Optional.empty(), whole.statistics());
    }

    private ObjectiveSequence sequence() {
        double[] best = incumbents.pool().values(0);
        return new ObjectiveSequence(problem, factor, best, session.settings().tolerances(), this::solveStage);
    }

    private @Nullable Status solveStage(Problem stage, double stageFactor, Incumbents found) {
        Session quiet = new Session(
                request.catalog,
                settings(stageFactor),
                monitor,
                found,
                null,
                Broadcast.silent(),
                session.subsolvers(),
                null);
        Pipeline steps = new Pipeline(stage, quiet);
        return request.settings.get(Parameters.THREADS) == 1
                ? steps.run()
                : unchecked(() -> new LongSolve(model, stage, quiet, steps).run(null, null, null, () -> {}));
    }

    /** The parameter values for a problem whose objective is the user's times a factor. */
    private Settings settings(double objectiveFactor) {
        Settings settings = request.settingsFor(model);
        double gap = settings.get(Parameters.ABSOLUTE_GAP_LIMIT);
        return gap == 0 ? settings : settings.with(Parameters.ABSOLUTE_GAP_LIMIT, gap * Math.abs(objectiveFactor));
    }

    Result solveBest(int count) {
        if (problem.isModifiable()) {
            throw new IllegalArgumentException("solutions with generated columns can't be ranked");
        }
        Status status = withinMemory(this::search);
        if (status != Status.OPTIMAL) {
            return result(status, kept());
        }
        SolutionRanking ranking = new SolutionRanking(model, problem, session);
        status = withinMemory(() -> ranking.extend(count));
        return result(status, ranking.solutions());
    }

    Result enumerate(Enumeration enumeration) {
        return result(withinMemory(() -> enumeration.run(problem, session)), enumeration.first());
    }

    Workbench open() {
        return Kernel.workbench(session, problem);
    }

    InfeasibleSubset explain() {
        requirePricing();
        return guarded(() -> new SubsetSearch(model, problem, session).find());
    }

    byte[] solveTask(byte[] task) {
        return guarded(() -> unchecked(() -> new LongSolve(model, problem, session, pipeline).solveTask(task)));
    }

    private void warnAboutModel(Broadcast messages) {
        for (String warning : Ranges.of(model).warnings()) {
            messages.send(Messages.Level.WARNING, "numerics", () -> warning);
        }
        for (String name : new TreeSet<>(model.suggestions().keySet())) {
            try {
                request.catalog.parameter(name);
            } catch (IllegalArgumentException unknown) {
                messages.send(
                        Messages.Level.WARNING, "model", () -> "a suggestion is ignored: " + unknown.getMessage());
            }
        }
    }

    /** Without them, the columns that are missing would pass for a proof. */
    private void requirePricing() {
        if (problem.isModifiable()) {
            String lack = "model '" + model.name() + "' has modifiable rows, but the solver has no ";
            if (request.catalog.pricers.enabled(session.settings()).isEmpty()) {
                throw new IllegalArgumentException(
                        lack + "pricer to add columns to them: register or enable one, or leave out modifiable()");
            }
            if (request.catalog.lpSolvers.enabled(session.settings()).isEmpty()) {
                throw new IllegalArgumentException(lack + "LP solver, whose duals a pricer needs");
            }
        }
    }

    private @Nullable Status search() {
        requirePricing();
        request.requireStartsOf(model);
        if (request.isPlain()) {
            offerStarts();
            return pipeline.run();
        }
        return unchecked(() -> new LongSolve(model, problem, session, pipeline)
                .run(request.checkpoint, request.resume, request.cluster, this::offerStarts));
    }

    private static <T> @Nullable T unchecked(FileStep<T> step) {
        try {
            return step.run();
        } catch (IOException refused) {
            throw new UncheckedIOException(refused.getMessage(), refused);
        }
    }

    private void offerStarts() {
        for (Map<Variable, Double> start : request.starts) {
            new StartPoint(problem, session, start).complete();
        }
    }

    /** The error is caught only here, where the tree and all that it may have left half changed are garbage. */
    private Status withinMemory(Supplier<@Nullable Status> step) {
        try {
            return guarded(step);
        } catch (OutOfMemoryError full) {
            return Status.MEMORY_LIMIT;
        }
    }

    /** Runs a step that answers null if it is undecided, and turns that and every fault into the user's exception. */
    private <T> T guarded(Supplier<@Nullable T> step) {
        T answer;
        try {
            answer = step.get();
        } catch (Fault fault) {
            String message = fault.getCause() instanceof DebugSolution.CutOff && !isDebugSolutionFeasible()
                    ? "the debug solution is infeasible: it violates a bound, a row or integrality"
                    : describe(fault, model);
            throw new SolveException(message, fault.getCause(), result(Status.INTERRUPTED, kept()));
        }
        if (answer == null) {
            throw new SolveException(
                    "a subproblem could be neither solved nor split: scale the model's coefficients,"
                            + " and give its variables finite bounds",
                    null,
                    result(Status.INTERRUPTED, kept()));
        }
        return answer;
    }

    /** Only bounds and rows count: a constraint that rejects it may be just what is being debugged. */
    private boolean isDebugSolutionFeasible() {
        double[] debugValues = session.debugValues();
        Problem linear = problem.toBuilder().setConstraints(List.of()).build();
        return debugValues == null
                || linear.isFeasible(debugValues, session.settings().tolerances());
    }

    static String describe(Fault fault, Model model) {
        return fault.describe(constraint -> {
            int position = model.constraints().indexOf(constraint);
            return position < 0 ? "a derived constraint" : "constraint '" + model.constraintName(position) + "'";
        });
    }

    private void announceIncumbent() {
        if (!request.incumbentListeners.isEmpty()) {
            tell(
                    request.incumbentListeners,
                    solution(incumbents.pool().entries().get(0)));
        }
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

    private Solution solution(SolutionPool.Entry entry) {
        return new Solution(
                model, Arrays.copyOf(entry.values(), model.variables().size()), entry.columns());
    }

    private List<Solution> kept() {
        return incumbents.pool().entries().stream().map(this::solution).toList();
    }

    private Result result(Status status, List<Solution> solutions) {
        Statistics statistics = statistics(monitor, pipeline.restarts());
        return new Result(status, List.copyOf(solutions), pipeline.bound() / factor + 0.0, duals(), statistics);
    }

    static Statistics statistics(SolveMonitor monitor, int restarts) {
        Meter meter = monitor.meter();
        return new Statistics(
                meter.seconds(), monitor.nodes(), meter.lpIterations(), meter.work(), restarts, monitor.statistics());
    }

    private Optional<Duals> duals() {
        double[] duals = pipeline.duals();
        if (duals == null || request.prover != null) {
            return Optional.empty();
        }
        double[] reducedCosts = pipeline.reducedCosts(duals);
        return Optional.of(new Duals(model, inModelSense(duals), inModelSense(reducedCosts)));
    }

    private double[] inModelSense(double[] rates) {
        double[] signed = new double[rates.length];
        for (int index = 0; index < signed.length; index++) {
            signed[index] = rates[index] / factor + 0.0;
        }
        return signed;
    }

    private Progress inModelSense(Progress at) {
        return factor == 1
                ? at
                : new Progress(
                        at.milestone(),
                        at.source(),
                        at.seconds(),
                        at.nodes(),
                        at.openNodes(),
                        at.lpIterations(),
                        at.depth(),
                        new Progress.Place(
                                at.place().number(),
                                at.place().parent(),
                                at.place().bound() / factor + 0.0),
                        at.columns(),
                        at.rows(),
                        at.cuts(),
                        at.conflicts(),
                        at.bound() / factor + 0.0,
                        at.objective() / factor + 0.0,
                        at.display());
    }

    private interface FileStep<T> {
        @Nullable
        T run() throws IOException;
    }
}
