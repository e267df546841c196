package org.cinch.mip.callback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.cinch.Solver;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** A lazy callback may be a simulation or a solve, so every call counts. */
class LazyCallsTest {
    private final Model model = new Model("calls");
    private final Variable[] items = model.family("take").binary().array(40);
    private final List<List<Double>> shown = new ArrayList<>();

    /** It rejects all poor points, each by a row that is of no use against any other. */
    LazyCallsTest() {
        Random random = new Random(1);
        double[] weights = random.doubles(items.length, 1, 9).toArray();
        LinearExpression worth = sum(random.doubles(items.length, 1, 9).toArray(), items);
        model.add(sum(weights, items).atMost(60));
        model.maximize(worth);
        double enough = 0.95 * Solver.standard().solve(model).bound();
        model.add(Constraint.lazy(model.variables(), (point, violated) -> {
            shown.add(Arrays.stream(items).map(point::value).toList());
            if (worth.value(point) < enough) {
                violated.accept(sum(
                                List.of(items),
                                item -> point.value(item) == 1 ? term(-1, item).plus(1) : term(1, item))
                        .atLeast(1));
            }
        }));
    }

    @Test
    void heuristicsAddFewCallsAndPointsAreNotShownAgain() {
        assertThat(Solver.standard().solve(model).status()).isEqualTo(Status.OPTIMAL);
        assertThat(shown.size()).isLessThan(60);
        // Its first rows are asked for twice, to see whether it repeats itself.
        assertThat(shown.size() - new HashSet<>(shown).size()).isLessThanOrEqualTo(1);
    }
}
