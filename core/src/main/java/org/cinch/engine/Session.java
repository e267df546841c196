package org.cinch.engine;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cinch.effort.SolveMonitor;
import org.cinch.history.BranchingHistory;
import org.cinch.lp.LpSolver;
import org.cinch.message.Broadcast;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.result.Progress;
import org.cinch.search.Subsolver;
import org.cinch.solution.Incumbents;
import org.cinch.trust.TrustPolicy;
import org.jspecify.annotations.Nullable;

/**
 * What the searches of one solve share across restarts.
 *
 * @param catalog the plugins
 * @param settings the parameter values
 * @param monitor the effort so far
 * @param incumbents the solutions so far
 * @param observer hears of progress, in terms of minimisation; null if nobody listens
 * @param messages where messages go
 * @param subsolvers makes the subsolver for a search with a given history
 * @param debugValues the debug solution, if there is one
 */
@SuppressWarnings("ArrayRecordComponent") // Sessions are never compared.
public record Session(
        Catalog catalog,
        Settings settings,
        SolveMonitor monitor,
        Incumbents incumbents,
        @Nullable Consumer<Progress> observer,
        Broadcast messages,
        Function<BranchingHistory, Subsolver> subsolvers,
        double @Nullable [] debugValues) {
    /** A session for another problem, with the same monitor, with solutions of its own and nobody watching. */
    public Session auxiliary(Problem problem, Consumer<double[]> found) {
        Incumbents own = new Incumbents(problem, settings.tolerances(), 1, Double.POSITIVE_INFINITY, found);
        return new Session(catalog, settings, monitor, own, null, Broadcast.silent(), subsolvers, null);
    }

    /** This session with other parameter values. */
    public Session with(Settings others) {
        return new Session(catalog, others, monitor, incumbents, observer, messages, subsolvers, debugValues);
    }

    /** An empty LP, if there is an LP solver. */
    public Optional<LpSolver> newLpSolver() {
        Definition<Supplier<LpSolver>> solver = catalog.lpSolvers.first(settings);
        return solver == null ? Optional.empty() : Optional.of(solver.factory().get());
    }

    /** A subsolver that starts with no branching history. */
    public Subsolver subsolver() {
        return subsolvers.apply(new BranchingHistory(0));
    }

    /** What a search of a problem may run and trust. */
    public TrustPolicy policyFor(Problem problem) {
        return TrustPolicy.of(problem, settings, catalog);
    }

    /** This session out of debug mode. */
    public Session withoutDebugSolution() {
        return new Session(catalog, settings, monitor, incumbents, observer, messages, subsolvers, null);
    }
}
