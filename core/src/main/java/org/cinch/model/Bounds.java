package org.cinch.model;

/** The bounds of a constraint's variables at the current point of the search, as its propagation sees them. */
public interface Bounds {
    /** The current lower bound. */
    double lower(Variable variable);

    /** The current upper bound. */
    double upper(Variable variable);

    /** Whether only one value is left. */
    default boolean isFixed(Variable variable) {
        return lower(variable) == upper(variable);
    }

    /** Raises the lower bound, if the value is above it. */
    void tightenLower(Variable variable, double value);

    /** Lowers the upper bound, if the value is below it. */
    void tightenUpper(Variable variable, double value);

    /** Reports that no point within the current bounds satisfies the constraint. */
    void fail();
}
