package org.cinch.cp.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.cinch.Solver;
import org.cinch.cp.constraint.Member;
import org.cinch.cp.constraint.NotEqual;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.cp.signed.Hulls;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.result.Result;
import org.cinch.testkit.ConstraintContract;
import org.junit.jupiter.api.Test;

/** The propagator through the test kit, and the reformulation against enumeration. */
class MaximumTest extends ConstraintContract {
    @Override
    protected Plugin plugin() {
        return registry -> registry.handler("tested", "The handler under test.", MaximumHandler::new)
                .priority(-1);
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 40));
    }

    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        return maximum(model, random, random.nextInt(4) == 0);
    }

    private static Maximum maximum(Model model, RandomGenerator random, boolean repeats) {
        List<Maximum.View> operands = new ArrayList<>();
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            operands.add(
                    new Maximum.View(integer(model, random), random.nextBoolean() ? 1 : -1, random.nextInt(-1, 2)));
        }
        if (repeats) {
            operands.add(operands.get(0).negated());
        }
        return new Maximum(new Maximum.View(integer(model, random), random.nextBoolean() ? 1 : -1, 0), operands);
    }

    private static Variable integer(Model model, RandomGenerator random) {
        int lower = random.nextInt(-3, 1);
        return model.integer(lower, lower + random.nextInt(1, 6));
    }

    @Test
    void reachesBoundsConsistency() {
        int narrowed = 0;
        for (int seed = 0; seed < 100; seed++) {
            Model model = new Model("consistency");
            RandomGenerator random = new SplittableRandom(seed);
            model.add(maximum(model, random, false));
            narrowed += Hulls.compare(model, plugin(), random);
        }
        assertThat(narrowed).isGreaterThan(100);
    }

    /** The results are continuous and free, as the factories make them. */
    @Test
    void takesOverNestedFunctionsOfIntegers() {
        for (int seed = 0; seed < 30; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Model model = new Model("functions");
            Variable x = integer(model, random);
            Variable y = integer(model, random);
            int weight = random.nextInt(-2, 3);
            int[] costs = random.ints(3, -3, 4).toArray();
            model.add(
                    seed % 2 == 0
                            ? new NotEqual(x, y)
                            : new Member(x, ValueSet.of(1).complement()));
            Variable distance = Abs.addTo(model, term(2, x).minus(term(1, y)).plus(1));
            Variable larger =
                    Max.addTo(model, List.of(term(weight, x), term(-1, distance).plus(3)));
            Variable smaller =
                    Min.addTo(model, List.of(term(1, larger), term(1, x).plus(term(1, y))));
            model.minimize(
                    LinearExpression.sum(term(costs[0], distance), term(costs[1], larger), term(costs[2], smaller)));
            double best = Double.POSITIVE_INFINITY;
            for (double first = x.lower(); first <= x.upper(); first++) {
                for (double second = y.lower(); second <= y.upper(); second++) {
                    double absolute = Math.abs(2 * first - second + 1);
                    double maximum = Math.max(weight * first, 3 - absolute);
                    double cost =
                            costs[0] * absolute + costs[1] * maximum + costs[2] * Math.min(maximum, first + second);
                    best = first == (seed % 2 == 0 ? second : 1) ? best : Math.min(best, cost);
                }
            }
            Result result = Solver.standard().solve(model);
            assertThat(result.best().orElseThrow().objective()).isCloseTo(best, Offset.offset(1e-9));
            assertThat(result.statistics().plugins())
                    .anyMatch(plugin -> plugin.name().equals("integerfunctions"));
        }
    }
}
