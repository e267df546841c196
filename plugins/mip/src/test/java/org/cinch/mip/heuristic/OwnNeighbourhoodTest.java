package org.cinch.mip.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.generic.GenericPlugins;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.search.Search;
import org.junit.jupiter.api.Test;

/** What a user's neighbourhood gets from the bandit and from its sub-MIP. */
class OwnNeighbourhoodTest {
    private static final Solver ROOT =
            Isolation.with(Isolation.none(), "fixandpropagate").set(Parameters.NODE_LIMIT, 1L);

    @Test
    void oneThatImprovesGetsMoreWorkThanOneThatCannot() {
        Solver solver = with(ROOT, "idle", (search, subMip) -> free(search, subMip, 0));
        Result result = with(solver, "useful", (search, subMip) -> free(search, subMip, 8))
                .solve(SuitableModels.covering(1));

        assertThat(Answers.of("useful", result).solutions()).isGreaterThan(1);
        assertThat(Answers.of("idle", result).calls()).isPositive();
        assertThat(Answers.of("useful", result).work())
                .isGreaterThan(2 * Answers.of("idle", result).work());
    }

    @Test
    void theCentreMovesAmongSolutionsOfEqualValue() {
        // The LP takes half of each vertex of an odd cycle, and each of the best covers can be turned.
        Model model = new Model("three cycles");
        List<Variable> vertices = IntStream.range(0, 15)
                .mapToObj(vertex -> model.binary("v" + vertex))
                .toList();
        for (int vertex = 0; vertex < 15; vertex++) {
            Variable next = vertices.get(vertex % 5 == 4 ? vertex - 4 : vertex + 1);
            model.add(LinearExpression.sum(List.of(vertices.get(vertex), next)).atLeast(1));
        }
        model.minimize(LinearExpression.sum(vertices));
        Set<String> bestCentres = new HashSet<>();
        Solver solver = with(ROOT, "watching", (search, subMip) -> {
            if (search.problem().objective(subMip.centre()) == 9) {
                bestCentres.add(Arrays.toString(subMip.centre()));
            }
            free(search, subMip, 10);
        });

        assertThat(solver.solve(model).best().orElseThrow().objective()).isEqualTo(9);
        assertThat(bestCentres).hasSizeGreaterThan(1);
    }

    @Test
    void aSteeredSubMipGainsWhatIsAskedOfIt() {
        List<Double> values = new ArrayList<>();
        with(ROOT, "steered", (search, subMip) -> {
                    double best = search.solutions().bestObjective();
                    values.add(best);
                    subMip.replaceObjective(new double[search.problem().columnCount()], best - 30);
                })
                .solve(SuitableModels.covering(1));

        List<Double> distinct = values.stream().distinct().toList();
        assertThat(distinct).hasSizeGreaterThan(1);
        for (int step = 1; step < distinct.size(); step++) {
            assertThat(distinct.get(step)).isLessThanOrEqualTo(distinct.get(step - 1) - 30);
        }
    }

    @Test
    void tooFewCostsAreBlamedOnTheNeighbourhood() {
        Solver solver = with(ROOT, "careless", (search, subMip) -> subMip.replaceObjective(new double[3], 0));

        assertThatThrownBy(() -> solver.solve(SuitableModels.covering(1)))
                .hasMessageContaining("careless")
                .hasMessageContaining("40 costs");
    }

    /** Fixes all but so many random integers at the centre. */
    private static void free(Search search, SubMip subMip, int count) {
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            subMip.propose(variable, subMip.centre()[variable], search.random().nextDouble());
        }
        subMip.fixBest(subMip.integerCount() - count);
    }

    private static Solver with(Solver solver, String name, BiConsumer<Search, SubMip> narrowing) {
        return solver.plugin(registry -> registry.heuristic(
                name, "For a test.", search -> GenericPlugins.neighbourhoodSearch(search, new Own(search, narrowing))));
    }

    private record Own(Search search, BiConsumer<Search, SubMip> narrowing) implements Neighbourhood {
        @Override
        public boolean applies() {
            return search.solutions().count() > 0 && search.subsolver().nesting() == 0;
        }

        @Override
        public boolean narrow(SubMip subMip) {
            narrowing.accept(search, subMip);
            return true;
        }
    }
}
