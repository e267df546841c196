package org.cinch.model;

/** A value for each variable. */
@FunctionalInterface
public interface Assignment {
    /** The variable's value. */
    double value(Variable variable);
}
