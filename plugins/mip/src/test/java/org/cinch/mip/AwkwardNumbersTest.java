package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Enumeration;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.Assignment;
import org.cinch.model.Bounds;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** Small models on which a tolerance in the wrong place gives a wrong answer, or none. */
class AwkwardNumbersTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Solver solver = Solver.standard().set(Parameters.WORK_LIMIT, 200_000_000L);
    private final Model model = new Model("awkward");

    @Test
    void aStartJustOffThePresolvedObjectivesGridIsImprovedOn() {
        Variable lots = model.integer("lots", 5, 9);
        Variable spare = model.continuous("spare", 0, 1000);
        model.minimize(sum(term(1e6, lots), term(1, spare)));

        assertThat(solver.startFrom(Map.of(lots, 5.0, spare, 900.0))
                        .solve(model)
                        .bound())
                .isEqualTo(5e6);
    }

    @Property(tries = 150, seed = "1")
    void scalingAllCostsDownScalesTheOptimum(@ForAll long seed) {
        SmallMip mip = RandomMips.any(seed);
        Model tiny = mip.toModel();
        tiny.optimize(
                tiny.sense(),
                LinearExpression.builder().add(1e-10, tiny.objective()).build());

        assertThat(1e10 * solver.solve(tiny).bound()).isCloseTo(Enumeration.optimum(mip), within(1e-4));
    }

    @Test
    void aTinyCostCountsOnALongRange() {
        Variable x = model.continuous("x", 0, 1e10);
        Variable y = model.continuous("y", 0, 1e10);
        Variable z = model.continuous("z", 0, 1);
        model.add(sum(term(1, x), term(-1, y), term(2, z)).atMost(3));
        model.add(sum(term(-1, x), term(1, y), term(3, z)).atMost(7));
        model.maximize(sum(term(1e-10, x), term(1e-10, y), term(1, z)));

        assertThat(solver.solve(model).bound()).isCloseTo(3, within(1e-6));
        assertThat(Answers.plain().solve(model).bound()).isCloseTo(3, within(1e-6));
    }

    @Test
    void noSolutionGainsFromTheMarginOfAPropagatedBound() {
        Answers.assertSolves(solver, RandomMips.any(13761));
    }

    @Test
    void anLpKeepsItsDualsWhenItStartsFromItsOptimum() {
        Variable x = model.continuous("x", 0, INFINITY);
        LinearConstraint need =
                model.add(sum(term(4, x), term(8, model.continuous("y", 0, 1))).atLeast(56));
        model.minimize(term(3, x));

        Result again =
                solver.startFrom(solver.solve(model).best().orElseThrow()).solve(model);

        assertThat(again.duals().orElseThrow().dual(need)).isEqualTo(0.75);
    }

    @Test
    void lazyTangentsBoundAParabolaAtAnyTolerance() {
        parabola(INFINITY);

        assertThat(solver.solve(model).bound()).isCloseTo(-1, within(1e-5));
        assertThat(solver.set(Parameters.FEASIBILITY, 1e-4).solve(model))
                .matches(result -> result.status() == Status.OPTIMAL && Math.abs(result.bound() + 1) < 1e-3);
    }

    @Test
    void aLazyRowBeyondInfinityIsRefusedRatherThanDropped() {
        parabola(1e11);

        assertThatExceptionOfType(SolveException.class)
                .isThrownBy(() -> solver.solve(model))
                .withMessageContaining("tighter bounds");
    }

    @Test
    void constraintsThatPushEachOtherOnDoNotCreep() {
        List<Variable> pair = List.of(model.integer("x", 0, 1e9), model.integer("y", 0, 1e9));
        model.add(new Below(pair));
        model.add(new Below(List.of(pair.get(1), pair.get(0))));

        Result result = solver.set(Parameters.HEURISTICS, false)
                .set(Parameters.NODE_LIMIT, 3L)
                .set("learningdive.mode", "never")
                .solve(model);

        assertThat(result.status()).isEqualTo(Status.NODE_LIMIT);
        assertThat(Answers.of("constraint", result).reductions()).isLessThan(1000);
    }

    @Test
    void aRuleThatOnlyEverShavesCannotHoldUpANode() {
        Variable x = model.integer("x", 0, 1e9);
        Variable y = model.integer("y", 0, 1e9);
        model.add(sum(term(2, x), term(-2, y)).equalTo(1));
        model.minimize(sum(List.of(x, y)));

        Result result = Answers.plain()
                .set(Parameters.NODE_LIMIT, 3L)
                .set(Parameters.WORK_LIMIT, 200_000_000L)
                .solve(model);

        assertThat(result.status()).isEqualTo(Status.NODE_LIMIT);
    }

    private void parabola(double reach) {
        Variable x = model.continuous("x", -reach, reach);
        Variable t = model.continuous("t", 0, INFINITY);
        model.minimize(sum(term(1, t), term(-2, x)));
        model.add(Constraint.lazy(List.of(x, t), (point, violated) -> {
            double at = point.value(x);
            violated.accept(sum(term(1, t), term(-2 * at, x)).atLeast(-at * at));
        }));
    }

    private record Below(List<Variable> variables) implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            return values.value(variables.get(0)) < values.value(variables.get(1));
        }

        @Override
        public void propagate(Bounds bounds) {
            bounds.tightenLower(variables.get(1), bounds.lower(variables.get(0)) + 1);
        }
    }
}
