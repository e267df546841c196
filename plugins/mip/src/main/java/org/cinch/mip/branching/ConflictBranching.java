package org.cinch.mip.branching;

import org.cinch.mip.decision.DecisionGuide;
import org.cinch.plugin.Branching;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;
import org.cinch.state.Side;

/** Branches on the most active candidate in recent conflicts, relevant binaries first (Achterberg 2007, 16.1). */
final class ConflictBranching implements BranchingRule {
    private final Search search;

    ConflictBranching(Search search) {
        this.search = search;
    }

    @Override
    public Enforcement branch(Branching branching) {
        DecisionGuide guide = DecisionGuide.of(search);
        guide.update();
        int best = 0;
        for (int candidate = 1; candidate < branching.count(); candidate++) {
            best = isBetter(guide, branching.variable(candidate), branching.variable(best)) ? candidate : best;
        }
        search.effort().charge(4L * branching.count());
        branching.split(branching.variable(best), branching.value(best));
        return Enforcement.BRANCHED;
    }

    private boolean isBetter(DecisionGuide guide, int variable, int other) {
        int order = rank(guide, variable) - rank(guide, other);
        return order != 0 ? order > 0 : score(variable) > score(other);
    }

    private int rank(DecisionGuide guide, int variable) {
        return !search.domain().isBinary(variable) ? 0 : guide.isRelevant(variable) ? 2 : 1;
    }

    private double score(int variable) {
        return search.history().conflictScore(variable, Side.LOWER)
                + search.history().conflictScore(variable, Side.UPPER);
    }
}
