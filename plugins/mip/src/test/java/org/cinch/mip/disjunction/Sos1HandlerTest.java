package org.cinch.mip.disjunction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.format.ModelFiles;
import org.cinch.mip.constraint.Sos;
import org.cinch.mip.oracle.Answers;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** Overlapping sets of type 1, against the best of the problems in which an independent set may be nonzero. */
class Sos1HandlerTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int SIZE = 8;

    @Test
    void agreesWithEnumerationOfSupports() {
        long cuts = 0;
        long children = 0;
        for (long seed = 0; seed < Long.getLong("seeds", 250); seed++) {
            List<int[]> sets = sets(new Random(seed * 7919));
            double optimum = optimum(seed, sets);
            Model model = relaxation(seed, -1);
            for (int[] set : sets) {
                model.add(new Sos(
                        1, IntStream.of(set).mapToObj(model.variables()::get).toList()));
            }
            Solver solver = List.of(
                            Solver.standard(), Answers.plain(), Answers.plain().set(Parameters.CUTS, true))
                    .get((int) (seed % 3));
            Result result = solver.solve(model);
            assertThat(value(result)).as("seed %d", seed).isCloseTo(optimum, within(1e-4));
            if (Double.isFinite(optimum)) {
                Result watched =
                        solver.debugSolution(result.best().orElseThrow()).solve(model);
                assertThat(value(watched)).as("seed %d", seed).isCloseTo(optimum, within(1e-4));
            }
            PluginStatistics statistics = Answers.of("sos1", result);
            cuts += statistics.cuts();
            children += statistics.children();
        }
        assertThat(cuts).isGreaterThan(20);
        assertThat(children).isGreaterThan(20);
    }

    @Test
    void pairsOfACliqueNeedNoBranching() {
        Model model = new Model("clique");
        List<Variable> variables = new ArrayList<>();
        LinearExpression.Builder objective = LinearExpression.builder();
        for (int index = 1; index <= 12; index++) {
            Variable variable = model.continuous("x" + index, -index, index);
            variables.forEach(other -> model.add(new Sos(1, List.of(other, variable))));
            variables.add(variable);
            objective.add(index % 2 == 0 ? -1 : 1, variable);
        }
        model.maximize(objective.build());
        Result result = Answers.plain().set(Parameters.CUTS, true).solve(model);
        assertThat(result.bound()).isCloseTo(12, within(1e-6));
        assertThat(Answers.of("sos1", result).cuts()).isPositive();
        assertThat(result.statistics().nodes()).isOne();
    }

    @Test
    void complementarityBoundsAnUnboundedRelaxation() {
        Model model = new Model("complementary");
        Variable first = model.continuous("first", 0, INFINITY);
        Variable second = model.continuous("second", 0, INFINITY);
        model.add(sum(term(1, first), term(-1, second)).between(-3, 5));
        model.add(new Sos(1, List.of(first, second)));
        model.maximize(sum(term(1, first), term(2, second)));
        Result result = Answers.plain().solve(model);
        assertThat(result.bound()).isCloseTo(6, within(1e-6));
        assertThat(result.statistics().nodes()).isOne();
    }

    @Test
    void transportationWithThousandsOfPairs() throws IOException, URISyntaxException {
        Solver solver = Solver.standard().set(Parameters.NODE_LIMIT, 5000L);
        Path file = Path.of(getClass().getResource("many-sos-pairs.lp.gz").toURI());
        assertThat(value(solver.solve(ModelFiles.read(file, solver.readers())))).isCloseTo(49035, within(1e-3));
    }

    private static List<int[]> sets(Random random) {
        List<int[]> sets = new ArrayList<>();
        List<Integer> order = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
        for (int count = random.nextInt(2, 14); count > 0; count--) {
            Collections.shuffle(order, random);
            int size = random.nextInt(5) == 0 ? random.nextInt(3, 5) : 2;
            sets.add(order.stream().limit(size).mapToInt(Integer::intValue).toArray());
        }
        return sets;
    }

    private static double optimum(long seed, List<int[]> sets) {
        double optimum = INFINITY;
        for (int support = 0; support < 1 << SIZE; support++) {
            int current = support;
            if (isIndependent(support, sets)
                    && IntStream.range(0, SIZE)
                            .noneMatch(
                                    more -> (current >> more & 1) == 0 && isIndependent(current | 1 << more, sets))) {
                optimum = Math.min(optimum, value(Answers.plain().solve(relaxation(seed, support))));
            }
        }
        return optimum;
    }

    private static boolean isIndependent(int support, List<int[]> sets) {
        return sets.stream()
                .allMatch(
                        set -> IntStream.of(set).map(bit -> support >> bit & 1).sum() <= 1);
    }

    /** A model without sets, with the variables outside a support at zero. Bounds have any sign, or are infinite. */
    private static Model relaxation(long seed, int support) {
        Random random = new Random(seed * 104_729);
        Model model = new Model("supports");
        boolean mixed = random.nextInt(3) == 0;
        for (int index = 0; index < SIZE; index++) {
            boolean integer = mixed && random.nextBoolean();
            double lower = random.nextInt(3) > 0 ? 0 : -reach(random, integer);
            double upper = lower < 0 && random.nextBoolean() ? 0 : reach(random, integer);
            lower = upper > 0 && random.nextInt(40) == 0 ? 1 : lower;
            Variable variable =
                    integer ? model.integer("x" + index, lower, upper) : model.continuous("x" + index, lower, upper);
            if ((support >> index & 1) == 0) {
                model.add(term(1, variable).equalTo(0));
            }
        }
        for (int row = random.nextInt(2, 6); row > 0; row--) {
            int upper = random.nextInt(-2, 30);
            model.add(terms(model, random, -3).between(random.nextInt(3) > 0 ? -INFINITY : upper - 20, upper));
        }
        model.minimize(terms(model, random, -15));
        return model;
    }

    private static double reach(Random random, boolean integer) {
        return !integer && random.nextInt(5) == 0 ? INFINITY : random.nextInt(1, 9);
    }

    private static LinearExpression terms(Model model, Random random, int least) {
        LinearExpression.Builder terms = LinearExpression.builder();
        model.variables().forEach(variable -> terms.add(random.nextInt(least, 6), variable));
        return terms.build();
    }

    private static double value(Result result) {
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
        return result.status() == Status.UNBOUNDED
                ? -INFINITY
                : result.best().map(best -> best.objective()).orElse(INFINITY);
    }
}
