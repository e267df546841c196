package org.cinch.model;

import java.util.List;

/**
 * A condition on some variables. The variables and the check are enough for right answers under all settings; the other
 * methods, and a constraint handler that adopts the constraint, only add speed.
 *
 * <p>A constraint is a description that many searches share, so it must not change.
 */
public interface Constraint {
    /** Every variable that the other methods look at. */
    List<Variable> variables();

    /** Whether the values satisfy the constraint. Integer variables have exactly integral values. */
    boolean isSatisfied(Assignment values);

    /** The directions in which moving one of the variables can violate the constraint. */
    default Lock lock(Variable variable) {
        return Lock.BOTH;
    }

    /** Tightens bounds without losing a satisfying point. Called after a bound of one of the variables has changed. */
    default void propagate(Bounds bounds) {}
}
