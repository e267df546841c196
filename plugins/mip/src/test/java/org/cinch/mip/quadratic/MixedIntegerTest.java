package org.cinch.mip.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.constraint.Indicator;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MixedIntegerTest {
    private static final Solver SOLVER =
            Solver.standard().set("limits.nodes", "20000").set("limits.work", "200000000");

    @Property(tries = 40, seed = "4")
    void integerModelsAgreeWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = new Model("integers");
        List<Variable> variables = new ArrayList<>();
        for (int index = random.nextInt(2, 6); index > 0; index--) {
            int lower = random.nextInt(-3, 1) + (random.nextInt(8) == 0 ? 1000 : 0);
            variables.add(
                    random.nextInt(3) == 0 ? model.binary("x" + index) : model.integer("x" + index, lower, lower + 4));
        }
        Assignment some = variable -> variable.lower() + 1;
        for (int row = random.nextInt(3); row > 0; row--) {
            QuadraticExpression function = convex(variables, random);
            model.add(function.atMost(function.value(some) + random.nextInt(-8, 8)));
        }
        LinearExpression terms = Quadratic.linear(variables, random);
        model.add(terms.atLeast(terms.value(some) - random.nextInt(5)));
        List<Constraint> constraints = List.copyOf(model.constraints());
        QuadraticExpression objective = convex(variables, random);
        double least = least(variables, new double[variables.size()], 0, constraints, objective);
        model.minimize(objective);
        Result result = varied(random).solve(model);
        assertThat(result.status()).isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.bound()).isCloseTo(least, within(1e-6));
    }

    /** Continuous copies of the integers, in units of their own, carry functions of any magnitude. */
    @Test
    void scalesDoNotChangeTheOptimum() {
        for (long seed = 0; seed < Integer.getInteger("cinch.planted", 40); seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Model model = new Model("scaled");
            List<Variable> integers = IntStream.range(0, random.nextInt(2, 6))
                    .mapToObj(index -> model.integer("x" + index, -2, 2))
                    .toList();
            List<LinearExpression> copies = new ArrayList<>();
            for (Variable integer : integers) {
                double unit = Math.pow(10, random.nextInt(-2, 4));
                Variable copy = model.continuous("y" + integer.index(), -3 * unit, 3 * unit);
                model.add(term(1 / unit, copy).minus(term(1, integer)).equalTo(0));
                copies.add(term(1 / unit, copy));
            }
            QuadraticExpression row = convex(integers, random);
            double side = row.value(variable -> 1) + 0.5;
            double rowScale = Math.pow(10, random.nextInt(-3, 5));
            model.add(inCopies(row, copies).times(rowScale).atMost(rowScale * side));
            QuadraticExpression objective = convex(integers, random);
            double scale = Math.pow(10, random.nextInt(-7, 7));
            model.minimize(inCopies(objective, copies).times(scale));
            double least = least(integers, new double[integers.size()], 0, List.of(row.atMost(side)), objective);

            Result result = varied(random).solve(model);

            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(objective.value(result.best().orElseThrow()))
                    .as("seed %d", seed)
                    .isEqualTo(least);
        }
    }

    private static QuadraticExpression inCopies(QuadraticExpression function, List<LinearExpression> copies) {
        LinearExpression.Builder linear = LinearExpression.builder();
        for (int position = 0; position < function.linear().size(); position++) {
            linear.add(
                    function.linear().coefficient(position),
                    copies.get(function.linear().variable(position).index()));
        }
        QuadraticExpression sum = QuadraticExpression.builder().build().plus(linear.build());
        for (int position = 0; position < function.size(); position++) {
            LinearExpression first = copies.get(function.first(position).index());
            sum = sum.plus(
                    first.times(copies.get(function.second(position).index())).times(function.coefficient(position)));
        }
        return sum;
    }

    private static Solver varied(Random random) {
        List<String> switches =
                List.of("presolve.enabled", "heuristics.enabled", "cuts.enabled", "convex.barrier", "convex.diagonal");
        return random.nextBoolean() ? SOLVER : SOLVER.set(switches.get(random.nextInt(switches.size())), "false");
    }

    private static QuadraticExpression convex(List<Variable> variables, Random random) {
        double[][] matrix = Quadratic.semidefinite(variables.size(), random.nextInt(1, 12), random);
        return QuadraticExpression.form(matrix, variables).plus(Quadratic.linear(variables, random));
    }

    private static double least(
            List<Variable> variables,
            double[] point,
            int index,
            List<Constraint> constraints,
            QuadraticExpression objective) {
        Assignment at = variable -> point[variable.index()];
        if (index == point.length) {
            return constraints.stream().allMatch(row -> row.isSatisfied(at))
                    ? objective.value(at)
                    : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (point[index] = variables.get(index).lower();
                point[index] <= variables.get(index).upper();
                point[index]++) {
            least = Math.min(least, least(variables, point, index + 1, constraints, objective));
        }
        return least;
    }

    /** How a portfolio says that an asset is not held. */
    private enum Link {
        ROW,
        COMPLEMENT,
        INDICATOR
    }

    /** The least variance of weights that add up to one, with at most so many held, each with a minimum or more. */
    private record Portfolio(List<double[]> covariance, int most, double minimum) {
        static Portfolio random(int size, int most, Random random) {
            double[][] matrix = Quadratic.semidefinite(size, random.nextInt(1, 4), random);
            double scale = Math.pow(10, random.nextInt(-6, 3));
            for (int index = 0; index < size; index++) {
                matrix[index][index] += 1 + 9 * random.nextDouble();
                for (int other = 0; other < size; other++) {
                    matrix[index][other] *= scale;
                }
            }
            return new Portfolio(List.of(matrix), most, random.nextBoolean() ? 0 : 0.25);
        }

        Model model(Link link) {
            Model model = new Model("portfolio");
            List<Variable> weights = new ArrayList<>();
            LinearExpression.Builder count = LinearExpression.builder();
            for (int asset = 0; asset < covariance.size(); asset++) {
                Variable weight = model.continuous("x" + asset, 0, 1);
                Variable binary = model.binary("z" + asset);
                LinearExpression held =
                        link == Link.COMPLEMENT ? term(-1, binary).plus(1) : term(1, binary);
                model.add(
                        link == Link.INDICATOR
                                ? new Indicator(binary, false, term(1, weight).atMost(0))
                                : term(1, weight).minus(held).atMost(0));
                model.add(term(1, weight).minus(held.times(minimum)).atLeast(0));
                weights.add(weight);
                count.add(1, held);
            }
            model.add(sum(weights).equalTo(1));
            model.add(count.build().atMost(most));
            model.minimize(QuadraticExpression.form(covariance.toArray(double[][]::new), weights));
            return model;
        }

        /** Tries each set of assets. */
        double leastVariance() {
            return IntStream.range(1, 1 << covariance.size())
                    .filter(set -> Integer.bitCount(set) <= most)
                    .mapToDouble(set -> leastVariance(IntStream.range(0, covariance.size())
                            .filter(asset -> (set >> asset & 1) == 1)
                            .toArray()))
                    .min()
                    .orElseThrow();
        }

        /** Shifts weight between pairs for as long as that could matter. */
        private double leastVariance(int[] held) {
            double[] weights = new double[covariance.size()];
            Arrays.stream(held).forEach(asset -> weights[asset] = 1.0 / held.length);
            for (int sweep = 0; sweep < 100; sweep++) {
                for (int from : held) {
                    for (int to : held) {
                        double curvature = covariance.get(from)[from]
                                + covariance.get(to)[to]
                                - 2 * covariance.get(from)[to];
                        double best = from == to ? 0 : (risk(from, weights) - risk(to, weights)) / curvature;
                        double shift = Math.max(0, Math.min(best, weights[from] - minimum));
                        weights[from] -= shift;
                        weights[to] += shift;
                    }
                }
            }
            return Arrays.stream(held)
                    .mapToDouble(asset -> weights[asset] * risk(asset, weights))
                    .sum();
        }

        private double risk(int asset, double[] weights) {
            double sum = 0;
            for (int other = 0; other < weights.length; other++) {
                sum += covariance.get(asset)[other] * weights[other];
            }
            return sum;
        }
    }

    @Property(tries = 16, seed = "5")
    void portfoliosAgreeWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        Portfolio portfolio = Portfolio.random(random.nextInt(3, 9), random.nextInt(1, 4), random);
        Result result = varied(random).solve(portfolio.model(Link.values()[random.nextInt(3)]));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound() / portfolio.leastVariance()).isCloseTo(1, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void perspectiveCutsHalveTheGapAtTheRoot(Link link) {
        Portfolio portfolio = Portfolio.random(12, 3, new Random(1));
        Solver root = SOLVER.set("limits.nodes", "1")
                .set("heuristics.enabled", "false")
                .set("reliability.enabled", "false");
        double optimum = portfolio.leastVariance();
        double with = root.solve(portfolio.model(link)).bound();
        double without = root.set("convex.diagonal", "false")
                .solve(portfolio.model(link))
                .bound();
        assertThat(optimum - with).isBetween(-1e-6 * optimum, 0.5 * (optimum - without));
    }

    @Test
    void theHeuristicFindsAPortfolio() {
        Result result = SOLVER.set("limits.nodes", "1")
                .set("convex.diagonal", "false")
                .solve(Portfolio.random(20, 4, new Random(2)).model(Link.ROW));
        assertThat(result.statistics().plugins())
                .anyMatch(plugin -> plugin.name().equals("fixandsolve") && plugin.solutions() > 0);
    }

    @Test
    void theOtherWaysToSolveTakeQuadraticModels(@TempDir Path folder) {
        Portfolio portfolio = Portfolio.random(10, 3, new Random(3));
        Model model = portfolio.model(Link.ROW);
        Solver branching = SOLVER.set("convex.diagonal", "false").set("heuristics.enabled", "false");
        Solution best = branching.solve(model).best().orElseThrow();
        Path file = folder.resolve("portfolio.ckpt");
        assertThat(branching
                        .set("limits.nodes", "3")
                        .checkpoint(file)
                        .solve(model)
                        .status())
                .isEqualTo(Status.NODE_LIMIT);
        for (Solver solver : List.of(
                SOLVER.resume(file),
                branching.threads(2).set("threads.soloWork", "0"),
                SOLVER.startFrom(best),
                SOLVER.debugSolution(best))) {
            assertThat(solver.solve(model).bound() / portfolio.leastVariance()).isCloseTo(1, within(1e-5));
        }
        assertThat(SOLVER.solveBest(model, 3).solutions()).hasSize(3);
        model.add("cap", model.objective().atMost(0.9 * best.objective()));
        assertThat(SOLVER.explain(model).constraints())
                .anyMatch(member -> member.name().equals("cap"));
    }
}
