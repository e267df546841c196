package org.cinch.plugin;

/** Splits the current node. */
@FunctionalInterface
public interface BranchingRule {
    /**
     * Branches, or finds that it need not.
     *
     * @return {@link Enforcement#BRANCHED}, {@link Enforcement#REDUCED_DOMAIN} or {@link Enforcement#CUTOFF}; or {@link
     *     Enforcement#INFEASIBLE} to pass to the next rule
     */
    Enforcement branch(Branching branching);
}
