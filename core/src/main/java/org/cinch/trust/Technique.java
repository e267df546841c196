package org.cinch.trust;

/** The parts of a solve that a {@link TrustPolicy} can rule out. Most stand for a kind of plugin. */
public enum Technique {
    /** Constraint handlers, without which nothing is checked. */
    ENFORCEMENT,
    REFORMULATION,
    PRESOLVE,
    /** Presolving an undecided node as a problem of its own. */
    NODE_PRESOLVE,
    /** Domain propagation at the nodes, by whatever plugin. */
    PROPAGATION,
    /** The propagators that belong to no constraint. */
    PROPAGATORS,
    RELAXATORS,
    /** Bounding a node by the costs at their cheapest bounds, summed in floating point. */
    PSEUDO_OBJECTIVE,
    /** Refuting a node by a violated constraint whose variables are too narrow to split. */
    NARROW_DOMAINS,
    LP,
    /** Pruning by the incumbent before the node's LP is solved to the end. */
    OBJECTIVE_CUTOFF,
    PRICING,
    CUTS,
    /** Dropping, tightening and rounding the terms of a cut within the tolerances. */
    CUT_CLEANING,
    CONFLICTS,
    HEURISTICS,
    /** Branching rules and node selectors. */
    BRANCHING,
    /** Event listeners and display columns. */
    OBSERVERS
}
