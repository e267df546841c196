package org.cinch.plugin;

/** What a handler or branching rule has made of the current node's solution (Achterberg 2007, 3.2.8). */
public enum Enforcement {
    /** The solution satisfies the handler's constraints. */
    FEASIBLE,
    /** It is infeasible and nothing was done; if nobody else acts, the kernel branches. */
    INFEASIBLE,
    /** It is infeasible, and the LP should be solved although this node would go without. */
    SOLVE_LP,
    /** The node contains no solution. */
    CUTOFF,
    /** A bound was tightened. */
    REDUCED_DOMAIN,
    /** The handler took on a new constraint, and woke it for propagation. */
    ADDED_CONSTRAINT,
    /** A row that the solution violates was added. */
    SEPARATED,
    /** Children were created. */
    BRANCHED
}
