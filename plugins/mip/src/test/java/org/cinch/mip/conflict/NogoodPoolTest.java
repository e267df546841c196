package org.cinch.mip.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.plugin.Conflict;
import org.cinch.search.Search;
import org.cinch.search.Workbench;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class NogoodPoolTest {
    /** A nogood's second variable stands for its glue. */
    @Test
    void cleaningByGlueKeepsTheLowestAndDropsTheIdle() {
        Model model = new Model("pairs");
        IntStream.range(0, 10).forEach(index -> model.binary("x" + index));
        try (Workbench bench = Solver.standard().open(model)) {
            Search search = bench.search();
            Retention.of(search).rankByGlue(conflict -> conflict.bounds().get(1).variable());
            NogoodPool pool = new NogoodPool(search);
            pool.learn(new Pair(0, 2));
            pool.learn(new Pair(1, 3));
            for (int count = 0; count < 5000; count++) {
                pool.learn(new Pair(4, 5));
            }
            pool.learn(new Pair(6, 9));

            Domain domain = search.domain();
            IntStream.of(0, 1, 6).forEach(variable -> domain.decide(variable, Side.LOWER, 1));
            pool.propagate(search.agenda());
            assertThat(IntStream.of(2, 3, 9).mapToObj(domain::isFixed)).containsExactly(true, false, true);
        }
    }

    private record Pair(int first, int second) implements Conflict {
        @Override
        public List<BoundChange> bounds() {
            return List.of(new BoundChange(first, Side.LOWER, 1), new BoundChange(second, Side.LOWER, 1));
        }

        @Override
        public int[] involvedVariables() {
            return new int[] {first, second};
        }
    }
}
