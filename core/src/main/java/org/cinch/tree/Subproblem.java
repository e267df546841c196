package org.cinch.tree;

import org.cinch.relaxation.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * An open node as a value, which threads, checkpoints and clusters exchange.
 *
 * @param nodePath its bound changes and rows
 * @param bound its dual bound
 * @param estimate a guess at its best objective value
 * @param basis where its LP starts, if it has come from another thread's search of the same problem
 */
public record Subproblem(
        NodePath nodePath,
        double bound,
        double estimate,
        @Nullable WarmStart basis) {
    /** One without a basis. */
    public Subproblem(NodePath nodePath, double bound, double estimate) {
        this(nodePath, bound, estimate, null);
    }
}
