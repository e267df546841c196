package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.NodeRelaxation;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringTest {
    private final Solver solver =
            Solver.standard().set(Parameters.HEURISTICS, false).set(Parameters.CUTS, false);
    private final Model model = new Model("knapsacks");
    private final List<Variable> items = List.of(model.family("take").binary().array(24));
    private final Variable worth = model.continuous("worth", 0, 1e4);

    /** Presolve removes the variable for the worth. */
    SteeringTest() {
        Random random = new Random(1);
        for (int row = 0; row < 3; row++) {
            model.add(sum(items, item -> term(random.nextInt(20, 60), item)).atMost(400));
        }
        model.add(sum(items, item -> term(random.nextDouble(20, 60), item))
                .minus(term(1, worth))
                .equalTo(0));
        model.maximize(term(1, worth));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aPartialSolutionIsCompleted(int threads) {
        Solver rounding = solver.onRelaxation(node -> {
            Map<Variable, Double> roundedDown = new HashMap<>();
            items.forEach(item -> roundedDown.put(item, Math.floor(node.value(item) + 1e-6)));
            node.offer(roundedDown);
        });
        assertThat(solver.set(Parameters.NODE_LIMIT, 1L).solve(model).best()).isEmpty();
        assertThat(rounding.threads(threads)
                        .set(Parameters.NODE_LIMIT, 1L)
                        .solve(model)
                        .best())
                .isPresent();
        assertThat(rounding.threads(threads).solve(model).bound())
                .isCloseTo(solver.solve(model).bound(), within(1e-6));
    }

    @Test
    void theRelaxationIsInTheModelsVariables() {
        List<NodeRelaxation> seen = new ArrayList<>();
        double optimum = Solver.standard().onRelaxation(seen::add).solve(model).bound();
        assertThat(seen)
                .isNotEmpty()
                .allMatch(node -> model.constraints().stream().allMatch(row -> row.isSatisfied(node)));
        assertThat(seen.get(0).value(worth)).isGreaterThan(optimum);
        solver.onRelaxation(seen::add).solve(model);
        assertThat(seen).anyMatch(node -> node.depth() > 0);
        assertThatThrownBy(() -> seen.get(0).offer(Map.of())).hasMessageContaining("until the callback returns");
    }

    @Test
    void onlyAFeasibleAndBetterPointIsTaken() {
        Map<Variable, Double> optimum = solver.solve(model).best().orElseThrow().values();
        Map<Variable, Double> boastful = new HashMap<>(optimum);
        boastful.merge(worth, 1.0, Double::sum);
        List<Boolean> taken = new ArrayList<>();
        Result result = solver.set(Parameters.NODE_LIMIT, 1L)
                .onRelaxation(node -> Stream.of(boastful, Map.of(items.get(0), 0.5), optimum, optimum)
                        .map(node::offer)
                        .forEach(taken::add))
                .solve(model);
        assertThat(taken).startsWith(false, false, true, false);
        assertThat(result.best().orElseThrow().values()).isEqualTo(optimum);
    }

    @Test
    void aMistakeIsBlamedOnTheCallback() {
        Variable foreign = new Model("other").binary("foreign");
        assertThatThrownBy(() -> solver.onRelaxation(node -> node.offer(Map.of(foreign, 1.0)))
                        .solve(model))
                .isInstanceOf(SolveException.class)
                .hasMessage("a callback of onRelaxation failed: variable 'foreign' belongs to another model");
    }
}
