package org.cinch.plugin;

import org.cinch.search.LpSolution;
import org.cinch.state.Agenda;

/** Tightens the {@link Domain}. It implements whichever of the three moments suit it. */
public interface Propagator {
    /** Propagates the items that its listeners have woken. Also called while probing. */
    default void propagate(Agenda woken) {}

    /** Propagates at the start of a node, as often as its frequency says. */
    default void propagateNode() {}

    /** Propagates with the node's optimal LP solution, as often as its frequency says. */
    default void propagateLp(LpSolution solution) {}
}
