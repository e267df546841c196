package org.cinch.mip.callback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.cinch.Solver;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generators that name each row only once, against the model with all rows written out. */
class LazyMemoryTest {
    private static final int VERTICES = 16;

    private final Solver solver = Solver.standard();

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aRowNeedsToBeNamedOnlyOnce(int threads) {
        for (long seed = 0; seed < 25; seed++) {
            Model model = new Model("stable set");
            List<LinearConstraint> edges = edges(model, seed);
            Set<LinearConstraint> named = ConcurrentHashMap.newKeySet();
            long perCall = seed % 2 == 0 ? 1 : edges.size();
            model.add(Constraint.lazy(
                    model.variables(),
                    (point, violated) -> edges.stream()
                            .filter(edge -> !edge.isSatisfied(point) && named.add(edge))
                            .limit(perCall)
                            .forEach(violated)));
            Solver varied = solver.threads(threads)
                    .set(Parameters.ROUND_WORK, 1000)
                    .set(Parameters.SOLO_WORK, 0L)
                    .set(Parameters.HEURISTICS, seed % 3 > 0);

            for (int solve = 0; solve < 2; solve++) {
                Result result = varied.solve(model);
                assertThat(result.bound()).isEqualTo(optimum(seed));
                assertThat(result.solutions())
                        .allMatch(solution -> edges.stream().allMatch(edge -> edge.isSatisfied(solution)));
            }
        }
    }

    @Test
    void rowsThatWereSatisfiedWhenNamedCountToo() {
        Model model = new Model("stable set");
        List<LinearConstraint> edges = edges(model, 7);
        AtomicBoolean told = new AtomicBoolean();
        model.add(Constraint.lazy(model.variables(), (point, violated) -> {
            if (!told.getAndSet(true)) {
                edges.forEach(violated);
            }
        }));

        assertThat(solver.solve(model).bound()).isEqualTo(optimum(7));
    }

    @Test
    void aGeneratorThatRepeatsItselfMayChangeBetweenSolves() {
        Model model = new Model("capacity");
        Variable load = model.integer("load", 0, 10);
        model.maximize(term(1, load));
        AtomicInteger capacity = new AtomicInteger(3);
        model.add(Constraint.lazy(
                List.of(load),
                (point, violated) -> violated.accept(term(1, load).atMost(capacity.get()))));

        assertThat(solver.solve(model).bound()).isEqualTo(3);
        capacity.set(7);
        assertThat(solver.solve(model).bound()).isEqualTo(7);
    }

    private double optimum(long seed) {
        Model model = new Model("written out");
        edges(model, seed).forEach(model::add);
        return solver.solve(model).bound();
    }

    /** Gives a model its vertices and their weights. */
    private static List<LinearConstraint> edges(Model model, long seed) {
        Random random = new Random(seed);
        LinearExpression.Builder weight = LinearExpression.builder();
        List<LinearConstraint> edges = new ArrayList<>();
        for (int index = 0; index < VERTICES; index++) {
            Variable vertex = model.binary("v" + index);
            weight.add(1 + random.nextInt(20), vertex);
            for (Variable other : model.variables().subList(0, index)) {
                if (random.nextInt(3) == 0) {
                    edges.add(sum(List.of(vertex, other)).atMost(1));
                }
            }
        }
        model.maximize(weight.build());
        return edges;
    }
}
