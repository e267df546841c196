package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** LPs whose status floating point gets wrong. */
class LpReviewerTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Solver solver = Solver.standard();
    private final Solver alone = solver.set("rational.enabled", "false");
    private final Model model = new Model("delicate");
    private final Variable x = model.continuous("x", 0, INFINITY);
    private final Variable y = model.continuous("y", 0, INFINITY);

    @Test
    void anUndecidedLpIsSolved() {
        model.add(sum(term(1, x), term(-3, y)).equalTo(0));
        model.minimize(sum(term(10_000_000_000.0, x), term(-30_000_000_000.0001, y)));
        assertThatThrownBy(() -> alone.solve(model)).isInstanceOf(SolveException.class);
        assertThat(solver.solve(model).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void aSlopeBelowTheToleranceIsUnbounded() {
        model.add(sum(term(1, x), term(-1, y)).equalTo(0));
        model.minimize(sum(term(1, x), term(-1.00000000000001, y)));
        assertThat(alone.solve(model).status()).isEqualTo(Status.OPTIMAL);
        Result result = solver.solve(model);
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.bound()).isEqualTo(-INFINITY);
        assertThat(result.best()).isPresent();
    }

    @Test
    void nearlyParallelRowsMeet() {
        LinearConstraint first = model.add(sum(term(1, x), term(-1, y)).atLeast(0));
        model.add(sum(term(1, x), term(-0.9999999999999, y)).atMost(1));
        model.maximize(sum(term(1, x), term(1, y)));
        assertThat(alone.solve(model).status()).isEqualTo(Status.UNBOUNDED);
        List<Solution> heard = new ArrayList<>();
        Result result = solver.onIncumbent(heard::add).solve(model);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isEqualTo(2e13);
        assertThat(result.duals().orElseThrow().dual(first)).isEqualTo(1 - 2e13);
        assertThat(heard).endsWith(result.best().orElseThrow());
    }

    @Test
    void aFarSolutionIsFoundAlsoAfterAnEdit() {
        model.add(sum(term(1, x), term(-1, y)).atLeast(1));
        LinearConstraint second =
                model.add(sum(term(1, x), term(-1.0000000000001, y)).atMost(2));
        model.minimize(term(1, y));
        IncrementalSolver kept = solver.incremental(model);
        assertThat(kept.solve().bound()).isZero();
        second.setSides(-INFINITY, 0);
        assertThat(alone.solve(model).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solver.solve(model).bound()).isEqualTo(1e13);
        assertThat(kept.solve().bound()).isEqualTo(1e13);
    }

    @Test
    void aSlopeThatOnlyRoundedDataMakeIsLeftAlone() {
        model.add(sum(term(1, x), term(-1, y)).equalTo(0));
        model.minimize(sum(term(0.3, x), term(-0.1 - 0.2, y)));
        Result result = solver.solve(model);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.statistics().work())
                .isEqualTo(alone.solve(model).statistics().work());
    }
}
