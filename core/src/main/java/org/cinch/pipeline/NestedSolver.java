package org.cinch.pipeline;

import java.util.function.Consumer;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Session;
import org.cinch.history.BranchingHistory;
import org.cinch.message.Broadcast;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.result.Status;
import org.cinch.search.Subsolver;
import org.cinch.solution.Incumbents;

/** Solves sub-MIPs. They share the meter with their parent, and start from its branching history. */
record NestedSolver(Catalog catalog, Meter meter, int nesting, BranchingHistory history) implements Subsolver {
    @Override
    public Outcome solve(Problem problem, Settings settings, double objectiveLimit, Consumer<double[]> found) {
        SolveMonitor monitor = new SolveMonitor(meter, settings.get(Parameters.WORK_LIMIT));
        Incumbents incumbents = new Incumbents(
                problem, settings.tolerances(), settings.get(Parameters.POOL_SIZE), objectiveLimit, found);
        Session session = new Session(
                catalog,
                // The absolute gap is in the units of the user's objective, which need not be this problem's.
                settings.with(Parameters.ABSOLUTE_GAP_LIMIT, 0.0).with(Parameters.PLAIN_NODES, 0),
                monitor,
                incumbents,
                null,
                Broadcast.silent(),
                Pipeline.subsolvers(catalog, meter, nesting + 1),
                null);
        Pipeline pipeline = new Pipeline(problem, session, history);
        Status status = pipeline.run();
        return new Outcome(status == null ? Status.INTERRUPTED : status, pipeline.bound(), monitor.nodes());
    }
}
