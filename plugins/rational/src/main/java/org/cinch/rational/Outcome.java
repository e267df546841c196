package org.cinch.rational;

import org.cinch.lp.LpStatus;
import org.cinch.rational.system.ScaledVector;

/**
 * A proved verdict on an LP.
 *
 * @param vertex where the solve has ended, which is feasible unless the LP is not
 * @param proof by variable: the reduced costs of an optimum, a combination of the rows that refutes the LP, or a ray
 */
record Outcome(LpStatus status, Vertex vertex, ScaledVector proof) {
    static Outcome optimal(Vertex vertex) {
        return new Outcome(LpStatus.OPTIMAL, vertex, vertex.reducedCosts());
    }

    static Outcome infeasible(Vertex vertex, ScaledVector combination) {
        return new Outcome(LpStatus.INFEASIBLE, vertex, combination);
    }

    static Outcome unbounded(Vertex vertex, ScaledVector ray) {
        return new Outcome(LpStatus.UNBOUNDED, vertex, ray);
    }
}
