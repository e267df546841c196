package org.cinch.mip.heuristic.rounding;

import java.util.List;
import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Tries the roundings whose {@link Facets} are met first by rays from the LP solution, in the space of its fractional
 * variables (Balas, Ceria, Dawande, Margot and Pataki 2001; Achterberg 2007, 9.1.6).
 */
public final class Octane implements Heuristic {
    private static final int FACETS_PER_RAY = 30;

    private final Search search;
    private final Budget budget;
    private @Nullable MovingPoint point;

    public Octane(Search search) {
        this.search = search;
        budget = new Budget(search, BudgetShare.ROUNDING);
    }

    @Override
    public boolean isDue(Timing timing) {
        return search.relaxation().solution().fractionalCount() <= Facets.MOST_DIMENSIONS
                && budget.allowsAtPlungeStart();
    }

    @Override
    public void run(Timing timing) {
        if (point == null) {
            point = new MovingPoint(search.problem(), search.tolerances());
        }
        LpSolution solution = search.relaxation().solution();
        search.effort().charge(point.load(solution.values()));
        int dimensions = solution.fractionalCount();
        double[] origin = new double[dimensions];
        double[] inward = new double[dimensions];
        double[] cheaper = new double[dimensions];
        double[] outward = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            int variable = solution.fractional(axis);
            origin[axis] = solution.values()[variable] - Math.floor(solution.values()[variable]);
            inward[axis] = inwardNormal(point, variable);
            cheaper[axis] = -search.problem().cost(variable);
            outward[axis] = origin[axis] - 0.5;
        }
        for (double[] direction : List.of(inward, outward, cheaper)) {
            shoot(point, solution, new Facets(origin, direction));
        }
    }

    /** One component of the sum of the tight rows' unit normals, which points into the polyhedron. */
    private double inwardNormal(MovingPoint moving, int variable) {
        SparseMatrix columns = search.problem().matrixByColumn();
        double sum = 0;
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            Row row = search.problem().rows().get(columns.index(entry));
            for (Side side : Side.values()) {
                if (Math.abs(moving.gap(columns.index(entry), side))
                        <= search.tolerances().feasibility()) {
                    sum += side.sign() * columns.value(entry) / row.norm();
                    search.effort().charge(row.size());
                }
            }
        }
        return sum;
    }

    private void shoot(MovingPoint moving, LpSolution solution, Facets facets) {
        int dimensions = solution.fractionalCount();
        for (int tried = 0; tried < FACETS_PER_RAY && facets.hasNext(); tried++) {
            long facet = facets.next();
            search.effort().charge((dimensions + Ranking.WORK_PER_INDEX) * dimensions);
            for (int axis = 0; axis < dimensions; axis++) {
                int variable = solution.fractional(axis);
                double value = Math.floor(solution.values()[variable]) + (facet >> axis & 1);
                if (value != moving.values()[variable]) {
                    search.effort().charge(moving.move(variable, value));
                }
            }
            if (moving.violated().size() == 0) {
                search.effort().charge(moving.values().length);
                search.solutions().submit(moving.values());
            }
        }
    }
}
