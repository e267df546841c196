package org.cinch.mip.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Enforcement;
import org.cinch.result.Result;
import org.cinch.result.Statistics;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the learning search runs by itself, and how it gets on with limits, threads and checkpoints. */
class SearchChoiceTest {
    private final Solver standard = Solver.standard();
    private final Solver never = standard.set("learningdive.mode", "never");

    @Test
    void aFormulaNeedsNoLp() {
        Model model = Puzzles.threeSat(1, 50, 5, false);
        Result result = standard.solve(model);
        Result tree = never.solve(model);
        assertThat(result.status()).isEqualTo(tree.status());
        assertThat(result.statistics().lpIterations()).isZero();
        assertThat(tree.statistics().lpIterations()).isPositive();
        assertThat(Answers.of("learningdive", tree).work()).isZero();
    }

    @Test
    void aBranchingRuleOfOnesOwnDecides() {
        Solver own =
                standard.plugin(registry -> registry.branchingRule("own", "Takes the first.", search -> branching -> {
                            branching.split(branching.variable(0), branching.value(0));
                            return Enforcement.BRANCHED;
                        })
                        .priority(5000));
        Result result = own.solve(Puzzles.threeSat(1, 50, 5, false));
        assertThat(Answers.of("own", result).calls()).isPositive();
        assertThat(Answers.of("learningdive", result).work()).isZero();
    }

    @Test
    void aModelWithAUsefulLpTakesTheSameCourse() {
        for (int seed = 0; seed < 3; seed++) {
            Random random = new Random(seed);
            Model model = new Model("knapsack");
            IntStream.range(0, 25).forEach(item -> model.binary("x" + item));
            for (int row = 0; row < 3; row++) {
                model.add(weighted(model, random).atMost(500));
            }
            model.maximize(weighted(model, random));
            Statistics chosen = standard.solve(model).statistics();
            assertThat(chosen.nodes()).isGreaterThan(1);
            assertThat(chosen.work()).isEqualTo(never.solve(model).statistics().work());
        }
    }

    @Test
    void constraintsThatTheLpCannotSeeAreSolvedAtTheRoot() {
        Result result = standard.solve(Puzzles.machine(5, 7));
        assertThat(result.bound()).isEqualTo(7 * 15);
        assertThat(result.statistics().nodes()).isEqualTo(1);
        assertThat(Answers.of("learningdive", result).solutions()).isPositive();
    }

    @Test
    void theTreesTurnProvesWhatResolutionCannot() {
        Solver limited = standard.set(Parameters.PRESOLVE, false).set(Parameters.WORK_LIMIT, 12_000_000L);
        Model model = Puzzles.pigeonhole(14);
        assertThat(limited.solve(model).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(limited.set("learningdive.mode", "always").solve(model).status())
                .isEqualTo(Status.INTERRUPTED);
    }

    @Test
    void aTreeWithAWideGapGivesTurns() {
        Model model = Puzzles.threeSat(2, 90, 4.1, false);
        model.minimize(LinearExpression.sum(model.variables()));
        Result result = standard.set(Parameters.CUTS, false).solve(model);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound())
                .isEqualTo(
                        standard.set("learningdive.mode", "always").solve(model).bound());
        assertThat(Answers.of("learningdive", result).work()).isPositive();
    }

    @Test
    void limitsEndADive() {
        Model hard = Puzzles.threeSat(3, 400, 4.4, false);
        Result worked = standard.set(Parameters.WORK_LIMIT, 4_000_000L).solve(hard);
        assertThat(worked.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(worked.statistics().work()).isLessThan(4_200_000);
        Solver oneNode = standard.set(Parameters.NODE_LIMIT, 1L).set("learningdive.conflicts", "20");
        assertThat(oneNode.set(Parameters.CUTS, false)
                        .solve(Puzzles.threeSat(3, 120, 4.6, false))
                        .status())
                .isEqualTo(Status.NODE_LIMIT);

        Model schedule = Puzzles.machine(14, 3);
        Solver bounded = standard.set(Parameters.WORK_LIMIT, 50_000_000L).set(Parameters.HEURISTICS, false);
        Result first = bounded.set(Parameters.SOLUTION_LIMIT, 1L).solve(schedule);
        assertThat(Answers.of("learningdive", first).solutions()).isEqualTo(1);
        assertThat(first.statistics().work()).isLessThan(5_000_000);
        assertThat(bounded.set(Parameters.GAP_LIMIT, 0.95).solve(schedule).status())
                .isEqualTo(Status.GAP_LIMIT);
    }

    @Test
    void threadsAgree() {
        Solver three = standard.threads(3).set(Parameters.ROUND_WORK, 500).set(Parameters.SOLO_WORK, 0L);
        assertThat(three.solve(Puzzles.machine(5, 7)).bound()).isEqualTo(7 * 15);
        for (int seed = 0; seed < 6; seed++) {
            Model formula = Puzzles.threeSat(seed, 60, 4.3, false);
            assertThat(three.solve(formula).status())
                    .isEqualTo(standard.solve(formula).status());
        }
        Solver branching = three.threads(2)
                .set(Parameters.PRESOLVE, false)
                .set(Parameters.LP_FREQUENCY, -1)
                .set("learningdive.conflicts", "5");
        assertThat(branching.solve(Puzzles.pigeonhole(6)).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aDiveThatIsCutShortCanBeResumed(@TempDir Path folder) {
        Path file = folder.resolve("dive");
        Model model = Puzzles.machine(6, 7);
        long work = standard.solve(model).statistics().work();
        Result stopped =
                standard.checkpoint(file).set(Parameters.WORK_LIMIT, work / 2).solve(model);
        assertThat(stopped.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(stopped.best()).isPresent();
        assertThat(stopped.bound()).isLessThan(7 * 21);
        Result resumed = standard.resume(file).solve(model);
        assertThat(resumed.status()).isEqualTo(Status.OPTIMAL);
        assertThat(resumed.bound()).isEqualTo(7 * 21);
    }

    private static LinearExpression weighted(Model model, Random random) {
        LinearExpression.Builder sum = LinearExpression.builder();
        model.variables().forEach(variable -> sum.add(1 + random.nextInt(99), variable));
        return sum.build();
    }
}
