package org.cinch;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cinch.effort.SolveMonitor;
import org.cinch.incremental.KeptLp;
import org.cinch.incremental.SearchMemory;
import org.cinch.incremental.Snapshot;
import org.cinch.lp.LpStatus;
import org.cinch.model.Assignment;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.query.ContinuousProblems;
import org.cinch.result.Basis;
import org.cinch.result.Ranging;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Solver} that is kept open on one model. Edit the model between its solves in any way: an LP goes on from its
 * basis, and a MIP from its solutions and branching history, with the bound and the cuts that still hold. The answers
 * are those of a solve from scratch, but for the choice among optima.
 *
 * <pre>{@code
 * IncrementalSolver master = Solver.standard().incremental(model);
 * Duals prices = master.solve().duals().orElseThrow();
 * demand.setSides(40, 40);
 * Result revised = master.solve();
 * }</pre>
 *
 * <p>The basis, the rays and the ranges describe the last solve, whatever has been edited since, and are empty unless
 * that was of an LP. Limits apply to each call; start points, a debug solution and checkpoints apply only to the first
 * {@link #solve()}. It is for one thread at a time, and holds nothing but memory.
 *
 * <p>A MIP keeps its cuts while it is linear and the edits only restrict it, and its bound if the objective stays too.
 * An edit restricts if it adds a row, tightens a side or bound, makes a variable an integer, removes one that could be
 * zero, or adds one that is only in new rows. An LP that has a basis is solved by the simplex method alone, and tells
 * observers nothing.
 */
public final class IncrementalSolver {
    private final Model model;
    private final LpSolves lp;
    private final SearchMemory memory = new SearchMemory();
    private Request request;

    IncrementalSolver(Model model, Request request) {
        this.model = model;
        this.request = request;
        lp = new LpSolves(model, request);
    }

    /** Solves the model as it is now, as {@link Solver#solve} would. */
    public Result solve() {
        return model.whileFrozen(() -> {
            Request given = request;
            request = given.withoutPast();
            Snapshot now = new Snapshot(model);
            if (now.isLinear() && !now.hasIntegers() && model.laterObjectives().isEmpty()) {
                return lp.solve(
                        now,
                        monitor -> ModelSolve.run(model, given, monitor, UnaryOperator.identity(), ModelSolve::solve));
            }
            lp.forgetAnswer();
            return ModelSolve.run(model, given, solve -> solve.solve(() -> search(solve, now)));
        });
    }

    /** Solves the relaxation of the model as it is now, as {@link Solver#solveRelaxation} would. */
    public Result solveRelaxation() {
        return model.whileFrozen(() -> {
            Snapshot now = new Snapshot(model);
            boolean isLp = now.isLinear()
                    || model.constraints().stream()
                            .noneMatch(constraint ->
                                    constraint instanceof QuadraticConstraint || constraint instanceof ModifiableRow);
            return solveContinuous(now, isLp, ContinuousProblems::relaxed);
        });
    }

    /** Solves the model as it is now with its integers fixed, as {@link Solver#solveFixed} would. */
    public Result solveFixed(Assignment point) {
        return model.whileFrozen(() -> {
            Snapshot now = new Snapshot(model).fixIntegers(point);
            Tolerances tolerances = request.settingsFor(model).tolerances();
            return solveContinuous(
                    now, now.isLinear(), problem -> ContinuousProblems.fixed(model, problem, point, tolerances));
        });
    }

    /** The basis at which the last LP ended. */
    public Optional<Basis> basis() {
        return lp.ask(EnumSet.complementOf(EnumSet.of(LpStatus.FAILED)), (kept, monitor) -> Optional.of(kept.basis()));
    }

    /**
     * Starts the next LP from a basis, without presolve. Any basis is safe: what is not in the model is ignored, and
     * one that is singular or of the wrong size is repaired.
     */
    public void setBasis(Basis basis) {
        lp.setBasis(Objects.requireNonNull(basis));
    }

    /** The ranges of the last LP, if it was optimal. They take a solve with the basis for each row. */
    public Optional<Ranging> ranging() {
        return lp.ask(EnumSet.of(LpStatus.OPTIMAL), KeptLp::ranging);
    }

    /**
     * Why the last LP was infeasible: a multiplier for each row, positive for its left-hand side and negative for its
     * right-hand side. Within the variables' bounds, the rows' terms times their multipliers always add up to less than
     * those sides times their multipliers do. There is none if a lower side or bound is above its upper one.
     */
    public Optional<Map<LinearConstraint, Double>> farkasRay() {
        return lp.ask(EnumSet.of(LpStatus.INFEASIBLE), (kept, monitor) -> Optional.of(kept.farkasRay()));
    }

    /**
     * Why the last LP was unbounded: a rate for each variable, such that a solution stays one however far it moves in
     * that direction, and gets ever better.
     */
    public Optional<Map<Variable, Double>> unboundedRay() {
        return lp.ask(EnumSet.of(LpStatus.UNBOUNDED), (kept, monitor) -> Optional.of(kept.unboundedRay()));
    }

    private Result solveContinuous(Snapshot now, boolean isLp, UnaryOperator<Problem> derivation) {
        Function<SolveMonitor, Result> cold = monitor -> new Queries(model, request).derived(monitor, derivation);
        lp.forgetAnswer();
        return isLp ? lp.solve(now, cold) : cold.apply(request.newMonitor(model));
    }

    /** Searches with what is left of earlier solves, and adds to that. */
    private @Nullable Status search(ModelSolve solve, Snapshot now) {
        memory.recall(now, solve.problem, solve.session, solve.pipeline);
        Status status = solve.search();
        memory.remember(now, solve.session, solve.pipeline);
        return status;
    }
}
