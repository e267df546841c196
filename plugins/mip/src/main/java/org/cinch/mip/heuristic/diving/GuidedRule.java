package org.cinch.mip.heuristic.diving;

import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.search.Solutions;
import org.cinch.state.Side;

/** Rounds towards the incumbent, the nearest variable first (Danna, Rothberg and Le Pape 2005). */
public record GuidedRule(Solutions solutions) implements DiveRule {
    @Override
    public boolean applies() {
        return solutions.count() > 0;
    }

    @Override
    public Side side(int variable, double value) {
        return Variables.towards(value, solutions.values(0)[variable]);
    }

    @Override
    public double score(int variable, double value, Side side) {
        return -Math.abs(value - solutions.values(0)[variable]);
    }
}
