package org.cinch.cp.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.cp.constraint.Operation;
import org.cinch.cp.constraint.Power;
import org.cinch.cp.constraint.Product;
import org.cinch.cp.constraint.Quotient;
import org.cinch.cp.constraint.Remainder;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four operations on operands of either sign, through the test kit and against enumeration. */
class OperationTest extends ConstraintContract {
    @Override
    protected Plugin plugin() {
        return registry -> registry.handler("tested", "The handler under test.", OperationHandler::new)
                .priority(-1);
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 90));
    }

    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        Variable left = integer(model, random, 6);
        Variable right = random.nextInt(6) == 0 ? left : integer(model, random, 4);
        Variable result = random.nextInt(12) == 0 ? left : integer(model, random, 10);
        return operations(result, left, right).get(random.nextInt(4));
    }

    private static Variable integer(Model model, RandomGenerator random, int reach) {
        int lower = random.nextInt(-reach, reach / 2);
        return model.integer(lower, lower + random.nextInt(reach + 2));
    }

    private static List<Operation> operations(Variable result, Variable left, Variable right) {
        return List.of(
                new Product(result, left, right),
                new Quotient(result, left, right),
                new Remainder(result, left, right),
                new Power(result, left, right));
    }

    @ParameterizedTest
    @CsvSource({
        "7, 2, 14, 3, 1, 49",
        "-7, 2, -14, -3, -1, 49",
        "7, -2, -14, -3, 1, 0",
        "-1, -3, 3, 0, -1, -1",
        "0, 5, 0, 0, 0, 0",
        "-3, 31, -93, 0, -3, -617673396283947",
        "0, 0, 0, , , 1",
        "0, -1, 0, 0, 0, ",
        "999999999, 1000001, 1000000998999999, 999, 999000, "
    })
    void fixedOperandsFixTheResult(long left, long right, Long product, Long quotient, Long remainder, Long power) {
        Long[] expected = {product, quotient, remainder, power};
        Model model = new Model("fixed");
        List<Operation> all =
                operations(model.integer(-2e15, 2e15), model.integer(left, left), model.integer(right, right));
        Narrowing narrowing = new Narrowing();
        narrowing.given[Narrowing.RESULT].set(-2e15, 2e15);
        narrowing.given[Narrowing.LEFT].set(left, left);
        narrowing.given[Narrowing.RIGHT].set(right, right);
        for (int kind = 0; kind < expected.length; kind++) {
            Long result = expected[kind];
            assertThat(narrowing.narrow(all.get(kind), false)).isEqualTo(result != null);
            if (result != null) {
                assertThat(narrowing.narrowed[Narrowing.RESULT].lower).isEqualTo(result.doubleValue());
                assertThat(narrowing.narrowed[Narrowing.RESULT].upper).isEqualTo(result.doubleValue());
                assertThat(all.get(kind).isSatisfied(variable -> variable.index() == 0 ? result : variable.lower()))
                        .isTrue();
            }
        }
    }

    /** Wide and infinite ranges around a solution, with numbers up to the exact range, keep that solution. */
    @Test
    void keepsLargeSolutions() {
        RandomGenerator random = new SplittableRandom(1);
        Model model = new Model("large");
        List<Operation> all = operations(model.binary(), model.binary(), model.binary());
        Narrowing narrowing = new Narrowing();
        for (int trial = 0; trial < 40_000; trial++) {
            int kind = trial % 4;
            long right = kind == 3 ? random.nextInt(1, 12) : number(random, 24) | 1;
            long left = number(random, kind == 3 ? (int) (49 / right) : kind == 0 ? 25 : 49);
            double result = kind == 0
                    ? left * right
                    : kind == 1 ? left / right : kind == 2 ? left % right : Math.pow(left, right);
            double[] point = {result, left, right};
            for (int place = 0; place < point.length; place++) {
                narrowing.given[place].set(point[place] - margin(random), point[place] + margin(random));
            }
            assertThat(narrowing.narrow(all.get(kind), false)).isTrue();
            for (int place = 0; place < point.length; place++) {
                Range range = narrowing.narrowed[place];
                if (range.lower > point[place] || range.upper < point[place]) {
                    throw new AssertionError(all.get(kind).getClass() + " has lost " + Arrays.toString(point));
                }
            }
        }
    }

    private static long number(RandomGenerator random, int bits) {
        long limit = 1L << random.nextInt(bits + 1);
        return random.nextLong(-limit, limit + 1);
    }

    private static double margin(RandomGenerator random) {
        int kind = random.nextInt(5);
        return kind < 2 ? 0 : kind == 2 ? Double.POSITIVE_INFINITY : Math.abs(number(random, 30));
    }
}
