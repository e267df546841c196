package org.cinch.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.simplex.sparse.Ranking;

class RankingTest {
    private final Ranking ranking = new Ranking();

    /** Few distinct merits give ties, and the one ranking is reused for other sizes. */
    @Property(tries = 40, seed = "1")
    void theBestIsThatOfAScan(@ForAll long seed) {
        Random random = new Random(seed);
        double[] merits = new double[1 + random.nextInt(1 << random.nextInt(13))];
        ranking.reset(merits.length);
        int best = Ranking.NONE;
        for (int change = 0; change < 300; change++) {
            int item = best != Ranking.NONE && random.nextInt(3) == 0 ? best : random.nextInt(merits.length);
            merits[item] = random.nextInt(6);
            if (random.nextInt(10) == 0) {
                ranking.editAll()[item] = merits[item];
            } else if (merits[item] == 0) {
                ranking.drop(item);
            } else {
                ranking.set(item, merits[item]);
            }
            best = Ranking.NONE;
            for (int other = 0; other < merits.length; other++) {
                best = merits[other] > (best == Ranking.NONE ? 0 : merits[best]) ? other : best;
            }
            if (random.nextBoolean()) {
                assertThat(ranking.best()).isEqualTo(best);
            }
        }
    }
}
