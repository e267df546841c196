package org.cinch.mip.heuristic.neighbourhood;

import java.util.random.RandomGenerator;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.search.Search;
import org.cinch.search.Solutions;

/** Fixes the integers on which the incumbent agrees with two other good solutions (Rothberg 2007). */
public record Crossover(Search search) implements Neighbourhood {
    private static final double LEAST_DIFFERENCE = 0.1;

    @Override
    public boolean applies() {
        return search.solutions().count() >= 3;
    }

    @Override
    public boolean isDelayed() {
        return true;
    }

    @Override
    public boolean narrow(SubMip subMip) {
        Solutions solutions = search.solutions();
        RandomGenerator random = search.random();
        int worseRank = 2 + random.nextInt(solutions.count() - 2);
        double[] best = solutions.values(0);
        double[] better = solutions.values(1 + random.nextInt(worseRank - 1));
        double[] worse = solutions.values(worseRank);
        int unanimous = 0;
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            int votes = (best[variable] == better[variable] ? 1 : 0) + (best[variable] == worse[variable] ? 1 : 0);
            // Among equals, the last to be fixed are those that the root's LP wanted elsewhere.
            boolean differsAtRoot =
                    Math.abs(search.relaxation().rootValue(variable) - best[variable]) > LEAST_DIFFERENCE;
            subMip.propose(variable, best[variable], 2 * votes + (differsAtRoot ? 0 : 1) + random.nextDouble());
            unanimous += votes / 2;
        }
        subMip.fixBest(Math.max(subMip.fewestFixings(), Math.min(unanimous, subMip.mostFixings())));
        return true;
    }
}
