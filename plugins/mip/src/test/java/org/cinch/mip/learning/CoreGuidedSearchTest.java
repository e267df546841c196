package org.cinch.mip.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.search.Workbench;
import org.junit.jupiter.api.Test;

class CoreGuidedSearchTest {
    @Test
    void findsTheOptimumFromTheWorstSolution() {
        int turns = 0;
        for (int seed = 0; seed < 150; seed++) {
            Model model = seed % 3 == 0 ? Puzzles.weightedRows(seed) : Puzzles.mixed(seed);
            Random random = new Random(seed);
            LinearExpression.Builder cost = LinearExpression.builder().add(7);
            model.variables().forEach(variable -> cost.add(random.nextInt(19) - 9, variable));
            model.minimize(cost.build());
            List<double[]> solutions = Puzzles.solutions(model);
            double optimum = Puzzles.optimum(model);
            double[] worst = solutions.stream()
                    .max(Comparator.comparingDouble(Problem.of(model)::objective))
                    .orElse(null);
            if (worst != null) {
                if (seed % 2 == 0) {
                    worst = Arrays.copyOf(worst, worst.length + 1);
                    worst[worst.length - 1] = Problem.of(model).objective(worst);
                    Variable total = model.integer("total", -500, 500);
                    model.add(model.objective().minus(term(1, total)).equalTo(0));
                    model.minimize(term(1, total));
                }
                Turn turn = turn(Solver.standard(), model, worst);
                assertThat(turn.best).as("seed %d", seed).isEqualTo(optimum);
                assertThat(turn.bound).as("seed %d", seed).isGreaterThanOrEqualTo(optimum);
                turns++;
            }
        }
        assertThat(turns).isGreaterThan(70);
    }

    /** Resolution over the vertices alone would have to try the ways to spend the cutoff. */
    @Test
    void countsTheVerticesThatCoverManyCycles() {
        Model model = pentagons(20);
        Turn turn = turn(Solver.standard(), model, ones(100));
        assertThat(turn.best).isEqualTo(60);
        assertThat(turn.bound).isGreaterThanOrEqualTo(60);
        Result plain = Solver.standard()
                .set("learningdive.mode", "always")
                .set(Parameters.PRESOLVE, false)
                .set(Parameters.WORK_LIMIT, 10_000_000L)
                .solve(model);
        assertThat(plain.status()).isEqualTo(Status.INTERRUPTED);
    }

    /** Taken for a spare column, the added one would hold a core's sum at 0, and so end the search early. */
    @Test
    void leavesAloneTheColumnsThatAReformulatorAdds() {
        Model model = pentagons(2);
        Reformulator addsColumn = context -> {
            if (context.subsolver().nesting() == 0) {
                return Reformulation.Verdict.UNCHANGED;
            }
            Problem.Builder extended = context.problem().toBuilder();
            int zero = extended.addColumn(0, 0, 0, true);
            extended.addRow(Row.of(Double.NEGATIVE_INFINITY, new int[] {0, zero}, new double[] {-1, 1}, 0));
            return new Reformulation.Extended(
                    extended.build(), values -> Arrays.copyOf(values, zero + 1), values -> Arrays.copyOf(values, zero));
        };
        Solver solver = Solver.standard()
                .plugin(registry -> registry.reformulator("zero", "Adds a column.", () -> addsColumn)
                        .includingLinear());

        assertThat(turn(solver, model, ones(10)).best).isEqualTo(6);
    }

    private static Model pentagons(int count) {
        Model model = new Model("pentagons");
        for (int cycle = 0; cycle < count; cycle++) {
            List<Variable> ring = IntStream.range(0, 5)
                    .mapToObj(index -> model.binary("x" + model.variables().size()))
                    .toList();
            IntStream.range(0, 5)
                    .forEach(index -> model.add(sum(List.of(ring.get(index), ring.get((index + 1) % 5)))
                            .atLeast(1)));
        }
        model.minimize(sum(model.variables()));
        return model;
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    private static Turn turn(Solver solver, Model model, double[] start) {
        try (Workbench bench = solver.open(model)) {
            Search search = bench.search();
            assertThat(search.solutions().submit(start)).isTrue();
            double bound = SubSearch.cores(search, Objects.requireNonNull(ObjectiveTerms.of(search)), 20_000_000);
            return new Turn(search.solutions().bestObjective(), bound);
        }
    }

    private record Turn(double best, double bound) {}
}
