package org.cinch.cp.reified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.term;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.cp.constraint.NotEqual;
import org.cinch.cp.constraint.Reified;
import org.cinch.cp.constraint.Reified.Link;
import org.cinch.cp.signed.Hulls;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.testkit.ConstraintContract;
import org.junit.jupiter.api.Test;

/** Random conditions of up to four terms, through the test kit, and what they must deduce. */
class ReifiedTest extends ConstraintContract {
    @Override
    protected Plugin plugin() {
        return ReifiedTest::register;
    }

    /** The standard solver has the handler already, under its own name. */
    private static void register(Registry registry) {
        registry.handler("tested", "The handler under test.", ReifiedHandler::new)
                .priority(-1);
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 90));
    }

    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        LinearExpression.Builder sum = LinearExpression.builder();
        for (int count = random.nextInt(5); count > 0; count--) {
            int lower = random.nextInt(-2, 2);
            int weight = random.nextBoolean() ? 1 : random.nextInt(1, 4);
            sum.add(random.nextBoolean() ? weight : -weight, model.integer(lower, lower + random.nextInt(1, 4)));
        }
        int side = random.nextInt(-3, 4);
        Variable binary = model.binary();
        if (random.nextInt(5) == 0) {
            return new NotEqual(sum.add(random.nextInt(2)).build(), side);
        }
        LinearExpression terms = sum.add(random.nextInt(8) == 0 ? 2 : 0, binary).build();
        LinearConstraint condition = switch (random.nextInt(4)) {
            case 0 -> terms.atMost(side + 0.5 * random.nextInt(2));
            case 1 -> terms.atLeast(side);
            case 2 -> terms.equalTo(side);
            default -> terms.between(side - 0.5, side + 2);
        };
        return new Reified(binary, random.nextBoolean(), Link.values()[random.nextInt(3)], condition);
    }

    /** For an inequality or an excluded value, each bound that propagation leaves has a solution. */
    @Test
    void reachesBoundsConsistency() {
        int narrowed = 0;
        for (int seed = 0; seed < 300; seed++) {
            Model model = new Model("consistency");
            RandomGenerator random = new SplittableRandom(seed);
            Constraint constraint = model.add(generate(model, random));
            boolean isSimple = !(constraint instanceof Reified reified)
                    || (reified.condition().terms().coefficient(reified.binary()) == 0
                            && Double.isInfinite(reified.condition().upper()
                                    - reified.condition().lower()));
            if (isSimple) {
                narrowed += Hulls.compare(model, plugin(), random);
            }
        }
        assertThat(narrowed).isGreaterThan(50);
    }

    @Test
    void deducesNothingFromSumsThatAreNotExact() {
        Model model = new Model("large");
        Variable x = model.integer("x", 999_999_999, 1_000_000_001);
        Variable y = model.integer("y", 999_999_999, 1_000_000_001);
        Variable z = model.integer("z", 0, 1);
        Variable equal = model.integer("equal", 1, 1);
        model.add(new Reified(
                equal,
                LinearExpression.sum(term(1e9 + 1, x), term(1, z), term(-1e9 - 1, y))
                        .equalTo(1)));
        Solution solution = Solver.standard().solve(model).best().orElseThrow();
        assertThat(solution.value(z)).isEqualTo(1);
        assertThat(solution.value(x)).isEqualTo(solution.value(y));
    }

    @Test
    void refusesFractions() {
        Model model = new Model("fractions");
        Variable binary = model.binary();
        assertThatThrownBy(() ->
                        new Reified(binary, term(0.5, model.integer("x", 0, 3)).atMost(1)))
                .hasMessage("'0.5 x' must have whole coefficients");
        assertThatThrownBy(() -> new NotEqual(binary, model.continuous("y", 0, 1)))
                .hasMessage("variable 'y' must be an integer");
    }
}
