package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.search.Search;

/**
 * Frees some of the incumbent's choices that could trade places, with their alternatives. Most variables of a solution
 * are zero, and freeing those alone changes nothing. So the part grows from a choice that the LP would not make, by
 * {@link Distances}.
 */
public record Exchange(Search search) implements Neighbourhood {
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
        double[] distances = new Distances(search, centre).from(seed(subMip, centre));
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            subMip.propose(
                    variable,
                    centre[variable],
                    distances[variable] + 1e-2 * search.random().nextDouble());
        }
        subMip.fixBest(subMip.fewestFixings());
        return true;
    }

    /** Draws a nonzero integer, with a weight that grows with its distance from the root's LP solution. */
    private int seed(SubMip subMip, double[] centre) {
        int seed = subMip.integer(search.random().nextInt(subMip.integerCount()));
        double sum = 0;
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            if (centre[variable] != 0) {
                double distance =
                        Math.abs(centre[variable] - search.relaxation().rootValue(variable));
                double weight = 0.1 + (distance < 1 ? distance : 1);
                sum += weight;
                seed = search.random().nextDouble(sum) < weight ? variable : seed;
            }
        }
        return seed;
    }
}
