package org.cinch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cinch.effort.Ledger;
import org.cinch.effort.Meter;
import org.cinch.engine.Session;
import org.cinch.history.BranchingHistory;
import org.cinch.model.Assignment;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.pipeline.Pipeline;
import org.cinch.pipeline.PluginFault;
import org.cinch.postsolve.Optimality;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.result.Duals;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Statistics;
import org.cinch.result.Status;
import org.cinch.solution.Incumbents;
import org.jspecify.annotations.Nullable;

/** One solve of a user's model: into the solver's terms, through the pipeline, and back into the model's sense. */
final class ModelSolve {
    private final Model model;
    private final Problem problem;
    private final double sign;
    private final Ledger ledger;
    private final Incumbents incumbents;
    private final Pipeline pipeline;

    ModelSolve(
            Model model,
            Catalog catalog,
            Settings settings,
            @Nullable Consumer<Progress> observer,
            @Nullable Assignment debugSolution) {
        this.model = model;
        sign = model.sense().sign();
        Meter meter = new Meter(settings.get(Parameters.TIME_LIMIT));
        ledger = new Ledger(meter, settings.get(Parameters.WORK_LIMIT));
        problem = Problem.of(model);
        incumbents = new Incumbents(
                problem,
                Parameters.tolerances(settings),
                settings.get(Parameters.POOL_SIZE),
                Double.POSITIVE_INFINITY,
                values -> {});
        Consumer<Progress> signed = observer == null ? null : progress -> observer.accept(inModelSense(progress));
        double[] witness = debugSolution == null
                ? null
                : model.variables().stream().mapToDouble(debugSolution::value).toArray();
        Session session = new Session(
                catalog, settings, ledger, incumbents, signed, Pipeline.subsolvers(catalog, meter, 0), witness);
        pipeline = new Pipeline(problem, session, new BranchingHistory(0));
    }

    Result run() {
        Status status;
        try {
            status = pipeline.run();
        } catch (PluginFault fault) {
            throw new SolveException(String.valueOf(fault.getMessage()), fault.getCause(), result(Status.INTERRUPTED));
        }
        if (status == null) {
            throw new SolveException(
                    "a subproblem could be neither solved nor split: scale the model's coefficients,"
                            + " and give its variables finite bounds",
                    null,
                    result(Status.INTERRUPTED));
        }
        return result(status);
    }

    private Result result(Status status) {
        List<Solution> solutions = new ArrayList<>();
        for (int rank = 0; rank < incumbents.pool().size(); rank++) {
            solutions.add(new Solution(model, incumbents.pool().values(rank)));
        }
        Meter meter = ledger.meter();
        Statistics statistics = new Statistics(
                meter.seconds(),
                ledger.nodes(),
                meter.lpIterations(),
                meter.work(),
                pipeline.restarts(),
                ledger.statistics());
        return new Result(status, List.copyOf(solutions), sign * pipeline.bound() + 0.0, duals(), statistics);
    }

    private Optional<Duals> duals() {
        double[] duals = pipeline.duals();
        if (duals == null) {
            return Optional.empty();
        }
        double[] reducedCosts = Optimality.reducedCosts(problem, duals);
        return Optional.of(new Duals(model, inModelSense(duals), inModelSense(reducedCosts)));
    }

    private double[] inModelSense(double[] rates) {
        double[] signed = new double[rates.length];
        for (int index = 0; index < signed.length; index++) {
            signed[index] = sign * rates[index] + 0.0;
        }
        return signed;
    }

    private Progress inModelSense(Progress at) {
        return sign > 0
                ? at
                : new Progress(
                        at.milestone(),
                        at.source(),
                        at.seconds(),
                        at.nodes(),
                        at.openNodes(),
                        at.lpIterations(),
                        at.depth(),
                        at.columns(),
                        at.rows(),
                        at.cuts(),
                        at.conflicts(),
                        0.0 - at.bound(),
                        0.0 - at.objective());
    }
}
