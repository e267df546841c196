package org.cinch.engine;

import java.util.Arrays;
import org.cinch.domain.TrailedDomain;
import org.cinch.model.Assignment;
import org.cinch.model.ModifiableRow;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.solution.PseudoSolution;
import org.jspecify.annotations.Nullable;

/**
 * The solution of a node's relaxation.
 *
 * @param ray if the relaxation is unbounded, a direction in which it improves for ever; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // Points are never compared.
record RelaxedPoint(TrailedDomain domain, BoundingStatus status, double[] values, double[] ray) {

    private static final double[] NO_RAY = {};

    static RelaxedPoint of(TrailedDomain domain, PseudoSolution pseudo) {
        int endless = pseudo.unboundedVariable();
        double[] ray = endless < 0 ? NO_RAY : new double[domain.size()];
        if (endless >= 0) {
            ray[endless] = -Math.signum(domain.problem().cost(endless));
        }
        return new RelaxedPoint(domain, BoundingStatus.PSEUDO, pseudo.values(), ray);
    }

    static RelaxedPoint of(TrailedDomain domain, BoundingStatus status, LpRelaxation lp) {
        double[] values = lp.solution().values();
        if (status != BoundingStatus.LP_UNBOUNDED) {
            return new RelaxedPoint(domain, status, values, NO_RAY);
        }
        double[] withGenerated = new double[lp.solver().columnCount()];
        lp.solver().unboundedRay(withGenerated);
        double[] ray = Arrays.copyOf(withGenerated, domain.size());
        double largest = Arrays.stream(ray).map(Math::abs).max().orElse(0);
        Arrays.setAll(ray, column -> Math.abs(ray[column]) <= Tolerances.EPSILON * largest ? 0 : ray[column] / largest);
        return new RelaxedPoint(domain, status, values, ray);
    }

    boolean isUnbounded() {
        return status == BoundingStatus.LP_UNBOUNDED || ray.length > 0;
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
            boolean isFractional =
                    domain.isInteger(column) && !domain.tolerances().isIntegral(far[column]);
            if (isFractional && distance < Tolerances.INFINITE_BOUND) {
                return null;
            }
            far[column] = domain.isInteger(column) ? Math.rint(far[column]) : far[column];
        }
        return far;
    }

    /** The unfixed integer that is farthest from whole, although within the tolerance; -1 if all are exact. */
    int leastExactInteger() {
        int worst = -1;
        double worstError = 0;
        for (int column = 0; column < values.length; column++) {
            double error = Math.abs(values[column] - Math.rint(values[column]));
            if (domain.isInteger(column) && error > worstError && !domain.isFixed(column)) {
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
            rounded[column] = domain.isInteger(column) ? Math.rint(rounded[column]) : rounded[column];
        }
        for (Row row : domain.problem().rows()) {
            if (!row.isSatisfied(rounded, domain.tolerances()) || !row.isSatisfied(values, domain.tolerances())) {
                return false;
            }
        }
        return true;
    }

    /** Whether a point along the ray is feasible. An LP's ray keeps the rows satisfied, the modifiable ones too. */
    boolean holdsAt(double[] far) {
        Problem problem = domain.problem();
        Tolerances tolerances = domain.tolerances();
        Assignment point = problem.assignment(far, tolerances);
        return problem.constraints().stream()
                        .allMatch(constraint ->
                                constraint instanceof ModifiableRow || problem.isSatisfied(constraint, point))
                && (status != BoundingStatus.PSEUDO
                        || problem.rows().stream().allMatch(row -> row.isSatisfied(far, tolerances)));
    }
}
