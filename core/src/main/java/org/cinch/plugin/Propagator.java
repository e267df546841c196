package org.cinch.plugin;

import org.cinch.search.LpSolution;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;

/**
 * Tightens the {@link Domain}. It implements whichever of the four moments suit it.
 *
 * <p>A deduction must hold for every solution of the node that is within the cutoff, since conflict analysis and
 * symmetry handling build on it. For a dominance rule, see {@link #narrow} and {@link org.cinch.search.Decision}.
 */
public interface Propagator {
    /** Propagates the items that its listeners have woken. Also called while probing. */
    default void propagate(Agenda woken) {}

    /** Whether its items are so cheap that they are served before those of the constraint handlers. */
    default boolean isUrgent() {
        return false;
    }

    /** Propagates at the start of a node, as often as its frequency says. */
    default void propagateNode() {}

    /** Propagates with the node's optimal LP solution, as often as its frequency says. */
    default void propagateLp(LpSolution solution) {}

    /**
     * Narrows the children of a node whose variable has just been split. A deduction must keep every solution within
     * the cutoff, but this may drop some, if the children keep one that is as good. It is not called in debug mode.
     *
     * @return whether it has narrowed a child, after which no other propagator may
     */
    default boolean narrow(Split split) {
        return false;
    }
}
