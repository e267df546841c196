package org.cinch.mip.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.List;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;

class CompactionTest {
    /** A pass over the matrix as it was given would be charged for each of its rows and columns. */
    @Test
    void laterPresolversSeeOnlyWhatIsLeftOfALargeMatrix() {
        Model model = new Model("mostly fixed");
        List<Variable> ring = IntStream.range(0, 5)
                .mapToObj(index -> model.binary("x" + index))
                .toList();
        IntStream.range(0, 5)
                .forEach(index -> model.add(
                        sum(List.of(ring.get(index), ring.get((index + 1) % 5))).atLeast(1)));
        for (int index = 0; index < 30_000; index++) {
            model.add(term(1, model.binary("y" + index)).atLeast(1));
        }
        model.minimize(sum(model.variables()));

        Result result = Solver.standard().solve(model);

        assertThat(result.best().orElseThrow().objective()).isEqualTo(30_003);
        assertThat(Answers.of("parallelrows", result).work()).isBetween(1L, 30_000L);
    }
}
