package org.cinch.search;

import java.util.List;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/** The shape of the search so far. With several threads, it is this thread's part of the tree. */
public interface Tree {
    /** The node being processed. */
    Node current();

    /**
     * The bounds that branching has chosen on the way from the root to the current node, in that order. It is null if
     * branching has also added a row, a constraint or a restriction, so that bounds don't describe the node.
     */
    @Nullable
    List<BoundChange> decisions();

    /** The {@link #decisions()}, each with what a dominance rule may assume below it; null where those are. */
    default @Nullable List<Decision> path() {
        List<BoundChange> bounds = decisions();
        return bounds == null
                ? null
                : bounds.stream().map(bound -> new Decision(bound, false)).toList();
    }

    /** The nodes processed since the last restart, the current one included. */
    long nodeCount();

    /** The nodes waiting. */
    int openCount();

    /** The least bound of any unfinished node. */
    double bound();

    /** Records a value below which the objective has been proved not to fall in the current node. */
    default void raiseBound(double bound) {}

    /** How many nodes in a row have been a child or sibling of the one before. */
    int plungeDepth();

    /** The greatest depth reached. */
    int maxDepth();

    /** How many restarts came before this search. */
    int restarts();
}
