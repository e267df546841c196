package org.cinch.lp;

/** How an LP solve ended. */
public enum LpStatus {
    /** The basis is primal and dual feasible. */
    OPTIMAL,
    /** A Farkas ray proves that no point satisfies the rows and bounds. */
    INFEASIBLE,
    /** There is a feasible point, and a ray from it along which the objective falls for ever. */
    UNBOUNDED,
    /** The duals prove that no feasible point has an objective below the cutoff. */
    CUTOFF,
    /** The iteration limit or a stop request ended the solve; the objective is only an estimate. */
    LIMIT,
    /** Numerical trouble: nothing is known. */
    FAILED
}
