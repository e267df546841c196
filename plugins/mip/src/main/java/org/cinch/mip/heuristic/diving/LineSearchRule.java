package org.cinch.mip.heuristic.diving;

import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Search;
import org.cinch.state.Side;

/** Extends the line from the root's LP solution through this one to the first integer (Achterberg 2007, 9.2.4). */
public record LineSearchRule(Search search) implements DiveRule {
    @Override
    public boolean applies() {
        return search.tree().current().depth() > 0;
    }

    @Override
    public Side side(int variable, double value) {
        double drift = drift(variable, value);
        return Variables.towards(value, Math.abs(drift) > Tolerances.EPSILON ? value + drift : Math.rint(value));
    }

    @Override
    public double score(int variable, double value, Side side) {
        return (Math.abs(drift(variable, value)) + Tolerances.EPSILON) / Variables.distance(value, side);
    }

    private double drift(int variable, double value) {
        double root = search.relaxation().rootValue(variable);
        return Double.isNaN(root) ? 0 : value - root;
    }
}
