package org.cinch.mip.learning;

import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * The value towards which each integer is decided: the one that it last had (Pipatsrisawat and Darwiche 2007), or its
 * value in the incumbent (Demirović, Chu and Stuckey 2018).
 */
final class Phases {
    private final Domain domain;
    private final Problem problem;
    private final Solutions solutions;
    private final double[] saved;
    private double[] values;

    Phases(Search search) {
        domain = search.domain();
        problem = search.problem();
        solutions = search.solutions();
        saved = new double[domain.size()];
        for (int variable = 0; variable < saved.length; variable++) {
            double cheapest = domain.globalBound(variable, problem.cost(variable) < 0 ? Side.UPPER : Side.LOWER);
            saved[variable] = Double.isFinite(cheapest) ? cheapest : 0;
        }
        values = saved;
    }

    /** A decision that gives an unbounded integer one more bound, twice as far from zero as the one that it has. */
    static BoundChange bounding(Domain domain, int variable) {
        double lower = domain.lower(variable);
        double upper = domain.upper(variable);
        if (Double.isFinite(upper)) {
            return new BoundChange(variable, Side.LOWER, upper - Math.abs(upper));
        }
        return new BoundChange(variable, Side.UPPER, Double.isFinite(lower) ? lower + Math.abs(lower) : 0);
    }

    /** Moves a variable's phase into the bounds that backtracking is about to undo. */
    void save(int variable) {
        if (saved[variable] < domain.lower(variable)) {
            saved[variable] = domain.lower(variable);
        } else if (saved[variable] > domain.upper(variable)) {
            saved[variable] = domain.upper(variable);
        }
    }

    /** Chooses between the saved values and those of the incumbent, if there is one. */
    void follow(boolean incumbent) {
        values = incumbent && solutions.count() > 0 ? solutions.values(0) : saved;
    }

    /** The one of a bound and its negation that the phase satisfies. */
    BoundChange orient(BoundChange lowerBound) {
        return Math.rint(values[lowerBound.variable()]) >= lowerBound.value()
                ? lowerBound
                : ConflictDrivenSearch.negation(lowerBound);
    }

    /**
     * The next bound on the way to a variable's phase. If that is out of reach, the domain is halved: trying the
     * nearest value would take a conflict for each one that fails.
     */
    BoundChange decision(int variable) {
        double lower = domain.lower(variable);
        double upper = domain.upper(variable);
        double phase = Math.rint(values[variable]);
        if (lower <= phase && phase <= upper) {
            return new BoundChange(variable, phase < upper ? Side.UPPER : Side.LOWER, phase);
        }
        if (Double.isInfinite(upper - lower)) {
            return bounding(domain, variable);
        }
        double cost = problem.cost(variable);
        double middle = Math.floor(lower + 0.5 * (upper - lower));
        return (cost == 0 ? phase < lower : cost > 0)
                ? new BoundChange(variable, Side.UPPER, middle)
                : new BoundChange(variable, Side.LOWER, middle + 1);
    }
}
