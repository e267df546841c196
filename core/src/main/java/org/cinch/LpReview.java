package org.cinch;

import java.util.function.Supplier;
import org.cinch.effort.PluginCounters;
import org.cinch.effort.SolveMonitor;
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
        Definition<Supplier<LpReviewer>> reviewer = request.catalog.lpReviewers.first(settings);
        Definition<Supplier<LpSolver>> lpSolver = request.catalog.lpSolvers.first(settings);
        if (reviewer == null || lpSolver == null || !isLinearProgram()) {
            return found;
        }
        PluginCounters counters = monitor.counters(reviewer.kind(), reviewer.name());
        long workBefore = monitor.work();
        Result ruled;
        monitor.enter(counters);
        try {
            ruled = reviewer.factory()
                    .get()
                    .review(model, found, lpSolver.factory(), counters, messages.from(counters.name()));
            monitor.leave();
            if (!ruled.best().equals(found.best())) {
                ruled.best().ifPresent(best -> Request.tell(request.incumbentListeners, best));
            }
        } catch (RuntimeException thrown) {
            throw Results.failure(model, counters.blame(thrown));
        }
        if (monitor.work() == workBefore) {
            return ruled;
        }
        Statistics statistics = Results.statistics(monitor, found.statistics().restarts());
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
