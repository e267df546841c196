package org.cinch.plugin;

/** Bounds a node by some relaxation other than the LP. It runs after propagation, and before the LP. */
@FunctionalInterface
public interface Relaxator {
    /**
     * Solves the relaxation for the current bounds. It may also tighten bounds and submit solutions.
     *
     * @return a value below which the problem's objective can't fall here: infinite if the node is infeasible, and
     *     minus infinity if nothing is known
     */
    double relax();
}
