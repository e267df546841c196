package org.cinch.mip.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Equations over integers against number theory, dynamic programming and enumeration, in few nodes. */
class LatticeTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Solver SOLVER = Solver.standard().set(Parameters.NODE_LIMIT, 3000L);

    @Test
    void twoEquationsThatAddUpToEvenEqualsOdd() {
        Model model = new Model("parity");
        List<Variable> free = integers(model, 4, -INFINITY, INFINITY);
        model.add(dot(free, 3, 5, -7, -9).equalTo(4));
        model.add(dot(free, 5, -9, 3, -7).equalTo(1));
        assertOptimum(SOLVER.solve(model), INFINITY);
    }

    @Test
    void coinsThatAreNearlyMultiplesOfEachOther() {
        Model model = new Model("coins");
        model.add(
                dot(integers(model, 4, 0, INFINITY), 12227, 12228, 36682, 61137).equalTo(74725000));
        assertOptimum(SOLVER.solve(model), 0);
    }

    @Test
    void aModularInverse() {
        assertOptimum(SOLVER.solve(inverse(7654321, 10000019)), 6346656);
    }

    @Property(tries = 100, seed = "1")
    void modularInverses(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger modulus = BigInteger.valueOf(random.nextInt(1000, 2_000_000_000));
        BigInteger factor = BigInteger.valueOf(random.nextLong(2, modulus.longValue()));
        assertOptimum(
                SOLVER.solve(inverse(factor.longValue(), modulus.longValue())),
                factor.gcd(modulus).equals(BigInteger.ONE)
                        ? factor.modInverse(modulus).doubleValue()
                        : INFINITY);
    }

    @Property(tries = 100, seed = "2")
    void chineseRemainders(@ForAll long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(2, 6);
        long planted = random.nextLong(10_000_000_000_000L);
        Model model = new Model("remainders");
        Variable number = model.integer("number", 0, INFINITY);
        BigInteger period = BigInteger.ONE;
        for (Variable quotient : integers(model, count, -INFINITY, INFINITY)) {
            long modulus = random.nextLong(2, (long) Math.pow(1e18, 1.0 / count));
            model.add(dot(List.of(number, quotient), 1, -modulus).equalTo(planted % modulus));
            period = period.multiply(BigInteger.valueOf(modulus)).divide(period.gcd(BigInteger.valueOf(modulus)));
        }
        model.minimize(term(1, number));
        assertOptimum(
                SOLVER.solve(model), BigInteger.valueOf(planted).mod(period).doubleValue());
    }

    /** The side is the largest sum that can't be paid, or a little more. */
    @Property(tries = 60, seed = "3")
    void frobeniusKnapsacks(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(3, 11);
        long base = random.nextInt(300, 600);
        long[] coins = LongStream.range(0, size)
                .map(coin -> coin < 2 ? base + coin : base * random.nextInt(2, 8) + random.nextInt(-3, 6))
                .toArray();
        long[] costs = random.longs(size, 1, 50).toArray();
        double[] cheapest = new double[(int) (base * base) + 100];
        Arrays.fill(cheapest, 1, cheapest.length, INFINITY);
        int frobenius = 0;
        for (int amount = 1; amount < cheapest.length; amount++) {
            for (int coin = 0; coin < size; coin++) {
                if (coins[coin] <= amount) {
                    cheapest[amount] = Math.min(cheapest[amount], cheapest[amount - (int) coins[coin]] + costs[coin]);
                }
            }
            frobenius = cheapest[amount] == INFINITY ? amount : frobenius;
        }
        int amount = frobenius + random.nextInt(2) * random.nextInt(100);
        Model model = new Model("frobenius");
        List<Variable> counts = integers(model, size, 0, INFINITY);
        model.add(dot(counts, coins).equalTo(amount));
        model.minimize(dot(counts, costs));
        assertOptimum(SOLVER.solve(model), cheapest[amount]);
    }

    @Property(tries = 100, seed = "4")
    void congruencesInFreeIntegers(@ForAll long seed) {
        Random random = new Random(seed);
        int modulus = random.nextInt(2, 9);
        int size = random.nextInt(2, 5);
        Model model = new Model("congruences");
        List<Variable> free = integers(model, size, -INFINITY, INFINITY);
        List<long[]> residues = PlantedEquations.box(new long[size], modulus - 1);
        for (Variable quotient : integers(model, size, -INFINITY, INFINITY)) {
            long[] coefficients = random.longs(size, -20, 21).toArray();
            int side = random.nextInt(-20, 21);
            model.add(sum(dot(free, coefficients), term(-modulus, quotient)).equalTo(side));
            residues.removeIf(point -> (PlantedEquations.dot(coefficients, point) - side) % modulus != 0);
        }
        assertOptimum(SOLVER.solve(model), residues.isEmpty() ? INFINITY : 0);
    }

    @Test
    void partsOfLargerModels() {
        int reformulated = 0;
        int refuted = 0;
        for (long seed = 0; seed < Long.getLong("seeds", 400); seed++) {
            PlantedEquations planted = new PlantedEquations(new Random(seed * 7919));
            Solver solver = seed % 2 == 0 ? SOLVER : onlyLattice();
            Result result = solver.solve(planted.model);
            assertThat(result.best().map(best -> best.objective()).orElse(INFINITY))
                    .as("seed %d", seed)
                    .isCloseTo(planted.optimum, within(1e-5));
            assertOptimum(result, planted.optimum);
            result.best()
                    .ifPresent(best -> assertOptimum(solver.debugSolution(best).solve(planted.model), planted.optimum));
            reformulated += Answers.of("lattice", result).reductions() > 0 ? 1 : 0;
            refuted += Answers.of("lattice", result).cutoffs() > 0 ? 1 : 0;
        }
        assertThat(reformulated).isGreaterThan(100);
        assertThat(refuted).isPositive();
    }

    @Test
    void marketSplitsResumeFromCheckpoints(@TempDir Path folder) {
        int resumed = 0;
        for (long seed = 0; seed < 10; seed++) {
            Random random = new Random(seed * 7919);
            Model model = new Model("split");
            List<Variable> bits = integers(model, 17, 0, 1);
            List<long[]> points = PlantedEquations.box(new long[bits.size()], 1);
            long[] planted = points.get(random.nextInt(points.size()));
            for (int row = 0; row < 2; row++) {
                long[] demands = random.longs(bits.size(), 0, 300).toArray();
                long share = PlantedEquations.dot(demands, planted);
                model.add(dot(bits, demands).equalTo(share));
                points.removeIf(point -> PlantedEquations.dot(demands, point) != share);
            }
            long[] costs = random.longs(bits.size(), 1, 30).toArray();
            model.minimize(dot(bits, costs));
            Path file = folder.resolve("split" + seed);
            Result first = onlyLattice()
                    .checkpoint(file)
                    .set(Parameters.NODE_LIMIT, 1L)
                    .solve(model);
            assertThat(Answers.of("lattice", first).reductions()).isPositive();
            boolean stopped = first.status() == Status.NODE_LIMIT;
            resumed += stopped ? 1 : 0;
            assertOptimum(
                    stopped ? Solver.standard().resume(file).solve(model) : first,
                    points.stream()
                            .mapToDouble(point -> PlantedEquations.dot(costs, point))
                            .min()
                            .orElse(INFINITY));
        }
        assertThat(resumed).isGreaterThan(2);
    }

    @Test
    void aChainOfStocksIsLeftAlone() {
        Model model = new Model("stocks");
        List<Variable> stocks = integers(model, 7, 0, INFINITY);
        List<Variable> batches = integers(model, 6, 0, INFINITY);
        for (int period = 0; period < batches.size(); period++) {
            model.add(dot(List.of(stocks.get(period), batches.get(period), stocks.get(period + 1)), 1, 250, -1)
                    .equalTo(170 + 31 * period));
        }
        model.minimize(sum(stocks));
        assertThat(Answers.of("lattice", onlyLattice().solve(model)).reductions())
                .isZero();
    }

    private static Solver onlyLattice() {
        Solver solver = Answers.plain().set(Parameters.PRESOLVE, true).set(Parameters.NODE_LIMIT, 100_000L);
        for (var plugin : solver.solve(new Model("empty")).statistics().plugins()) {
            if (plugin.kind().equals("presolver") && !plugin.name().equals("lattice")) {
                solver = solver.set(plugin.name() + ".enabled", "false");
            }
        }
        return solver;
    }

    private static Model inverse(long factor, long modulus) {
        Model model = new Model("inverse");
        List<Variable> pair = integers(model, 2, 0, INFINITY);
        model.add(dot(pair, factor, -modulus).equalTo(1));
        model.minimize(term(1, pair.get(0)));
        return model;
    }

    private static List<Variable> integers(Model model, int count, double lower, double upper) {
        List<Variable> variables = new ArrayList<>();
        while (variables.size() < count) {
            variables.add(model.integer("x" + model.variables().size(), lower, upper));
        }
        return variables;
    }

    private static LinearExpression dot(List<Variable> variables, long... coefficients) {
        LinearExpression.Builder terms = LinearExpression.builder();
        IntStream.range(0, coefficients.length).forEach(place -> terms.add(coefficients[place], variables.get(place)));
        return terms.build();
    }

    private static void assertOptimum(Result result, double optimum) {
        assertThat(result.status()).isEqualTo(optimum == INFINITY ? Status.INFEASIBLE : Status.OPTIMAL);
        result.best().ifPresent(best -> assertThat(best.objective()).isCloseTo(optimum, within(1e-5)));
    }
}
