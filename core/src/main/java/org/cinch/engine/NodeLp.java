package org.cinch.engine;

import java.util.Map;
import org.cinch.model.Column;
import org.jspecify.annotations.Nullable;

/** How a node's LP is solved: as it stands, or with columns generated on the way. */
interface NodeLp {
    /** Prepares for a node that has just been entered. */
    default void beginNode() {}

    /** Solves it. Returns null if the LP's solution speaks for the node, and else what has become of the node. */
    @Nullable
    BoundingStatus solve(double cutoff);

    /** The generated columns that are not zero in the node's LP solution. */
    default Map<Column, Double> generatedValues() {
        return Map.of();
    }

    /** Branches if a generated integer column is fractional, and returns whether one is. */
    default boolean branchIfFractional(Map<Column, Double> values, Brancher brancher) {
        return false;
    }
}
