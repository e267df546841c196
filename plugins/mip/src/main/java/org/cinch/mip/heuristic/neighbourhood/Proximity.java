package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;

/** Looks for the nearest solution that is clearly better than the incumbent (Fischetti and Monaci 2014). */
public final class Proximity implements Neighbourhood {
    /** The share of the gap that a solution has to close doubles after a success, and falls after a failure. */
    private static final double LEAST_GAIN = 0.01;

    private static final double MOST_GAIN = 0.25;

    private final Search search;
    private double gain = LEAST_GAIN;
    private long solutionsSeen;

    public Proximity(Search search) {
        this.search = search;
    }

    @Override
    public boolean applies() {
        return search.solutions().count() > 0;
    }

    @Override
    public boolean isDelayed() {
        return true;
    }

    @Override
    public boolean narrow(SubMip subMip) {
        double[] centre = subMip.centre();
        double[] distance = new double[centre.length];
        LpSolution lp = search.relaxation().solution();
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            if (centre[variable] == search.domain().globalLower(variable)) {
                distance[variable] = 1;
            } else if (centre[variable] == search.domain().globalUpper(variable)) {
                distance[variable] = -1;
            }
            double agreement = 1 - Math.min(1, Math.abs(lp.values()[variable] - centre[variable]));
            double costOfChange = 1 + Math.abs(lp.reducedCost(variable));
            double noise = 1 + search.random().nextDouble();
            subMip.propose(variable, centre[variable], agreement * costOfChange * noise);
        }
        subMip.fixBest(subMip.fewestFixings());
        long solutions = search.effort().ownSolutions();
        gain = solutions > solutionsSeen ? Math.min(2 * gain, MOST_GAIN) : Math.max(gain / 3, LEAST_GAIN);
        solutionsSeen = solutions;
        double best = search.solutions().bestObjective();
        subMip.replaceObjective(distance, best - gain * (best - search.tree().bound()));
        return true;
    }
}
