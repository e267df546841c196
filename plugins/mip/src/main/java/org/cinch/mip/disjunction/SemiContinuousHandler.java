package org.cinch.mip.disjunction;

import org.cinch.mip.constraint.SemiContinuous;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** Keeps a variable within the hull of the alternatives that are left, and branches between zero and the interval. */
final class SemiContinuousHandler extends ScopedHandler<SemiContinuous> {
    private final Domain domain;
    private final double tolerance;

    SemiContinuousHandler(Search search) {
        super(search, SemiContinuous.class);
        domain = search.domain();
        tolerance = search.tolerances().feasibility();
    }

    @Override
    protected void propagate(int index) {
        int variable = scope(index)[0];
        double lower = Math.max(constraint(index).lower(), domain.lower(variable));
        double upper = Math.min(constraint(index).upper(), domain.upper(variable));
        boolean canBeOn = lower - upper <= tolerance;
        boolean canBeZero = domain.lower(variable) <= tolerance && domain.upper(variable) >= -tolerance;
        if (!canBeOn) {
            lower = 0;
            upper = 0;
        }
        domain.tighten(variable, Side.LOWER, canBeZero ? Math.min(0, lower) : lower, this, index);
        domain.tighten(variable, Side.UPPER, canBeZero ? Math.max(0, upper) : upper, this, index);
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        int variable = scope(index)[0];
        SemiContinuous constraint = constraint(index);
        candidate
                .addChild()
                .tighten(variable, Side.LOWER, constraint.lower())
                .tighten(variable, Side.UPPER, constraint.upper());
        candidate.addChild().tighten(variable, Side.LOWER, 0).tighten(variable, Side.UPPER, 0);
        return Enforcement.BRANCHED;
    }
}
