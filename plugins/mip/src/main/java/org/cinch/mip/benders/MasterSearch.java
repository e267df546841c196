package org.cinch.mip.benders;

import java.util.Arrays;
import java.util.Optional;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * One search's use of the {@link Recourse}: it asks for cuts, and makes solutions of points that lack only estimates.
 */
final class MasterSearch {
    /**
     * At a vertex of the master, a subproblem has many optimal duals. From a point moved this far towards the core come
     * those whose cut is highest there (Magnanti and Wong 1981; Sherali and Lunday 2013).
     */
    private static final double PERTURBATION = 1e-4;

    private final Search search;
    private final Recourse recourse;
    private final Subproblems subproblems;

    /** The search's column for each of the master's first ones. */
    private final int[] columns;

    private double @Nullable [] repaired;
    private double[] lastSeparated = {};
    private long lastNode;

    private MasterSearch(Search search) {
        this.search = search;
        recourse = find(search).orElseThrow();
        subproblems = recourse.subproblems();
        columns = search.problem().columns(recourse);
    }

    /** The one that a search's plugins share, or null if its problem is no master. */
    static @Nullable MasterSearch of(Search search) {
        return find(search).isEmpty() ? null : search.shared(MasterSearch.class, MasterSearch::new);
    }

    private static Optional<Recourse> find(Search search) {
        return search.problem().constraints().stream()
                .filter(Recourse.class::isInstance)
                .map(Recourse.class::cast)
                .findFirst();
    }

    /**
     * Whether a point with whole integers satisfies the recourse. If only its estimates are too low, it is repaired.
     */
    boolean check(double[] values) {
        double[] point = pointOf(values);
        if (!subproblems.solve(point, search.effort())) {
            return false;
        }
        if (recourse.holdsAt(point, search.tolerances())) {
            return true;
        }
        if (recourse.isFeasible()) {
            double[] raised = values.clone();
            for (Subproblem subproblem : subproblems.all()) {
                int estimate = columns[subproblem.block().estimate];
                raised[estimate] = Math.max(raised[estimate], subproblem.cost());
            }
            if (repaired == null
                    || search.problem().objective(raised) < search.problem().objective(repaired)) {
                repaired = raised;
            }
        }
        return false;
    }

    /** Submits the best repaired point, which can't be done from within a check. */
    void submitRepaired() {
        double[] values = repaired;
        repaired = null;
        if (values != null
                && search.problem().objective(values) < search.solutions().bestObjective()) {
            search.solutions().submit(values);
        }
    }

    /** Solves the subproblems close to a point. */
    void solveNear(double[] values) {
        subproblems.solve(recourse.towardsCore(pointOf(values), PERTURBATION), search.effort());
    }

    /** Whether a limit has ended the last solves. */
    boolean isCutShort() {
        return subproblems.has(LpStatus.LIMIT);
    }

    /** How much the last solves' cuts raise a point's objective value; infinite if a feasibility cut is violated. */
    double shortfall(double[] values) {
        double[] point = pointOf(values);
        for (Subproblem subproblem : subproblems.all()) {
            Row cut = subproblem.cut();
            if (cut != null
                    && subproblem.status() == LpStatus.INFEASIBLE
                    && !cut.isSatisfied(point, search.tolerances())) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return subproblems.shortfall(point);
    }

    /**
     * Adds the last solves' cuts that a candidate violates, unless cuts have just failed to move it. Says if it has.
     */
    boolean separate(Candidate candidate) {
        double[] point = pointOf(candidate.values());
        long node = search.tree().nodeCount();
        if (node == lastNode && Arrays.equals(candidate.values(), lastSeparated)) {
            return false;
        }
        boolean found = false;
        for (Row cut : subproblems.cuts()) {
            if (!cut.isSatisfied(point, search.tolerances())) {
                candidate.separate(cut.renumbered(column -> columns[column]));
                found = true;
            }
        }
        if (found) {
            lastNode = node;
            lastSeparated = candidate.values().clone();
        }
        return found;
    }

    private double[] pointOf(double[] values) {
        return Arrays.stream(columns).mapToDouble(column -> values[column]).toArray();
    }
}
