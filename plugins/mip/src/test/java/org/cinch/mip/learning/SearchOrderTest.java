package org.cinch.mip.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cinch.Solver;
import org.cinch.mip.decision.SearchOrder;
import org.cinch.mip.decision.SearchOrder.Step;
import org.cinch.mip.decision.ValueChoice;
import org.cinch.mip.decision.VariableChoice;
import org.cinch.mip.oracle.Answers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

class SearchOrderTest {
    private static final Solver STANDARD = Solver.standard();

    @Test
    void aStrictOrderListsSolutionsLexicographically() {
        int total = 0;
        for (int seed = 0; seed < 60; seed++) {
            Model model = Puzzles.mixed(seed);
            List<double[]> expected = Puzzles.solutions(model);
            boolean rises = seed % 2 == 0;
            List<ValueChoice> choices = rises
                    ? List.of(ValueChoice.MIN, ValueChoice.SPLIT, ValueChoice.EXCLUDE_MAX)
                    : List.of(ValueChoice.MAX, ValueChoice.REVERSE_SPLIT, ValueChoice.EXCLUDE_MIN);
            model.add(
                    SearchOrder.strict(new Step(model.variables(), VariableChoice.INPUT_ORDER, choices.get(seed % 3))));
            List<double[]> listed = new ArrayList<>();
            STANDARD.enumerate(
                    model,
                    model.variables(),
                    solution -> listed.add(model.variables().stream()
                            .mapToDouble(solution::value)
                            .toArray()));
            if (!rises) {
                Collections.reverse(listed);
            }
            assertThat(listed.toArray(double[][]::new))
                    .as("seed %d", seed)
                    .isDeepEqualTo(expected.toArray(double[][]::new));
            total += listed.size();
        }
        assertThat(total).isGreaterThan(500);
    }

    /** The variable that is decided first is the one that may leave its lower bound. */
    @Test
    void eachVariableChoicePicksItsVariable() {
        Map<VariableChoice, Integer> expected = Map.of(
                VariableChoice.INPUT_ORDER, 0,
                VariableChoice.FIRST_FAIL, 1,
                VariableChoice.DOM_W_DEG, 1,
                VariableChoice.MOST_CONSTRAINED, 5,
                VariableChoice.ANTI_FIRST_FAIL, 2,
                VariableChoice.SMALLEST, 3,
                VariableChoice.LARGEST, 4,
                VariableChoice.OCCURRENCE, 5);
        expected.forEach((choice, winner) -> {
            Model model = new Model("six ranges");
            int[][] ranges = {{0, 3}, {0, 2}, {0, 7}, {-5, -1}, {9, 12}, {1, 3}};
            Arrays.stream(ranges)
                    .forEach(range -> model.integer("x" + model.variables().size(), range[0], range[1]));
            model.add(new OneRises(model.variables()));
            model.add(new OneRises(model.variables().subList(5, 6)));
            model.add(SearchOrder.strict(new Step(model.variables(), choice, ValueChoice.MAX)));
            Solution first = STANDARD.solve(model).best().orElseThrow();
            assertThat(model.variables().stream().filter(variable -> first.value(variable) > variable.lower()))
                    .as("%s", choice)
                    .containsExactly(model.variables().get(winner));
        });
    }

    @Test
    void theMiddleValueComesFirst() {
        for (ValueChoice choice : List.of(ValueChoice.MIDDLE, ValueChoice.MEDIAN)) {
            Model model = new Model("two ranges");
            List<Variable> both = List.of(model.integer("odd", -3, 7), model.integer("even", 1, 4));
            model.add(SearchOrder.strict(new Step(both, VariableChoice.INPUT_ORDER, choice)));
            assertThat(both.stream().map(STANDARD.solve(model).best().orElseThrow()::value))
                    .containsExactly(2.0, 2.0);
        }
    }

    @Test
    void noOrderChangesTheOptimum() {
        for (int seed = 0; seed < 180; seed++) {
            Model model = Puzzles.mixed(seed);
            double optimum = Puzzles.optimum(model);
            Step step = new Step(
                    model.variables().subList(seed % 4, 7),
                    VariableChoice.values()[seed % VariableChoice.values().length],
                    ValueChoice.values()[seed % ValueChoice.values().length]);
            model.add(new SearchOrder(List.of(step), seed >= 90));
            assertThat(STANDARD.solve(model).best().map(Solution::objective).orElse(Double.POSITIVE_INFINITY) + 0.0)
                    .as("seed %d", seed)
                    .isEqualTo(optimum + 0.0);
        }
    }

    @Test
    void theLpGetsItsTurnOrItsThreadOnlyIfLearningTakesLong() {
        Model easy = Puzzles.assignment(2, 5);
        easy.add(SearchOrder.hint());
        assertThat(STANDARD.solve(easy).statistics().lpIterations()).isZero();
        Model hard = Puzzles.assignment(2, 25);
        double optimum = STANDARD.solve(hard).bound();
        hard.add(SearchOrder.hint());
        for (Solver solver : List.of(STANDARD, STANDARD.threads(2).set(Parameters.SOLO_WORK, 0L))) {
            Result result = solver.set(Parameters.WORK_LIMIT, 200_000_000L).solve(hard);
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.bound()).isEqualTo(optimum);
            assertThat(result.statistics().lpIterations()).isPositive();
        }
    }

    @Test
    void presolveSubstitutesOnlyForTheTree() {
        Model model = Puzzles.weightedRows(1);
        Variable total = model.integer("total", 0, 18);
        model.add(LinearExpression.sum(model.variables().subList(0, 6))
                .minus(LinearExpression.term(1, total))
                .equalTo(0));
        model.minimize(LinearExpression.term(1, total));
        model.add(SearchOrder.hint());
        assertThat(STANDARD.solve(model).statistics().plugins())
                .noneMatch(plugin -> plugin.name().equals("singletoncol"));
        for (Solver solver :
                List.of(STANDARD.set("learningdive.mode", "never"), STANDARD.set("singletoncol.enabled", "true"))) {
            assertThat(Answers.of("singletoncol", solver.solve(model)).reductions())
                    .isPositive();
        }
    }

    /** At most one variable lies above its lower bound. */
    private record OneRises(List<Variable> variables) implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            return variables.stream()
                            .filter(variable -> values.value(variable) > variable.lower())
                            .count()
                    <= 1;
        }
    }
}
