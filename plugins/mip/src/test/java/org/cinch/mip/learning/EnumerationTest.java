package org.cinch.mip.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** All solutions in one search, against brute force. */
class EnumerationTest {
    private static final Solver STANDARD = Solver.standard();
    private static final List<Solver> VARIANTS = List.of(
            STANDARD,
            STANDARD.set(Parameters.LP_FREQUENCY, 1).set("learningdive.mode", "never"),
            STANDARD.set(Parameters.CONFLICTS, false),
            STANDARD.set("learningdive.conflicts", "2").set(Parameters.PRESOLVE, false),
            STANDARD.set("nogoods.enabled", "false").threads(2));

    @Test
    void listsEachProjectionOnce() {
        int total = 0;
        for (int seed = 0; seed < 150; seed++) {
            Model model = seed % 3 == 0 ? Puzzles.weightedRows(seed) : Puzzles.mixed(seed);
            Random random = new Random(seed);
            List<Variable> shown = model.variables().stream()
                    .filter(variable -> random.nextInt(3) > 0)
                    .toList();
            Set<List<Double>> expected = new HashSet<>();
            for (double[] values : Puzzles.solutions(model)) {
                expected.add(shown.stream()
                        .map(variable -> values[variable.index()] + 0.0)
                        .toList());
            }
            List<List<Double>> listed = new ArrayList<>();
            Result result = VARIANTS.get(seed % VARIANTS.size()).enumerate(model, shown, solution -> {
                assertThat(model.constraints()).allMatch(constraint -> constraint.isSatisfied(solution));
                return listed.add(shown.stream().map(solution::value).toList());
            });
            assertThat(new HashSet<>(listed))
                    .as("seed %d", seed)
                    .isEqualTo(expected)
                    .hasSize(listed.size());
            assertThat(result.status()).isEqualTo(expected.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            total += listed.size();
        }
        assertThat(total).isGreaterThan(1000);
    }

    @Test
    void keepsSymmetricAndDominatedSolutionsBesideContinuousVariables() {
        Model model = new Model("three of six");
        List<Variable> bits = IntStream.range(0, 6)
                .mapToObj(index -> model.binary("x" + index))
                .toList();
        Variable spare = model.continuous("spare", 0.5, 1);
        model.add(sum(bits).plus(term(1, spare)).atMost(4));
        model.minimize(sum(bits));
        List<Solution> listed = new ArrayList<>();
        assertThat(STANDARD.enumerate(model, bits, listed::add).status()).isEqualTo(Status.OPTIMAL);
        assertThat(listed).hasSize(1 + 6 + 15 + 20);
        assertThatThrownBy(() -> STANDARD.enumerate(model, List.of(spare), listed::add))
                .hasMessageContaining("'spare', which is not an integer");
    }

    @Test
    void theConsumerOrALimitStopsIt() {
        Model model = Puzzles.assignment(0, 8);
        List<Solution> listed = new ArrayList<>();
        Result result =
                STANDARD.enumerate(model, model.variables(), solution -> listed.add(solution) && listed.size() < 7);
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.solutions()).containsExactly(listed.get(0));
        assertThat(listed).hasSize(7);
        listed.clear();
        STANDARD.set(Parameters.SOLUTION_LIMIT, 5L).enumerate(model, model.variables(), listed::add);
        assertThat(listed).hasSize(5);
    }
}
