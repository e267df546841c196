package org.cinch.mip.branching;

import org.cinch.plugin.Branching;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Probe;
import org.cinch.search.Search;

/** Solves both children of every candidate: the smallest trees, at the highest price per node. */
final class FullStrongBranching implements BranchingRule {
    private final Search search;
    private final StrongBranching strong;

    FullStrongBranching(Search search) {
        this.search = search;
        this.strong = new StrongBranching(search);
    }

    @Override
    public Enforcement branch(Branching branching) {
        if (!branching.isFractional()) {
            return Enforcement.INFEASIBLE;
        }
        BestCandidate best = new BestCandidate();
        try (Probe probe = search.probe()) {
            for (int candidate = 0; candidate < branching.count(); candidate++) {
                if (!strong.evaluate(
                        probe, branching.variable(candidate), branching.value(candidate), Long.MAX_VALUE)) {
                    return Enforcement.REDUCED_DOMAIN;
                }
                double score = Scores.product(strong.down().gain, strong.up().gain);
                best.offer(candidate, score, strong.down().bound, strong.up().bound);
                if (search.effort().isStopped()) {
                    break;
                }
            }
        }
        return best.branch(branching);
    }
}
