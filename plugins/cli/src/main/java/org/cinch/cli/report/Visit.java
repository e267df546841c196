package org.cinch.cli.report;

import org.jspecify.annotations.Nullable;

/** A processed node of the search tree. */
final class Visit {
    final @Nullable Visit parent;
    final long ordinal;
    final int depth;
    final double bound;
    final boolean improved;

    /** The processed nodes of its subtree, itself included; set once the tree is complete. */
    int size;

    Visit(@Nullable Visit parent, long ordinal, double bound, boolean improved) {
        this.parent = parent;
        this.ordinal = ordinal;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.bound = bound;
        this.improved = improved;
    }
}
