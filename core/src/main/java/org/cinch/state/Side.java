package org.cinch.state;

/** One end of a variable's domain, or one side of a row. */
public enum Side {
    /** The lower bound or left-hand side. */
    LOWER,
    /** The upper bound or right-hand side. */
    UPPER;

    /** The other end. */
    public Side opposite() {
        return this == LOWER ? UPPER : LOWER;
    }

    /** The direction in which this end moves when it is tightened: 1 for the lower, -1 for the upper. */
    public double sign() {
        return this == LOWER ? 1 : -1;
    }

    /** The bound at which a term with this coefficient is smallest. */
    public static Side minimizing(double coefficient) {
        return coefficient > 0 ? LOWER : UPPER;
    }
}
