package org.cinch.mip.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;

/** Each heuristic by itself: it never changes an answer, and it does find solutions. */
class HeuristicsTest {
    private static final Solver NONE = Isolation.none();

    @Example
    void everyHeuristicIsUnderTest() {
        Result result = Solver.standard()
                .set(Parameters.PRESOLVE, false)
                .set(Parameters.NODE_LIMIT, 1L)
                .solve(SuitableModels.covering(0));
        assertThat(result.statistics().plugins())
                .filteredOn(plugin -> plugin.kind().equals("heuristic"))
                .extracting(PluginStatistics::name)
                // That one is for quadratic models, and is tested with them.
                .filteredOn(name -> !name.equals("fixandsolve"))
                .isNotEmpty()
                .isSubsetOf(Isolation.all());
    }

    @Property(tries = 720, seed = "1")
    void eachAloneKeepsTheOptimum(@ForAll long seed) {
        List<String> names = Isolation.all();
        String name = names.get(new SplittableRandom(seed).nextInt(names.size()));
        Answers.assertSolvesWatched(Isolation.with(NONE, name), RandomMips.any(seed));
    }

    @Property(tries = 200, seed = "2")
    void allTogetherKeepTheOptimum(@ForAll long seed) {
        Answers.assertSolvesWatched(withAll().set(Parameters.PRESOLVE, seed % 2 == 0), RandomMips.any(seed));
    }

    @Property(tries = 100, seed = "3")
    void allTogetherNeedNoLpSolver(@ForAll long seed) {
        Answers.assertSolvesWatched(withAll().set("simplex.enabled", "false"), RandomMips.pureInteger(seed));
    }

    @Property(tries = 1, seed = "4")
    void eachFindsSolutions(@ForAll long seed) {
        for (String name : Isolation.all()) {
            // A poor first incumbent is what the improving heuristics start from.
            boolean improves = List.of("oneopt", "guideddiving").contains(name) || Isolation.SUB_MIPS.contains(name);
            Solver solver = Isolation.with(improves ? Isolation.with(NONE, "fixandpropagate") : NONE, name)
                    .set(Parameters.HEURISTIC_EFFORT, 10.0)
                    .set(Parameters.NODE_LIMIT, 60L);
            assertThat(IntStream.range(0, 30)
                            .anyMatch(index -> Answers.of(name, solver.solve(suitable(seed, index)))
                                            .solutions()
                                    > 0))
                    .as(name)
                    .isTrue();
        }
    }

    @Example
    void theLpThatCompletesAFirstSolutionMayOutlastTheBudget() {
        Model model = new Model("one pivot for each row");
        LinearExpression.Builder cost = LinearExpression.builder().add(1, model.binary("switch"));
        for (int row = 0; row < 300; row++) {
            LinearExpression pair =
                    LinearExpression.sum(List.of(model.continuous("x" + row, 0, 2), model.continuous("y" + row, 0, 2)));
            model.add(pair.atLeast(1));
            cost.add(1, pair);
        }
        model.minimize(cost.build());
        Result result = Isolation.with(NONE, "fixandpropagate")
                .set(Parameters.PRESOLVE, false)
                .set(Parameters.HEURISTIC_EFFORT, 0.01)
                .solve(model);
        assertThat(Answers.of("fixandpropagate", result).solutions()).isOne();
    }

    @Property(tries = 10, seed = "5")
    void aConstraintThatIsOnlyACheckIsRespected(@ForAll long seed) {
        Model model = SuitableModels.knapsacks(seed);
        Constraint even = new EvenSum(model.variables().subList(0, 6));
        model.add(even);
        Result result = withAll().set(Parameters.NODE_LIMIT, 20L).solve(model);
        assertThat(result.solutions()).isNotEmpty().allMatch(even::isSatisfied);
    }

    @Property(tries = 2, seed = "6")
    void theSameSeedDoesTheSameWork(@ForAll long seed) {
        Solver solver = withAll().set(Parameters.NODE_LIMIT, 20L).set(Parameters.HEURISTIC_EFFORT, 7.0);
        Model model = SuitableModels.warehouses(seed);
        assertThat(solver.solve(model).statistics().work())
                .isEqualTo(solver.solve(model).statistics().work());
    }

    private static Solver withAll() {
        Solver solver = NONE;
        for (String name : Isolation.all()) {
            solver = Isolation.with(solver, name);
        }
        return solver;
    }

    private static Model suitable(long seed, int index) {
        return switch (index % 3) {
            case 0 -> SuitableModels.covering(seed + index);
            case 1 -> SuitableModels.warehouses(seed + index);
            default -> SuitableModels.knapsacks(seed + index);
        };
    }

    private record EvenSum(List<Variable> variables) implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            return variables.stream().mapToDouble(values::value).sum() % 2 == 0;
        }
    }
}
