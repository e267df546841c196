package org.cinch.lp;

/** Where a column, or a row's activity, stands in a simplex basis. */
public enum BasisStatus {
    /** In the basis. */
    BASIC,
    /** Nonbasic at its lower bound or left-hand side. */
    AT_LOWER,
    /** Nonbasic at its upper bound or right-hand side. */
    AT_UPPER,
    /** Nonbasic at zero, having no finite bound. */
    FREE
}
