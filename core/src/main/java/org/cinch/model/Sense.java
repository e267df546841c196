package org.cinch.model;

/** The direction of optimisation. */
public enum Sense {
    /** Smaller objective values are better. */
    MINIMIZE,
    /** Larger objective values are better. */
    MAXIMIZE;

    /** The factor that turns an objective value of this sense into one to minimise, and back. */
    public double sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
