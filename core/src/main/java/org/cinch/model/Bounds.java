package org.cinch.model;

/**
 * The bounds of a constraint's variables at the current point of the search, for its propagation to tighten. They can
 * be used only during that call.
 */
public interface Bounds extends Box {
    /** Raises the lower bound, if the value is above it. On a wide domain a small step may be ignored. */
    void tightenLower(Variable variable, double value);

    /** Lowers the upper bound, if the value is below it. On a wide domain a small step may be ignored. */
    void tightenUpper(Variable variable, double value);

    /** Reports that no point within the current bounds satisfies the constraint. */
    void fail();
}
