package org.cinch.plugin;

import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.search.LpSolution;

/**
 * Looks after one class of constraints in one search. While loading, each row and constraint is offered to the handlers
 * by priority until one adopts it; that is how a linear row is upgraded. The kernel takes care of locks, and of putting
 * rows into the LP. A constraint that nobody adopts is handled through its own methods.
 */
public interface ConstraintHandler extends Propagator, Separator {
    /** Takes charge of a row, if it is of this handler's class. */
    default boolean adopt(Row row) {
        return false;
    }

    /** Takes charge of a constraint, if it is of this handler's class. */
    default boolean adopt(Constraint constraint) {
        return false;
    }

    /** Called when all is adopted: the time to subscribe to events, wake constraints and add rows to the LP. */
    default void start() {}

    /** Whether a point satisfies all adopted constraints. */
    boolean check(double[] values);

    /** Judges the current node's solution and, if it is infeasible, may do something about it. */
    default Enforcement enforce(Candidate candidate) {
        return check(candidate.values()) ? Enforcement.FEASIBLE : Enforcement.INFEASIBLE;
    }

    @Override
    default void separate(LpSolution solution, Cuts cuts) {}
}
