package org.cinch.mip.heuristic.diving;

import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.search.Search;
import org.cinch.state.Side;

/** Rounds where the fewest rows can be violated, and among equals the shortest way (Achterberg 2007, 9.2.1). */
public record CoefficientRule(Search search) implements DiveRule {
    @Override
    public Side side(int variable, double value) {
        int excess = search.locks().down(variable) - search.locks().up(variable);
        return Variables.towards(value, excess == 0 ? Math.rint(value) : value + excess);
    }

    @Override
    public double score(int variable, double value, Side side) {
        int locks = side == Side.LOWER
                ? search.locks().up(variable)
                : search.locks().down(variable);
        return -locks - Variables.distance(value, side);
    }
}
