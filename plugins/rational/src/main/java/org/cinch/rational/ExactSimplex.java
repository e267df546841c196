package org.cinch.rational;

import org.cinch.lp.BasisStatus;
import org.cinch.numerics.Rational;
import org.cinch.rational.system.ScaledVector;

/**
 * The last resort: the primal simplex method in rational arithmetic. While the vertex is infeasible, the objective is
 * the sum of its violations. After a pivot that has not moved it, Bland's rule chooses, so that no basis can return.
 */
final class ExactSimplex {
    private final Program lp;
    private final Context context;
    private Vertex vertex;
    private boolean stalled;

    ExactSimplex(Program lp, Vertex start, Context context) {
        this.lp = lp;
        this.vertex = start;
        this.context = context;
    }

    Outcome solve() {
        while (true) {
            boolean feasible = vertex.isFeasible();
            ScaledVector reduced = feasible ? vertex.reducedCosts() : vertex.combineViolations(variable -> true);
            int entering = chooseEntering(reduced);
            if (entering < 0) {
                return feasible ? Outcome.optimal(vertex) : Outcome.infeasible(vertex, reduced);
            }
            ScaledVector direction = vertex.direction(entering, -reduced.scaled[entering].signum());
            if (!pivot(entering, direction)) {
                return Outcome.unbounded(vertex, direction);
            }
        }
    }

    private int chooseEntering(ScaledVector reduced) {
        int best = -1;
        for (int variable = 0; variable < lp.variableCount() && !(stalled && best >= 0); variable++) {
            if (vertex.improves(variable, reduced)
                    && (best < 0 || reduced.scaled[variable].abs().compareTo(reduced.scaled[best].abs()) > 0)) {
                best = variable;
            }
        }
        return best;
    }

    /** Moves until a variable, which may be the entering one, first meets a bound. Returns false if none does. */
    private boolean pivot(int entering, ScaledVector direction) {
        int leaving = -1;
        boolean leavesAtUpper = false;
        Rational leastDistance = Rational.ONE;
        Rational itsRate = Rational.ZERO;
        for (int variable = 0; variable < lp.variableCount(); variable++) {
            int sign = direction.scaled[variable].signum();
            int violation = vertex.violation(variable);
            boolean atUpper = (violation == 0 ? sign : violation) > 0;
            Rational bound = atUpper ? lp.upper(variable) : lp.lower(variable);
            if (sign != 0 && sign != violation && bound.isFinite()) {
                Rational distance = vertex.values().distance(variable, bound).abs();
                Rational rate = direction.scaled[variable].abs();
                context.budget.spend(2L + rate.bitLength() / Long.SIZE, distance.bitLength());
                if (distance.multiply(itsRate).compareTo(leastDistance.multiply(rate)) < 0) {
                    leaving = variable;
                    leavesAtUpper = atUpper;
                    leastDistance = distance;
                    itsRate = rate;
                }
            }
        }
        if (leaving < 0) {
            return false;
        }
        BasisStatus[] basis = vertex.basis();
        basis[entering] = BasisStatus.BASIC;
        basis[leaving] = leavesAtUpper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
        stalled = leastDistance.isZero();
        context.use(Context.Technique.EXACT_PIVOT);
        context.iterations++;
        vertex = new Vertex(lp, basis, context);
        return true;
    }
}
