package org.cinch.mip.heuristic.diving;

import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.state.Side;

/** Rounds the variable that is nearest to an integer (Achterberg 2007, 9.2.2). */
public record FractionalRule() implements DiveRule {
    @Override
    public Side side(int variable, double value) {
        return Variables.towards(value, Math.rint(value));
    }

    @Override
    public double score(int variable, double value, Side side) {
        return -Variables.distance(value, side);
    }
}
