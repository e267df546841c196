package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Subsolver;

/**
 * The last resort for a node that its LP can't decide: it is solved as a problem of its own. Presolve moves the terms
 * of the fixed variables to the sides, and so rids the LP of the big Ms that swallow the other terms' digits.
 */
record NodePresolve(SearchState state) {
    private static final int DEEPEST_NESTING = 1;

    /** Returns how the node ends. */
    Ending solve() {
        Subsolver subsolver = state.session.subsolvers().apply(state.start.history());
        if (state.rigorous
                || state.problem.isModifiable()
                || subsolver.nesting() > DEEPEST_NESTING
                || !state.path.localConstraints().isEmpty()) {
            return Ending.UNDECIDED;
        }
        Problem.Builder builder = state.problem.toBuilder();
        boolean fixes = false;
        for (int column = 0; column < state.domain.size(); column++) {
            if (state.domain.isInteger(column)) {
                builder.setBounds(column, state.domain.lower(column), state.domain.upper(column));
                fixes |= state.domain.isFixed(column);
            }
        }
        state.path.localRows().forEach(local -> builder.addRow(local.row()));
        return fixes ? solve(subsolver, builder.build()) : Ending.UNDECIDED;
    }

    private Ending solve(Subsolver subsolver, Problem node) {
        Settings settings = state.session
                .settings()
                .with(Parameters.PRESOLVE, true)
                .with(Parameters.GAP_LIMIT, 0.0)
                .with(Parameters.SOLUTION_LIMIT, Long.MAX_VALUE);
        List<double[]> found = new ArrayList<>();
        state.ledger.enter(state.ledger.account("kernel", "nodepresolve"));
        Status status = subsolver
                .solve(node, settings, state.solutions.bestObjective(), found::add)
                .status();
        state.ledger.leave();
        boolean accepted =
                found.isEmpty() || Double.isFinite(state.solutions.accept(found.get(found.size() - 1), Map.of()));
        if (accepted && (status == Status.OPTIMAL || status == Status.INFEASIBLE)) {
            return Ending.EXHAUSTED;
        }
        return state.ledger.isStopped() ? Ending.STOPPED : Ending.UNDECIDED;
    }
}
