package org.cinch.engine;

import java.util.Arrays;
import org.cinch.domain.TrailedDomain;
import org.cinch.model.Assignment;
import org.cinch.model.ModifiableRow;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.solution.PseudoSolution;
import org.cinch.state.Domain;
import org.jspecify.annotations.Nullable;

/** The solution of a node's relaxation and, if that is unbounded, a direction in which it improves for ever. */
final class RelaxedPoint {
    private final Problem problem;
    private final Tolerances tolerances;
    private final Domain domain;
    private final LazyRelaxation relaxation;
    private final PseudoSolution pseudo;

    private final double[] ray;
    private double[] values = {};
    private boolean unbounded;

    RelaxedPoint(TrailedDomain domain, LazyRelaxation relaxation, PseudoSolution pseudo) {
        problem = domain.problem();
        tolerances = domain.tolerances();
        this.domain = domain;
        this.relaxation = relaxation;
        this.pseudo = pseudo;
        ray = new double[problem.columnCount()];
    }

    void load(Relaxed relaxed) {
        unbounded = relaxed == Relaxed.LP_UNBOUNDED;
        if (relaxed == Relaxed.PSEUDO) {
            loadPseudoSolution();
            return;
        }
        values = relaxation.lp().solution().values();
        if (unbounded) {
            double[] withGenerated = new double[relaxation.lp().solver().columnCount()];
            relaxation.lp().solver().unboundedRay(withGenerated);
            System.arraycopy(withGenerated, 0, ray, 0, ray.length);
            double largest = 0;
            for (double step : ray) {
                largest = Math.max(largest, Math.abs(step));
            }
            for (int column = 0; column < ray.length; column++) {
                ray[column] = Math.abs(ray[column]) <= Tolerances.EPSILON * largest ? 0 : ray[column] / largest;
            }
        }
    }

    double[] values() {
        return values;
    }

    boolean isUnbounded() {
        return unbounded;
    }

    /** Whether moving along the ray goes against one of some locks. */
    boolean isRayLocked(Locks locks) {
        for (int column = 0; column < ray.length; column++) {
            if ((ray[column] > 0 && locks.up(column) > 0) || (ray[column] < 0 && locks.down(column) > 0)) {
                return true;
            }
        }
        return false;
    }

    /** The point at a distance along the ray, or null if an integer is fractional there. Far enough out, none is. */
    double @Nullable [] along(double distance) {
        double[] far = values.clone();
        for (int column = 0; column < far.length; column++) {
            far[column] += distance * ray[column];
            boolean isFractional = problem.isInteger(column) && !tolerances.isIntegral(far[column]);
            if (isFractional && distance < Tolerances.INFINITE_BOUND) {
                return null;
            }
            far[column] = problem.isInteger(column) ? Math.rint(far[column]) : far[column];
        }
        return far;
    }

    /** The unfixed integer that is farthest from whole, although within the tolerance; -1 if all are exact. */
    int leastExactInteger() {
        int worst = -1;
        double worstError = 0;
        for (int column = 0; column < values.length; column++) {
            double error = Math.abs(values[column] - Math.rint(values[column]));
            if (problem.isInteger(column) && error > worstError && !domain.isFixed(column)) {
                worst = column;
                worstError = error;
            }
        }
        return worst;
    }

    /** Whether the rows hold, both as the values are and with the integers rounded. */
    boolean satisfiesRows() {
        double[] rounded = values.clone();
        for (int column = 0; column < rounded.length; column++) {
            rounded[column] = problem.isInteger(column) ? Math.rint(rounded[column]) : rounded[column];
        }
        for (Row row : problem.rows()) {
            if (!row.isSatisfied(rounded, tolerances) || !row.isSatisfied(values, tolerances)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a point along the ray is feasible. An LP's ray keeps the rows satisfied, the modifiable ones too. */
    boolean holdsAt(double[] far, Relaxed relaxed) {
        Assignment point = problem.assignment(far, tolerances);
        return problem.constraints().stream()
                        .allMatch(constraint ->
                                constraint instanceof ModifiableRow || problem.isSatisfied(constraint, point))
                && (relaxed != Relaxed.PSEUDO
                        || problem.rows().stream().allMatch(row -> row.isSatisfied(far, tolerances)));
    }

    private void loadPseudoSolution() {
        values = pseudo.values();
        int endless = pseudo.unboundedVariable();
        unbounded = endless >= 0;
        if (unbounded) {
            Arrays.fill(ray, 0);
            ray[endless] = -Math.signum(problem.cost(endless));
        }
    }
}
