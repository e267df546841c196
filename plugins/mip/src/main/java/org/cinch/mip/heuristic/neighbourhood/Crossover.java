package org.cinch.mip.heuristic.neighbourhood;

import java.util.random.RandomGenerator;
import org.cinch.mip.heuristic.candidate.Ranking;
import org.cinch.search.Search;
import org.cinch.search.Solutions;

/** Fixes the integers on which the incumbent agrees with two other good solutions (Rothberg 2007). */
public record Crossover(Search search) implements Neighbourhood {
    private static final double LEAST_DISPUTE = 0.1;

    @Override
    public boolean applies() {
        return search.solutions().count() >= 3;
    }

    @Override
    public boolean narrow(Region region) {
        Solutions solutions = search.solutions();
        RandomGenerator random = search.random();
        int worseRank = 2 + random.nextInt(solutions.count() - 2);
        double[] best = solutions.values(0);
        double[] better = solutions.values(1 + random.nextInt(worseRank - 1));
        double[] worse = solutions.values(worseRank);
        Ranking ranking = new Ranking();
        int unanimous = 0;
        for (int position = 0; position < region.integers().size(); position++) {
            int variable = region.integers().get(position);
            int votes = (best[variable] == better[variable] ? 1 : 0) + (best[variable] == worse[variable] ? 1 : 0);
            // Among equals, the last to be fixed are those that the root's LP wanted elsewhere.
            boolean isDisputed = Math.abs(search.relaxation().rootValue(variable) - best[variable]) > LEAST_DISPUTE;
            ranking.add(variable, 2 * votes + (isDisputed ? 0 : 1) + random.nextDouble());
            unanimous += votes / 2;
        }
        region.fix(ranking, Math.max(region.fewestFixings(), Math.min(unanimous, region.mostFixings())), best);
        return true;
    }
}
