package org.cinch;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cinch.effort.SolveMonitor;
import org.cinch.incremental.KeptLp;
import org.cinch.incremental.Snapshot;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.message.Broadcast;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.parameter.Settings;
import org.cinch.registry.Definition;
import org.cinch.result.Basis;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * The solves of an LP that is kept between them. Without a basis one goes through the pipeline, for presolve and the
 * barrier, and crosses over from its optimum. With a basis it is the LP solver's alone, unless that fails.
 */
final class LpSolves {
    private final Model model;
    private final Request request;

    /** Null while there is no basis. */
    private @Nullable KeptLp lp;

    private @Nullable Basis wanted;

    // Of the last solve, if that was of an LP.
    private @Nullable KeptLp described;
    private @Nullable LpStatus status;

    LpSolves(Model model, Request request) {
        this.model = model;
        this.request = request;
    }

    void setBasis(Basis basis) {
        wanted = basis;
    }

    /** Notes that the last solve was of no LP. */
    void forgetAnswer() {
        described = null;
    }

    /** Solves a snapshot of the model as it is now, given the way to solve it from scratch. */
    Result solve(Snapshot now, Function<SolveMonitor, Result> pipeline) {
        described = null;
        Settings settings = request.settingsFor(model);
        SolveMonitor monitor = request.newMonitor(model);
        Definition<Supplier<LpSolver>> engine = request.catalog.lpSolvers.first(settings);
        if (engine == null || now.isCrossed()) {
            return pipeline.apply(monitor);
        }
        if (lp != null && !lp.tolerances().equals(settings.tolerances())) {
            lp = null;
        }
        Supplier<KeptLp> fresh = () -> new KeptLp(engine, settings.tolerances(), now);
        try {
            Result warm = lp == null && wanted == null ? null : guarded(monitor, () -> solveWarm(now, fresh, monitor));
            if (warm != null) {
                Result ruled = new LpReview(model, request, monitor, Broadcast.silent()).after(() -> warm);
                described = ruled.status() == warm.status() ? described : null;
                return ruled;
            }
            lp = null;
            Result cold = pipeline.apply(monitor);
            return guarded(monitor, () -> crossOver(cold, fresh, monitor));
        } catch (OutOfMemoryError full) {
            lp = null;
            described = null;
            return Results.empty(model, Status.MEMORY_LIMIT);
        }
    }

    /** Reads something off the last LP, if that has ended in one of some ways. */
    <T> Optional<T> ask(Set<LpStatus> endings, BiFunction<KeptLp, SolveMonitor, Optional<T>> question) {
        KeptLp last = described;
        if (last == null) {
            return Optional.empty();
        }
        SolveMonitor monitor = request.newMonitor(model);
        return guarded(monitor, () -> {
            if (status == null) {
                // Presolve or the barrier has decided it, and has left no ray and no basis.
                status = last.solve(monitor);
                lp = last;
            }
            return endings.contains(status) ? question.apply(last, monitor) : Optional.empty();
        });
    }

    private @Nullable Result solveWarm(Snapshot now, Supplier<KeptLp> fresh, SolveMonitor monitor) {
        if (lp == null || wanted != null) {
            lp = fresh.get();
        } else {
            lp.update(now);
        }
        if (wanted != null) {
            lp.setBasis(wanted);
            wanted = null;
        }
        Result result = finish(lp, monitor);
        if (result != null) {
            result.best().ifPresent(best -> Request.tell(request.incumbentListeners, best));
        }
        return result;
    }

    /** The result becomes that of the basis, so that ranges and duals are about the same vertex. */
    private Result crossOver(Result cold, Supplier<KeptLp> fresh, SolveMonitor monitor) {
        if (cold.status() == Status.INFEASIBLE || cold.status() == Status.UNBOUNDED) {
            described = fresh.get();
            status = null;
        } else if (cold.status() == Status.OPTIMAL) {
            lp = fresh.get();
            lp.startFrom(cold.best().orElseThrow(), cold.duals(), monitor);
            Result basic = finish(lp, monitor);
            if (basic != null && basic.status() == Status.OPTIMAL) {
                return basic;
            }
            described = null;
        }
        return cold;
    }

    /** Runs the LP solver, and returns null if that fails or its solution does. */
    private @Nullable Result finish(KeptLp kept, SolveMonitor monitor) {
        LpStatus ending = kept.solve(monitor);
        boolean feasible = ending == LpStatus.OPTIMAL || ending == LpStatus.UNBOUNDED;
        Optional<Solution> point = feasible ? kept.solution(model) : Optional.empty();
        Status outcome = switch (ending) {
            case OPTIMAL -> Status.OPTIMAL;
            case UNBOUNDED -> Status.UNBOUNDED;
            case INFEASIBLE -> Status.INFEASIBLE;
            case LIMIT -> monitor.stopReason();
            case CUTOFF, FAILED -> null;
        };
        if (outcome == null || (feasible && point.isEmpty())) {
            return null;
        }
        described = kept;
        status = ending;
        double worst = model.sense().sign() * Double.POSITIVE_INFINITY;
        boolean optimal = outcome == Status.OPTIMAL;
        return new Result(
                outcome,
                point.map(List::of).orElse(List.of()),
                optimal ? point.orElseThrow().objective() + 0.0 : outcome == Status.INFEASIBLE ? worst : -worst,
                optimal ? Optional.of(kept.duals(model)) : Optional.empty(),
                Results.statistics(monitor, 0));
    }

    /** An exception may leave the LP solver in any state, so the next solve starts from scratch. */
    private <T extends @Nullable Object> T guarded(SolveMonitor monitor, Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException thrown) {
            lp = null;
            described = null;
            throw Results.failure(model, monitor.current().blame(thrown));
        }
    }
}
