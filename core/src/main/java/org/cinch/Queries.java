package org.cinch;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Kernel;
import org.cinch.lp.LpSolver;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.plugin.Prover;
import org.cinch.problem.Problem;
import org.cinch.query.ElasticProblem;
import org.cinch.query.Enumeration;
import org.cinch.query.ObjectiveSequence;
import org.cinch.query.SolutionRanking;
import org.cinch.query.SubsetSearch;
import org.cinch.registry.Definition;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.Repair;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.scaling.LongSolve;
import org.cinch.search.Effort;
import org.cinch.search.Workbench;
import org.jspecify.annotations.Nullable;

/** The questions about a model that take more than one search for its optimum, or a search of another problem. */
record Queries(Model model, Request request) {
    /** Optimises the objectives in turn, given what searches for the first. */
    Result inTurn(ModelSolve solve, Supplier<@Nullable Status> search) {
        requireAllColumns("several objectives");
        Status first = solve.withinMemory(search);
        if (!ObjectiveSequence.goesOnAfter(first)) {
            return solve.result(first);
        }
        ObjectiveSequence sequence = new ObjectiveSequence(model, solve.problem, solve.factor, solve.session);
        Status status = solve.withinMemory(() -> sequence.run(first, model.laterObjectives()));
        return solve.resultWithoutDuals(status, List.of(new Solution(model, sequence.best())));
    }

    /** Solves the relaxation or a fixed problem, for the first objective. */
    Result derived(SolveMonitor monitor, UnaryOperator<Problem> derivation) {
        requireAllColumns("its integers relaxed or fixed");
        return ModelSolve.run(
                model, request.forDerivedProblem(), monitor, derivation, solve -> solve.solveFirst(solve::search));
    }

    /** Solves the problem that a prover makes of the model's. It has proved no duals, and no reviewer overrules it. */
    Result proved(Prover prover) {
        Definition<Supplier<LpSolver>> lpSolver = request.catalog.lpSolvers.first(request.settingsFor(model));
        if (!request.isPlain() || request.debugSolution != null || lpSolver == null) {
            throw new IllegalArgumentException("a solve with proofs needs an LP solver, and can't have several threads,"
                    + " a checkpoint, a cluster or a debug solution");
        }
        Request proving = request.copy();
        proving.catalog = request.catalog.under(prover, request.plugins);
        SolveMonitor monitor = request.newMonitor(model);
        Effort effort = monitor.counters("kernel", "prover");
        return ModelSolve.run(
                model, proving, monitor, given -> prover.prepare(given, lpSolver.factory(), effort), solve -> {
                    solve.session.incumbents().deferTo(prover);
                    return solve.resultWithoutDuals(solve.withinMemory(solve::search), solve.kept());
                });
    }

    Result best(int count) {
        return ModelSolve.run(model, request, solve -> {
            if (solve.problem.isModifiable()) {
                throw new IllegalArgumentException("solutions with generated columns can't be ranked");
            }
            Status status = solve.withinMemory(solve::search);
            if (status != Status.OPTIMAL) {
                return solve.result(status);
            }
            SolutionRanking ranking = new SolutionRanking(model, solve.problem, solve.session);
            return solve.result(solve.withinMemory(() -> ranking.extend(count)), ranking.solutions());
        });
    }

    Result enumerate(List<Variable> distinctOn, Predicate<Solution> consumer) {
        requireAllColumns("its solutions listed");
        Enumeration enumeration = new Enumeration(model, distinctOn, consumer);
        return ModelSolve.run(model, request.forDerivedProblem(), solve -> {
            Status status = solve.withinMemory(() -> enumeration.run(solve.problem, solve.session));
            return solve.result(status, enumeration.first());
        });
    }

    /** Finds the cheapest repair. Its solutions are none of the model's, so nobody hears of them. */
    Repair repair(ToDoubleFunction<LinearConstraint> rowPrice, ToDoubleFunction<Variable> boundPrice) {
        requireAllColumns("a repair");
        ElasticProblem elastic = new ElasticProblem(model, rowPrice, boundPrice);
        Request quiet = request.forDerivedProblem();
        quiet.incumbentListeners = List.of();
        ModelSolve solve = new ModelSolve(model, quiet, quiet.newMonitor(model), elastic.problem(), elastic.factor());
        Status first = solve.withinMemory(solve::search);
        if (solve.session.incumbents().pool().size() == 0) {
            return elastic.repair(first, null);
        }
        ObjectiveSequence sequence = new ObjectiveSequence(model, solve.problem, solve.factor, solve.session);
        return elastic.repair(solve.withinMemory(() -> sequence.run(first, elastic.objectives())), sequence.best());
    }

    InfeasibleSubset explain() {
        ModelSolve solve = setUp();
        request.requirePricing(model, solve.problem, solve.session.settings());
        return solve.guarded(() -> new SubsetSearch(model, solve.problem, solve.session).find());
    }

    byte[] solveTask(byte[] task) {
        ModelSolve solve = setUp();
        return solve.guarded(() -> new LongSolve(model, solve.problem, solve.session, solve.pipeline).solveTask(task));
    }

    Workbench open() {
        ModelSolve solve = setUp();
        return Kernel.workbench(solve.session, solve.problem);
    }

    private ModelSolve setUp() {
        return ModelSolve.of(model, request, request.newMonitor(model), UnaryOperator.identity());
    }

    private void requireAllColumns(String answer) {
        if (model.constraints().stream().anyMatch(ModifiableRow.class::isInstance)) {
            throw new IllegalArgumentException("a model with modifiable rows can't have " + answer);
        }
    }
}
