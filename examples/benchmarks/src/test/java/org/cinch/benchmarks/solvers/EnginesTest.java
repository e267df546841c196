package org.cinch.benchmarks.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnginesTest {
    private static final int ITEMS = 10;

    /** The large constant brings every solution within the solvers' default gaps of the optimum. */
    @ParameterizedTest
    @EnumSource(SolverKind.class)
    void findsTheOptimumOfEnumeration(SolverKind kind) {
        EmbeddedSolver embedded = kind.open(Map.of());
        for (int seed = 0; seed < 6; seed++) {
            Model model = knapsack(new Random(seed), seed % 2 == 0 ? Sense.MAXIMIZE : Sense.MINIMIZE);

            Answer answer = embedded.solve(model, 60, seed);

            assertThat(answer.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(answer.objective()).isCloseTo(enumerate(model), within(1e-3));
        }
    }

    @ParameterizedTest
    @EnumSource(SolverKind.class)
    void provesInfeasibility(SolverKind kind) {
        Model model = new Model("odd");
        model.add(LinearExpression.term(2, model.integer("x", 0, 5)).equalTo(3));

        Answer answer = kind.open(Map.of()).solve(model, 60, 0);

        assertThat(answer.outcome()).isEqualTo(Outcome.INFEASIBLE);
        assertThat(answer.hasSolution()).isFalse();
    }

    private static Model knapsack(Random random, Sense sense) {
        Model model = new Model("knapsack");
        LinearExpression.Builder weight = LinearExpression.builder();
        LinearExpression.Builder value = LinearExpression.builder().add(1e7);
        for (int item = 0; item < ITEMS; item++) {
            Variable taken = model.binary("x" + item);
            int size = 100 + random.nextInt(900);
            weight.add(size, taken);
            value.add(size + random.nextInt(20), taken);
        }
        model.add(weight.build().between(2000, 2500));
        model.optimize(sense, value.build());
        return model;
    }

    private static double enumerate(Model model) {
        int sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
        double best = Double.POSITIVE_INFINITY;
        for (int subset = 0; subset < 1 << ITEMS; subset++) {
            int bits = subset;
            Assignment point = variable -> (bits >> variable.index()) & 1;
            if (model.constraints().get(0).isSatisfied(point)) {
                best = Math.min(best, sign * model.objective().value(point));
            }
        }
        return sign * best;
    }
}
