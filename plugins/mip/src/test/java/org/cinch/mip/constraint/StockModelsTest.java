package org.cinch.mip.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** Stock constraints together with rows, through presolve, restarts and sub-MIPs. */
class StockModelsTest {
    private final Map<String, Long> effects = new TreeMap<>();

    @Test
    void mixedModelsAgreeWithEnumerationAndEveryHandlerActs() {
        for (int seed = 0; seed < 600; seed++) {
            Model model = model(new Random(seed));
            Optional<Solution> optimum =
                    enumerate(model, new double[model.variables().size()], 0);
            Solver solver = Solver.standard().set(Parameters.LP_FREQUENCY, seed % 4 == 0 ? -1 : 1);

            Result result =
                    (seed % 2 == 0 ? solver : optimum.map(solver::debugSolution).orElse(solver)).solve(model);

            assertThat(result.bound())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.map(Solution::objective).orElse(Double.POSITIVE_INFINITY));
            result.statistics()
                    .plugins()
                    .forEach(
                            plugin -> effects.merge(plugin.name(), plugin.reductions() + plugin.children(), Long::sum));
        }
        for (String handler : List.of("indicator", "sos", "semicontinuous", "and", "or", "xor", "alldifferent")) {
            assertThat(effects.get(handler)).as(handler).isPositive();
        }
    }

    @Test
    void anIndicatorBoundsAnOtherwiseUnboundedVariable() {
        Model model = new Model("switch");
        Variable on = model.binary("on");
        Variable x = model.continuous("x", 0, Double.POSITIVE_INFINITY);
        model.maximize(sum(term(1, x), term(-3, on)));
        model.add(new Indicator(on, true, term(1, x).atMost(12.5)));
        assertThat(Solver.standard().solve(model).status()).isEqualTo(Status.UNBOUNDED);

        model.add(new Indicator(on, false, term(1, x).atMost(9)));
        assertThat(Solver.standard().solve(model).bound()).isCloseTo(9.5, within(1e-9));
    }

    @Test
    void anOrderedSetOfType2InterpolatesBetweenNeighbours() {
        double[] heights = {0, 5, 1, 7, 2};
        Model model = new Model("piecewise");
        List<Variable> weights = IntStream.range(0, 5)
                .mapToObj(knot -> model.continuous("w" + knot, 0, Double.POSITIVE_INFINITY))
                .toList();
        LinearExpression.Builder position = LinearExpression.builder();
        LinearExpression.Builder height = LinearExpression.builder();
        weights.forEach(weight -> position.add(weight.index(), weight));
        weights.forEach(weight -> height.add(heights[weight.index()], weight));
        model.add(sum(weights).equalTo(1));
        model.add(position.build().equalTo(2.25));
        model.add(new Sos(2, weights));
        model.maximize(height.build());

        assertThat(Solver.standard().solve(model).bound()).isCloseTo(2.5, within(1e-9));
    }

    private static Model model(Random random) {
        Model model = new Model("mixed");
        List<Variable> bits = new ArrayList<>(IntStream.range(0, 5)
                .mapToObj(index -> model.binary("b" + index))
                .toList());
        List<Variable> numbers = new ArrayList<>(IntStream.range(0, 4)
                .mapToObj(index -> model.integer("n" + index, -random.nextInt(2), 3))
                .toList());
        model.minimize(terms(model.variables(), random));
        for (int count = 2 + random.nextInt(5); count > 0; count--) {
            Collections.shuffle(bits, random);
            Collections.shuffle(numbers, random);
            model.add(
                    switch (random.nextInt(9)) {
                        case 0 ->
                            new Indicator(
                                    bits.get(0),
                                    random.nextBoolean(),
                                    terms(numbers.subList(0, 2), random).atMost(random.nextInt(4)));
                        case 1 -> new Sos(1 + random.nextInt(2), numbers);
                        case 2 -> new SemiContinuous(numbers.get(0), 2, 3);
                        case 3 -> new And(bits.get(0), bits.subList(1, 3));
                        case 4 -> new Or(bits.get(0), bits.subList(1, 4));
                        case 5 -> new Xor(bits.subList(0, 3), random.nextBoolean());
                        case 6 -> new AllDifferent(numbers.subList(0, 3));
                        default ->
                            terms(List.of(bits.get(0), bits.get(1), numbers.get(0), numbers.get(1)), random)
                                    .between(0, random.nextInt(6));
                    });
        }
        return model;
    }

    private static LinearExpression terms(List<Variable> variables, Random random) {
        LinearExpression.Builder terms = LinearExpression.builder();
        variables.forEach(variable -> terms.add(random.nextInt(11) - 5, variable));
        return terms.build();
    }

    private static Optional<Solution> enumerate(Model model, double[] point, int next) {
        if (next == point.length) {
            boolean feasible = model.constraints().stream()
                    .allMatch(constraint -> constraint.isSatisfied(variable -> point[variable.index()]));
            return feasible ? Optional.of(new Solution(model, point)) : Optional.empty();
        }
        List<Solution> best = new ArrayList<>();
        for (point[next] = model.variables().get(next).lower();
                point[next] <= model.variables().get(next).upper();
                point[next]++) {
            enumerate(model, point, next + 1).ifPresent(best::add);
        }
        return best.stream().min(Comparator.comparingDouble(Solution::objective));
    }
}
