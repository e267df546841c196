package org.cinch.postsolve;

import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.SparseVector;

/** One reduction, as far as it matters afterwards. All indices are those of the problem before presolve. */
public interface Step {
    /** Turns a solution of the problem after this step into one of the problem before it. */
    default void postsolve(double[] values) {}

    /** Turns a point of the problem before this step into one of the problem after it. */
    default void project(double[] values) {}

    /** Rewrites {@code terms + constant} in the columns after this step. Returns false if that can't be done. */
    default boolean reduce(SparseVector terms, CompensatedSum constant) {
        return true;
    }

    /** Rewrites {@code terms + constant} in the columns before this step, if it has given one a new meaning. */
    default void lift(SparseVector terms, CompensatedSum constant) {}

    /** Turns optimal duals and reduced costs of the LP after this step into those of the LP before it. */
    default void postsolveDuals(double[] duals, double[] reducedCosts) {}
}
