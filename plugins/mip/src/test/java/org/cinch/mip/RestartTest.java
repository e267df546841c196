package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Propagator;
import org.cinch.result.Progress;
import org.cinch.search.Search;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class RestartTest {
    @Test
    void aHugeTreeIsBegunAgainOnce() {
        assertThat(restartsAt(Solver.standard())).hasSize(1).allMatch(nodes -> nodes > 100);
    }

    @Test
    void threadsJudgeItByAllTheirNodes() {
        long alone = restartsAt(Solver.standard()).get(0);
        Solver four =
                Solver.standard().threads(4).set(Parameters.ROUND_WORK, 2000).set(Parameters.SOLO_WORK, 0L);

        assertThat(restartsAt(four)).hasSize(1).allMatch(nodes -> nodes < 2 * alone);
    }

    @Test
    void aYoungTreeIsLeftOnceManyIntegersAreFixed() {
        Solver fixing = Solver.standard()
                .plugin(registry -> registry.propagator("fixer", "Fixes at the third node.", RestartTest::fixer));
        assertThat(restartsAt(fixing)).first().isEqualTo(3L);
    }

    private static Propagator fixer(Search search) {
        return new Propagator() {
            @Override
            public void propagateNode() {
                if (search.subsolver().nesting() == 0 && search.tree().nodeCount() == 3) {
                    IntStream.range(0, search.domain().size())
                            .filter(column -> search.domain().isBinary(column))
                            .limit(13)
                            .forEach(column -> search.domain().tightenGlobally(column, Side.UPPER, 0));
                }
            }
        };
    }

    @Test
    void notIfRestartsAreOff() {
        assertThat(restartsAt(Solver.standard().set(Parameters.RESTARTS, 0))).isEmpty();
    }

    /** Equations with random weights, whose relaxation stays feasible far down the tree. */
    private static List<Long> restartsAt(Solver solver) {
        Random random = new Random(1);
        SmallMip mip = new SmallMip();
        IntStream.range(0, 50).forEach(item -> mip.binary(0));
        for (int row = 0; row < 6; row++) {
            Map<Integer, Long> weights = new TreeMap<>();
            IntStream.range(0, 50).forEach(item -> weights.put(item, 1L + random.nextInt(99)));
            weights.put(mip.continuous(0, 1250, 1), 1L);
            mip.row(1250, weights, 1250);
        }
        List<Long> nodes = new ArrayList<>();
        solver.set(Parameters.NODE_LIMIT, 2200L)
                .onProgress(progress -> {
                    if (progress.milestone() == Progress.Milestone.RESTART) {
                        nodes.add(progress.nodes());
                    }
                })
                .solve(mip.toModel());
        return nodes;
    }
}
