package org.cinch.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.cut.SeparationStorage;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpStatus;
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
import org.cinch.tree.ActivePath;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Shows a relaxed solution to the handlers, by priority, until one of them acts (Achterberg 2007, 3.2.8). */
final class Enforcer implements Candidate {
    private final TrailedDomain domain;
    private final ActivePath path;
    private final LazyRelaxation relaxation;
    private final SeparationStorage cuts;
    private final SolveMonitor monitor;
    private final Brancher brancher;
    private final List<ActivePlugin<ConstraintHandler>> handlers;
    private final IntArrayList suggested = new IntArrayList();
    private final List<LpRow> separated = new ArrayList<>();
    private double[] values = {};
    private boolean lpOptimum;
    private double[] lastSeparated = {};
    private @Nullable Node lastSeparatedAt;

    /** Whether rows have been added against this very point, and the LP has not moved: more would not help. */
    private boolean isStuck;

    Enforcer(
            TrailedDomain domain,
            ActivePath path,
            LazyRelaxation relaxation,
            SeparationStorage cuts,
            SolveMonitor monitor,
            Brancher brancher,
            List<ActivePlugin<ConstraintHandler>> handlers) {
        this.domain = domain;
        this.path = path;
        this.relaxation = relaxation;
        this.cuts = cuts;
        this.monitor = monitor;
        this.brancher = brancher;
        this.handlers = handlers;
    }

    /** Returns what the first handler to act has done; else feasible, infeasible, or that the LP is wanted. */
    Enforcement enforce(double[] point, boolean isLpOptimum) {
        values = point;
        lpOptimum = isLpOptimum;
        suggested.clear();
        isStuck = Arrays.equals(point, lastSeparated) && path.current().equals(lastSeparatedAt);
        brancher.begin(isLpOptimum);
        if (!satisfiesLocalRestrictions()) {
            // Handlers are not asked, since they might branch on the same restriction again.
            return Enforcement.INFEASIBLE;
        }
        Enforcement verdict = Enforcement.FEASIBLE;
        for (ActivePlugin<ConstraintHandler> handler : handlers) {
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

    private Enforcement ask(ActivePlugin<ConstraintHandler> handler) {
        int changesBefore = domain.changeCount();
        separated.clear();

        Enforcement outcome = brancher.verified(handler.enter().enforce(this), changesBefore);
        handler.leave();
        if (!separated.isEmpty()) {
            lastSeparated = values.clone();
            lastSeparatedAt = path.current();
            relaxation.lp().addRows(separated);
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
        for (LpRow local : path.localRows()) {
            if (!lpOptimum && !local.row().isSatisfied(values, domain.tolerances())) {
                suggestAll(local.row());
                return false;
            }
        }
        if (path.localConstraints().isEmpty()) {
            return true;
        }
        Assignment point = domain.problem().assignment(values, domain.tolerances());
        for (Constraint constraint : path.localConstraints()) {
            if (!domain.problem().isSatisfied(constraint, point)) {
                suggested.addAll(domain.problem().columns(constraint));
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
        domain.debugSolution().checkRow(row);
        separate(row, false);
    }

    @Override
    public void separateLocally(Row row) {
        domain.debugSolution().checkLocalRow(row);
        separate(row, true);
    }

    private void separate(Row row, boolean local) {
        // A row that the LP would count as satisfied can't move its solution, but may cut off its ray.
        LpRelaxation lp = relaxation.lpIfBuilt();
        boolean hasRay = lp != null && lp.isSolvedAtNode() && lp.solution().status() == LpStatus.UNBOUNDED;
        if (row.isSatisfied(values, domain.tolerances()) && (!hasRay || isStuck)) {
            return;
        }
        if (lp != null && lp.isSolvedAtNode() && !isStuck) {
            monitor.current().countCut();
            separated.add(local ? new LpRow(row, path.current().depth(), true) : cuts.poolUnchanged(row));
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
            LpSolution solution = relaxation.lp().solution();
            for (int position = 0; position < solution.fractionalCount(); position++) {
                offerIfUnfixed(solution.fractional(position));
            }
        } else {
            for (int variable = 0; variable < values.length; variable++) {
                if (domain.isInteger(variable) && !domain.tolerances().isIntegral(values[variable])) {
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
        if (!domain.isFixed(variable)) {
            brancher.offer(variable, values[variable]);
        }
    }
}
