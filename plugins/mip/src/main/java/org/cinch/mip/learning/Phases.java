package org.cinch.mip.learning;

import java.util.Arrays;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * The value towards which each integer is decided: the one that it last had (Pipatsrisawat and Darwiche 2007), or, once
 * there is an incumbent, its value in that (Demirović, Chu and Stuckey 2018).
 */
final class Phases {
    private final Domain domain;
    private final Problem problem;
    private final Solutions solutions;
    private final double[] values;
    private long improvementsSeen;
    private boolean followsIncumbent;

    Phases(Search search) {
        domain = search.domain();
        problem = search.problem();
        solutions = search.solutions();
        values = new double[domain.size()];
        for (int variable = 0; variable < values.length; variable++) {
            double cheapest = domain.globalBound(variable, problem.cost(variable) < 0 ? Side.UPPER : Side.LOWER);
            values[variable] = Double.isFinite(cheapest) ? cheapest : 0;
        }
    }

    /** Moves a variable's phase into the bounds that backtracking is about to undo. */
    void save(int variable) {
        if (!followsIncumbent) {
            values[variable] = Math.max(domain.lower(variable), Math.min(values[variable], domain.upper(variable)));
        }
    }

    /** Takes the values of the incumbent, if there is a new one. */
    void followIncumbent() {
        if (solutions.count() > 0 && solutions.improvements() > improvementsSeen) {
            improvementsSeen = solutions.improvements();
            followsIncumbent = true;
            double[] best = solutions.values(0);
            Arrays.setAll(values, variable -> Math.rint(best[variable]));
        }
    }

    /**
     * The next bound on the way to a variable's phase. If that is out of reach, the domain is halved: trying the
     * nearest value would take a conflict for each one that fails.
     */
    BoundChange decision(int variable) {
        double lower = domain.lower(variable);
        double upper = domain.upper(variable);
        double phase = values[variable];
        if (lower <= phase && phase <= upper) {
            return new BoundChange(variable, phase < upper ? Side.UPPER : Side.LOWER, phase);
        }
        if (Double.isInfinite(upper)) {
            return new BoundChange(variable, Side.UPPER, lower + Math.abs(lower));
        }
        if (Double.isInfinite(lower)) {
            return new BoundChange(variable, Side.LOWER, upper - Math.abs(upper));
        }
        double cost = problem.cost(variable);
        double middle = Math.floor(lower + 0.5 * (upper - lower));
        return (cost == 0 ? phase < lower : cost > 0)
                ? new BoundChange(variable, Side.UPPER, middle)
                : new BoundChange(variable, Side.LOWER, middle + 1);
    }
}
