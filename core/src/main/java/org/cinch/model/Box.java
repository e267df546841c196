package org.cinch.model;

/** Bounds on variables. */
public interface Box {
    /** The lower bound. */
    double lower(Variable variable);

    /** The upper bound. */
    double upper(Variable variable);

    /** Whether only one value is left. */
    default boolean isFixed(Variable variable) {
        return lower(variable) == upper(variable);
    }
}
