package org.cinch;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cinch.domain.DebugSolution;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Session;
import org.cinch.fault.Fault;
import org.cinch.message.Broadcast;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.pipeline.Pipeline;
import org.cinch.problem.Problem;
import org.cinch.query.StartPoint;
import org.cinch.result.Duals;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Statistics;
import org.cinch.result.Status;
import org.cinch.scaling.LongSolve;
import org.cinch.solution.Incumbents;
import org.cinch.solution.SolutionPool;
import org.jspecify.annotations.Nullable;

/** One solve of a user's model: into the solver's terms, through the pipeline, and back into the model's sense. */
final class ModelSolve {
    final Problem problem;

    /** The problem's objective is the model's times this. */
    final double factor;

    final Session session;
    final Pipeline pipeline;
    private final Model model;
    private final Request request;

    ModelSolve(Model model, Request request, SolveMonitor monitor, Problem problem, double factor) {
        this.model = model;
        this.request = request;
        this.problem = problem;
        this.factor = factor;
        Settings given = request.settingsFor(model);
        double gap = given.get(Parameters.ABSOLUTE_GAP_LIMIT);
        Settings settings = gap == 0 ? given : given.with(Parameters.ABSOLUTE_GAP_LIMIT, gap * Math.abs(factor));
        Incumbents incumbents = new Incumbents(
                problem,
                settings.tolerances(),
                settings.get(Parameters.POOL_SIZE),
                Double.POSITIVE_INFINITY,
                values -> announceIncumbent());
        Broadcast messages = Broadcast.of(request.catalog, settings);
        if (messages.hasListeners()) {
            request.warnAbout(model, messages);
        }
        List<Consumer<Progress>> observers =
                messages.hasListeners() ? Request.plus(request.observers, messages) : request.observers;
        Consumer<Progress> observer = observers.isEmpty()
                ? null
                : progress -> Request.tell(observers, Results.inModelSense(progress, factor));
        session = new Session(
                request.catalog,
                settings,
                monitor,
                incumbents,
                observer,
                messages,
                Pipeline.subsolvers(request.catalog, monitor.meter(), 0),
                request.debugValues(model));
        pipeline = new Pipeline(problem, session);
    }

    /**
     * Sets up a solve of the model's problem, or of one that is derived from it with the same columns and objective.
     * That already calls users' code.
     */
    static ModelSolve of(Model model, Request request, SolveMonitor monitor, UnaryOperator<Problem> derivation) {
        try {
            Problem problem = derivation.apply(Problem.of(model));
            return new ModelSolve(model, request, monitor, problem, Problem.objectiveFactor(model));
        } catch (Fault fault) {
            throw Results.failure(model, fault);
        }
    }

    /** Sets up a solve of the model's own problem, and runs it. */
    static Result run(Model model, Request request, Function<ModelSolve, Result> task) {
        return run(model, request, request.newMonitor(model), UnaryOperator.identity(), task);
    }

    /** Sets a solve up and runs it. The heap may be too small even for the solver's copy of the model. */
    static Result run(
            Model model,
            Request request,
            SolveMonitor monitor,
            UnaryOperator<Problem> derivation,
            Function<ModelSolve, Result> task) {
        return model.whileFrozen(() -> {
            ModelSolve solve;
            try {
                solve = of(model, request, monitor, derivation);
            } catch (OutOfMemoryError full) {
                return Results.empty(model, Status.MEMORY_LIMIT);
            }
            return task.apply(solve);
        });
    }

    /** Solves for all objectives. */
    Result solve() {
        return solve(this::search);
    }

    /** The same, given what searches for the first objective. */
    Result solve(Supplier<@Nullable Status> search) {
        return model.laterObjectives().isEmpty()
                ? solveFirst(search)
                : new Queries(model, request).inTurn(this, search);
    }

    /** Solves for the first objective alone, and has the result of an LP reviewed. */
    Result solveFirst(Supplier<@Nullable Status> search) {
        return problem.isLinearProgram()
                ? new LpReview(model, request, session.monitor(), session.messages())
                        .after(() -> result(withinMemory(search)))
                : result(withinMemory(search));
    }

    @Nullable
    Status search() {
        request.requirePricing(model, problem, session.settings());
        request.requireStartsOf(model);
        if (request.isPlain()) {
            offerStarts();
            return pipeline.run();
        }
        return new LongSolve(model, problem, session, pipeline)
                .run(request.checkpoint, request.resume, request.cluster, this::offerStarts);
    }

    private void offerStarts() {
        for (Map<Variable, Double> start : request.starts) {
            new StartPoint(problem, session, start).complete();
        }
    }

    /** The error is caught only here, where the tree and all that it may have left half changed are garbage. */
    Status withinMemory(Supplier<@Nullable Status> step) {
        try {
            return guarded(step);
        } catch (OutOfMemoryError full) {
            return Status.MEMORY_LIMIT;
        }
    }

    /** Runs a step that answers null if it is undecided, and turns that and every fault into the user's exception. */
    <T> T guarded(Supplier<@Nullable T> step) {
        T answer;
        try {
            answer = step.get();
        } catch (Fault fault) {
            String message = fault.getCause() instanceof DebugSolution.CutOff && !isDebugSolutionFeasible()
                    ? "the debug solution is infeasible: it violates a bound, a row or integrality"
                    : Results.describe(fault, model);
            throw new SolveException(message, fault.getCause(), result(Status.INTERRUPTED));
        }
        if (answer == null) {
            throw new SolveException(
                    "a subproblem could be neither solved nor split: scale the model's coefficients,"
                            + " and give its variables finite bounds",
                    null,
                    result(Status.INTERRUPTED));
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

    private void announceIncumbent() {
        if (!request.incumbentListeners.isEmpty()) {
            SolutionPool.Entry best = session.incumbents().pool().entries().get(0);
            Request.tell(request.incumbentListeners, solution(best));
        }
    }

    private Solution solution(SolutionPool.Entry entry) {
        return new Solution(
                model, Arrays.copyOf(entry.values(), model.variables().size()), entry.columns());
    }

    /** The result with the solutions that have been kept. */
    Result result(Status status) {
        return result(status, kept());
    }

    Result result(Status status, List<Solution> solutions) {
        return result(status, solutions, duals());
    }

    /** For a solve whose rows or objective are not those of the model. */
    Result resultWithoutDuals(Status status, List<Solution> solutions) {
        return result(status, solutions, Optional.empty());
    }

    List<Solution> kept() {
        return session.incumbents().pool().entries().stream()
                .map(this::solution)
                .toList();
    }

    private Result result(Status status, List<Solution> solutions, Optional<Duals> duals) {
        Statistics statistics = Results.statistics(session.monitor(), pipeline.restarts());
        return new Result(status, List.copyOf(solutions), pipeline.bound() / factor + 0.0, duals, statistics);
    }

    private Optional<Duals> duals() {
        double[] duals = pipeline.duals();
        return duals == null
                ? Optional.empty()
                : Optional.of(new Duals(model, inModelSense(duals), inModelSense(pipeline.reducedCosts(duals))));
    }

    private double[] inModelSense(double[] rates) {
        double[] signed = new double[rates.length];
        for (int index = 0; index < signed.length; index++) {
            signed[index] = rates[index] / factor + 0.0;
        }
        return signed;
    }
}
