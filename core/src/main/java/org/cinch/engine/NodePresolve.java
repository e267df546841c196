package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Subsolver;
import org.cinch.solution.SolutionStore;
import org.cinch.tree.ActivePath;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;

/**
 * The last resort for a node that its LP can't decide: it is solved as a problem of its own. Presolve moves the terms
 * of the fixed variables to the sides, and so rids the LP of the big Ms that swallow the other terms' digits.
 */
record NodePresolve(
        Session session,
        TrustPolicy policy,
        TrailedDomain domain,
        ActivePath path,
        SolutionStore solutions,
        Subsolver subsolver) {
    private static final int DEEPEST_NESTING = 1;

    /** Returns how the node ends. */
    Ending solve() {
        if (!policy.allows(Technique.NODE_PRESOLVE)
                || subsolver.nesting() > DEEPEST_NESTING
                || !path.localConstraints().isEmpty()) {
            return Ending.UNDECIDED;
        }
        Problem.Builder builder = domain.problem().toBuilder();
        boolean fixes = false;
        for (int column = 0; column < domain.size(); column++) {
            if (domain.isInteger(column)) {
                builder.setBounds(column, domain.lower(column), domain.upper(column));
                fixes |= domain.isFixed(column);
            }
        }
        path.localRows().forEach(local -> builder.addRow(local.row()));
        return fixes ? solve(builder.build()) : Ending.UNDECIDED;
    }

    private Ending solve(Problem node) {
        SolveMonitor monitor = session.monitor();
        Settings settings = session.settings()
                .with(Parameters.PRESOLVE, true)
                .with(Parameters.GAP_LIMIT, 0.0)
                .with(Parameters.SOLUTION_LIMIT, Long.MAX_VALUE);
        List<double[]> found = new ArrayList<>();
        monitor.enter(monitor.counters("kernel", "nodepresolve"));
        Status status = subsolver
                .solve(node, settings, solutions.bestObjective(), found::add)
                .status();
        monitor.leave();
        boolean accepted =
                found.isEmpty() || Double.isFinite(solutions.checkAndAdd(found.get(found.size() - 1), Map.of()));
        if (accepted && (status == Status.OPTIMAL || status == Status.INFEASIBLE)) {
            return Ending.EXHAUSTED;
        }
        return monitor.isStopped() ? Ending.STOPPED : Ending.UNDECIDED;
    }
}
