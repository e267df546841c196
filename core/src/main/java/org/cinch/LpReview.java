package org.cinch;

import java.util.List;
import java.util.function.Supplier;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
import org.cinch.fault.Fault;
import org.cinch.lp.LpSolver;
import org.cinch.message.Broadcast;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Settings;
import org.cinch.plugin.LpReviewer;
import org.cinch.registry.Definition;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Statistics;
import org.cinch.result.Status;

/** Shows the result of an LP to the reviewer. */
record LpReview(Model model, Request request, SolveMonitor monitor, Broadcast messages) {
    /** The result of a solve, or the reviewer's if that overrules it or the solve is left undecided. */
    Result after(Supplier<Result> solve) {
        Result found;
        try {
            found = solve.get();
        } catch (SolveException failure) {
            // Without a cause, no plugin has thrown: the numbers are at fault.
            Result settled = failure.getCause() == null ? review(failure.partialResult()) : failure.partialResult();
            if (settled.status() == Status.INTERRUPTED) {
                throw failure;
            }
            return settled;
        }
        Status status = found.status();
        boolean decided = status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.UNBOUNDED;
        return decided ? review(found) : found;
    }

    private Result review(Result found) {
        Settings settings = request.settingsFor(model);
        List<Definition<Supplier<LpReviewer>>> reviewers = request.catalog.lpReviewers.enabled(settings);
        List<Definition<Supplier<LpSolver>>> lpSolvers = request.catalog.lpSolvers.enabled(settings);
        if (reviewers.isEmpty() || lpSolvers.isEmpty() || !isLinearProgram()) {
            return found;
        }
        PluginCounters counters =
                monitor.counters(reviewers.get(0).kind(), reviewers.get(0).name());
        long workBefore = monitor.work();
        Result ruled;
        monitor.enter(counters);
        try {
            LpReviewer reviewer = reviewers.get(0).factory().get();
            ruled = reviewer.review(
                    model,
                    found,
                    lpSolvers.get(0).factory(),
                    monitor.effortOf(counters),
                    messages.from(counters.name()));
            monitor.leave();
            if (!ruled.best().equals(found.best())) {
                ruled.best().ifPresent(best -> ModelSolve.tell(request.incumbentListeners, best));
            }
        } catch (RuntimeException thrown) {
            Fault fault = counters.blame(thrown);
            Result none = ModelSolve.empty(model, Status.INTERRUPTED);
            throw new SolveException(ModelSolve.describe(fault, model), fault.getCause(), none);
        }
        if (monitor.work() == workBefore) {
            return ruled;
        }
        Statistics statistics =
                ModelSolve.statistics(monitor, found.statistics().restarts());
        return new Result(ruled.status(), ruled.solutions(), ruled.bound(), ruled.duals(), statistics);
    }

    private boolean isLinearProgram() {
        for (Variable variable : model.variables()) {
            if (variable.isInteger()) {
                return false;
            }
        }
        for (Constraint constraint : model.constraints()) {
            if (!(constraint instanceof LinearConstraint)) {
                return false;
            }
        }
        return model.laterObjectives().isEmpty();
    }
}
