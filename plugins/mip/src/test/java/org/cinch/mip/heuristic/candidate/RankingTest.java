package org.cinch.mip.heuristic.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.mip.ranking.Ranking;

class RankingTest {
    @Property(tries = 100, seed = "1")
    void ordersScoresOfEitherSignAndBreaksTiesByIndex(@ForAll long seed) {
        int[] scores = new Random(seed).ints(30, -5, 6).toArray();
        Ranking ranking = new Ranking();
        for (int index = 0; index < scores.length; index++) {
            ranking.add(index, scores[index]);
        }
        assertThat(IntStream.range(0, ranking.size()).map(ranking::get).boxed().toList())
                .isEqualTo(IntStream.range(0, scores.length)
                        .boxed()
                        .sorted(Comparator.comparingInt(index -> -scores[index]))
                        .toList());
    }
}
