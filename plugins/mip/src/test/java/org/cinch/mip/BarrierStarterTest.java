package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.cinch.result.Status;

/** The barrier module's choice of method. It is tested here, since a solve needs the linear handler. */
class BarrierStarterTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Solver PLAIN = Solver.standard().set("presolve.enabled", "false");
    private static final Solver SIMPLEX = PLAIN.set("lp.algorithm", "simplex");
    private static final Solver BARRIER = PLAIN.set("lp.algorithm", "barrier");
    private static final Solver EAGER = PLAIN.set("barrier.leastWork", "100000");

    @Property(tries = 200, seed = "1")
    void theBarrierAgreesWithTheSimplexMethodOnAnyLp(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = new Model("random");
        List<Variable> variables = new ArrayList<>();
        for (int column = random.nextInt(12); column >= 0; column--) {
            variables.add(model.continuous(
                    "x" + column, random.nextInt(5) == 0 ? -INFINITY : 0, random.nextBoolean() ? INFINITY : 5));
        }
        for (int row = random.nextInt(8); row > 0; row--) {
            LinearExpression terms = combination(variables, random);
            model.add(random.nextInt(4) == 0 ? terms.equalTo(random.nextInt(5)) : terms.atMost(random.nextInt(9) - 2));
        }
        model.minimize(combination(variables, random));
        assertSameAnswer(BARRIER.solve(model), SIMPLEX.solve(model));
    }

    private static LinearExpression combination(List<Variable> variables, Random random) {
        return total(variables.stream()
                .map(variable -> term(random.nextInt(7) - 3, variable))
                .toList());
    }

    private static LinearExpression total(List<LinearExpression> terms) {
        return sum(terms.toArray(LinearExpression[]::new));
    }

    @Example
    void autoOverrulesTheSimplexMethodOnAnLpThatIsWorthIt() {
        Model model = membrane(36);
        Result simplex = SIMPLEX.solve(model);
        List<String> log = new ArrayList<>();
        Result eager = logging(EAGER, log).solve(model);
        assertSameAnswer(eager, simplex);
        assertThat(log).anyMatch(line -> line.startsWith("crossover"));
        assertThat(barrierWork(eager)).isPositive();

        Result untouched = PLAIN.set("barrier.leastWork", "1000000000").solve(model);
        assertThat(barrierWork(untouched)).isZero();
        assertThat(untouched.statistics().work()).isEqualTo(simplex.statistics().work());
    }

    @Example
    void aDeterministicRaceIsRepeatable() {
        Model model = membrane(36);
        List<String> log = new ArrayList<>();
        Result first = logging(EAGER.threads(2), log).solve(model);
        Result second = EAGER.threads(2).solve(model);
        assertThat(log).anyMatch(line -> line.startsWith("crossover"));
        assertThat(second.statistics().work()).isEqualTo(first.statistics().work());
        assertSameAnswer(EAGER.threads(2).set("threads.deterministic", "false").solve(model), first);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("cinch-barrier"));
    }

    @Example
    void aStopDuringTheIterationsEndsTheSolve() {
        List<String> log = new ArrayList<>();
        Result result = logging(BARRIER, log).stopWhen(() -> log.size() > 4).solve(membrane(36));
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(log).hasSizeBetween(5, 7).noneMatch(line -> line.startsWith("crossover"));
    }

    private static Solver logging(Solver solver, List<String> log) {
        return solver.plugin(registry ->
                registry.messageHandler("lines", "Keeps the barrier's lines.", () -> (level, source, text) -> {
                    if (source.equals("barrier")) {
                        log.add(text);
                    }
                }));
    }

    private static long barrierWork(Result result) {
        return result.statistics().plugins().stream()
                .filter(plugin -> plugin.name().equals("barrier"))
                .mapToLong(plugin -> plugin.work())
                .sum();
    }

    private static void assertSameAnswer(Result actual, Result expected) {
        assertThat(actual.status()).isEqualTo(expected.status());
        if (expected.status() == Status.OPTIMAL) {
            assertThat(actual.bound()).isCloseTo(expected.bound(), within(1e-6));
        }
    }

    /** An obstacle problem on a grid. The inverse of its basis is dense, while its Cholesky factor is sparse. */
    private static Model membrane(int side) {
        Random random = new Random(side);
        Model model = new Model("membrane");
        List<Variable> heights = new ArrayList<>();
        for (int node = 0; node < side * side; node++) {
            heights.add(model.continuous("h" + node, random.nextInt(20) == 0 ? random.nextInt(9) : 0, INFINITY));
        }
        for (int node = side; node < side * (side - 1); node++) {
            if (node % side > 0 && node % side < side - 1) {
                LinearExpression around = sum(List.of(
                        heights.get(node - 1),
                        heights.get(node + 1),
                        heights.get(node - side),
                        heights.get(node + side)));
                model.add(sum(around, term(-4, heights.get(node))).atMost(0));
            }
        }
        model.minimize(sum(heights));
        return model;
    }
}
