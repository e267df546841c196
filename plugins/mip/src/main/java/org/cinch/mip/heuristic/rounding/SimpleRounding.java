package org.cinch.mip.heuristic.rounding;

import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;

/** Rounds each fractional variable in a direction in which nothing locks it (Achterberg 2007, 9.1.2). */
public final class SimpleRounding implements Heuristic {
    private final Search search;

    public SimpleRounding(Search search) {
        this.search = search;
    }

    @Override
    public boolean isDue(Timing timing) {
        return mayImprove(search.relaxation().solution());
    }

    @Override
    public void run(Timing timing) {
        round(search.relaxation().solution());
    }

    /** Submits the rounding of any optimal LP solution, if it has one that beats the incumbent. */
    public void round(LpSolution solution) {
        if (mayImprove(solution)) {
            double[] point = solution.values().clone();
            for (int position = 0; position < solution.fractionalCount(); position++) {
                int variable = solution.fractional(position);
                point[variable] = safeValue(variable, point[variable]);
            }
            search.solutions().submit(point);
        }
    }

    private boolean mayImprove(LpSolution solution) {
        double objective = solution.objective();
        for (int position = 0; position < solution.fractionalCount() && !Double.isNaN(objective); position++) {
            int variable = solution.fractional(position);
            double value = solution.values()[variable];
            objective += search.problem().cost(variable) * (safeValue(variable, value) - value);
        }
        return objective <= search.solutions().cutoff();
    }

    /** The cheapest rounding that can violate nothing, or NaN if there is none. */
    private double safeValue(int variable, double value) {
        boolean mayFall = search.locks().down(variable) == 0;
        boolean mayRise = search.locks().up(variable) == 0;
        if (mayFall && (!mayRise || search.problem().cost(variable) >= 0)) {
            return Math.floor(value);
        }
        return mayRise ? Math.ceil(value) : Double.NaN;
    }
}
