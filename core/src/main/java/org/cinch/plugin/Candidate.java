package org.cinch.plugin;

import org.cinch.numerics.Row;
import org.cinch.search.Relaxation;

/**
 * The solution of the current node's relaxation, and the means to cut it off. Without an LP it is the pseudo solution,
 * which has each variable at its cheapest bound.
 */
public interface Candidate extends Children {
    /** The value of each variable. The array is the kernel's own. */
    double[] values();

    /** Whether the values are the optimal {@link Relaxation#solution()}. */
    boolean isLpOptimum();

    /** Adds a row that holds in the whole tree to the LP, just as it is. */
    void separate(Row row);

    /** Adds a row that holds below the current node to the LP, just as it is. */
    void separateLocally(Row row);

    /** Names a variable of a violated constraint, for the kernel to branch on if nobody resolves the violation. */
    void suggest(int variable);

    /** Lets the branching rules choose among the integer variables with fractional values, if there are any. */
    Enforcement branchOnFractional();

    /** Lets the branching rules choose among one or more variables, each with the value at which to split it. */
    Enforcement branchOn(int[] variables, double[] splits);
}
