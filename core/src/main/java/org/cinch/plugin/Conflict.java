package org.cinch.plugin;

import java.util.List;
import org.cinch.state.BoundChange;

/** What conflict analysis has found. It is valid only during the call that receives it. */
public interface Conflict {
    /** Bounds that no solution within the cutoff satisfies together, the latest to be set first. They may be kept. */
    List<BoundChange> bounds();

    /** The variables of those bounds and of all that were resolved away, some of them more than once. */
    int[] involvedVariables();

    /** The bounds that the analysis has replaced by their premises on its way to the {@link #bounds()}. */
    default List<BoundChange> resolvedBounds() {
        return List.of();
    }

    /**
     * The change by which one of the {@link #bounds()} came to hold, as a position below {@link
     * org.cinch.state.Domain#changeCount()}; negative if that is not known.
     */
    default int change(int index) {
        return -1;
    }
}
