package org.cinch.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.LpRow;
import org.cinch.search.LpSolution;
import org.cinch.search.Node;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Shows a relaxed solution to the handlers, by priority, until one of them acts (Achterberg 2007, 3.2.8). */
final class Enforcer implements Candidate {
    private final SearchState state;
    private final Brancher brancher;
    private final IntArrayList suggested = new IntArrayList();
    private final List<LpRow> separated = new ArrayList<>();
    private double[] values = {};
    private boolean lpOptimum;
    private double[] lastSeparated = {};
    private @Nullable Node lastSeparatedAt;

    /** Whether rows have been added against this very point, and the LP has not moved: more would not help. */
    private boolean isStuck;

    Enforcer(SearchState state, Brancher brancher) {
        this.state = state;
        this.brancher = brancher;
    }

    /** Returns what the first handler to act has done; else feasible, infeasible, or that the LP is wanted. */
    Enforcement enforce(double[] point, boolean isLpOptimum) {
        values = point;
        lpOptimum = isLpOptimum;
        suggested.clear();
        isStuck = Arrays.equals(point, lastSeparated) && state.path.current().equals(lastSeparatedAt);
        brancher.begin(isLpOptimum);
        if (!satisfiesLocalRestrictions()) {
            // Handlers are not asked, since they might branch on the same restriction again.
            return Enforcement.INFEASIBLE;
        }
        Enforcement verdict = Enforcement.FEASIBLE;
        for (Active<ConstraintHandler> handler : state.roster.handlers) {
            Enforcement outcome = ask(handler);
            switch (outcome) {
                case FEASIBLE -> {}
                case INFEASIBLE -> verdict = verdict == Enforcement.SOLVE_LP ? verdict : outcome;
                case SOLVE_LP -> verdict = outcome;
                default -> {
                    return outcome;
                }
            }
        }
        return verdict;
    }

    /** The variables of the violated constraints, as far as handlers have named them. */
    IntArrayList suggested() {
        return suggested;
    }

    private Enforcement ask(Active<ConstraintHandler> handler) {
        int changesBefore = state.domain.changeCount();
        separated.clear();
        state.ledger.enter(handler.account());
        Enforcement outcome = brancher.verified(handler.plugin().enforce(this), changesBefore);
        state.ledger.leave();
        if (!separated.isEmpty()) {
            lastSeparated = values.clone();
            lastSeparatedAt = state.path.current();
            state.lp().addRows(separated);
        }
        if (outcome == Enforcement.CUTOFF || outcome == Enforcement.BRANCHED || outcome == Enforcement.REDUCED_DOMAIN) {
            return outcome;
        }
        if (!separated.isEmpty()) {
            return Enforcement.SEPARATED;
        }
        return outcome == Enforcement.SEPARATED ? Enforcement.INFEASIBLE : outcome;
    }

    private boolean satisfiesLocalRestrictions() {
        for (LpRow local : state.path.localRows()) {
            if (!lpOptimum && !local.row().isSatisfied(values, state.tolerances)) {
                suggestAll(local.row());
                return false;
            }
        }
        if (state.path.localConstraints().isEmpty()) {
            return true;
        }
        Assignment point = state.problem.assignment(values, state.tolerances);
        for (Constraint constraint : state.path.localConstraints()) {
            if (!state.problem.isSatisfied(constraint, point)) {
                suggested.addAll(state.problem.columns(constraint));
                return false;
            }
        }
        return true;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public boolean isLpOptimum() {
        return lpOptimum;
    }

    @Override
    public void separate(Row row) {
        state.witness.checkRow(row);
        separate(row, false);
    }

    @Override
    public void separateLocally(Row row) {
        state.witness.checkLocalRow(row);
        separate(row, true);
    }

    private void separate(Row row, boolean local) {
        // A row that the LP would count as satisfied can't move its solution.
        if (row.isSatisfied(values, state.tolerances)) {
            return;
        }
        LpRelaxation lp = state.relaxation.lpIfBuilt();
        if (lp != null && lp.isSolvedAtNode() && !isStuck) {
            state.ledger.current().countCut();
            separated.add(local ? new LpRow(row, state.path.current().depth(), true) : state.cuts.keep(row));
        } else {
            suggestAll(row);
        }
    }

    @Override
    public void suggest(int variable) {
        suggested.add(variable);
    }

    @Override
    public Enforcement branchOnFractional() {
        brancher.clearCandidates(true);
        if (lpOptimum) {
            LpSolution solution = state.lp().solution();
            for (int position = 0; position < solution.fractionalCount(); position++) {
                offerIfUnfixed(solution.fractional(position));
            }
        } else {
            for (int variable = 0; variable < values.length; variable++) {
                if (state.domain.isInteger(variable) && !state.tolerances.isIntegral(values[variable])) {
                    offerIfUnfixed(variable);
                }
            }
        }
        return brancher.count() == 0 ? Enforcement.FEASIBLE : brancher.choose();
    }

    @Override
    public Enforcement branchOn(int[] variables, double[] splits) {
        brancher.clearCandidates(false);
        for (int position = 0; position < variables.length; position++) {
            brancher.offer(variables[position], splits[position]);
        }
        return brancher.choose();
    }

    @Override
    public Child addChild() {
        return brancher.addChild();
    }

    @Override
    public void split(int variable, double value, double downBound, double upBound) {
        brancher.split(variable, value, downBound, upBound);
    }

    private void suggestAll(Row row) {
        for (int position = 0; position < row.size(); position++) {
            suggested.add(row.column(position));
        }
    }

    private void offerIfUnfixed(int variable) {
        if (!state.domain.isFixed(variable)) {
            brancher.offer(variable, values[variable]);
        }
    }
}
