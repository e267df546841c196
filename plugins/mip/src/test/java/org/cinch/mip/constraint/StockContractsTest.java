package org.cinch.mip.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.mip.MipPlugins;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;
import org.junit.jupiter.api.Nested;

/** The test kit on every stock handler. */
class StockContractsTest {
    abstract static class Stock extends ConstraintContract {
        @Override
        protected Plugin plugin() {
            return new MipPlugins();
        }

        @Override
        protected IntStream seeds() {
            return IntStream.range(0, 60);
        }
    }

    @Nested
    class Indicators extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            Variable binary = model.binary("on");
            List<Variable> variables = mixed(model, random, 3);
            return new Indicator(
                    binary,
                    random.nextBoolean(),
                    row(random.nextInt(5) == 0 ? model.variables() : variables, random, 4));
        }
    }

    @Nested
    class OrderedSets extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            return new Sos(random.nextInt(1, 3), mixed(model, random, 4));
        }
    }

    @Nested
    class SemiContinuousAndSemiInteger extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            double lower = random.nextInt(-8, 8) / 2.0;
            double upper = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : lower + random.nextInt(-1, 4);
            int least = random.nextInt(-5, 2);
            return new SemiContinuous(
                    random.nextBoolean() ? model.integer("x", least, 6) : model.continuous("x", least, 6),
                    lower,
                    upper);
        }
    }

    @Nested
    class Conjunctions extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            List<Variable> drawn = drawn(model, random);
            return new And(drawn.get(0), drawn.subList(1, drawn.size()));
        }
    }

    @Nested
    class Disjunctions extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            List<Variable> drawn = drawn(model, random);
            return new Or(drawn.get(0), drawn.subList(1, drawn.size()));
        }
    }

    @Nested
    class Parities extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            return new Xor(drawn(model, random), random.nextBoolean());
        }
    }

    @Nested
    class Permutations extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            for (int count = random.nextInt(1, 6); count > 0; count--) {
                int lower = random.nextInt(-1, 3);
                model.integer("x" + count, lower, lower + random.nextInt(4));
            }
            return new AllDifferent(model.variables());
        }
    }

    @Nested
    class LinearRowsAndVariableBounds extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            return row(mixed(model, random, 4), random, 4);
        }
    }

    @Nested
    class KnapsacksAndSets extends Stock {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            return row(drawn(model, random), random, random.nextInt(3) == 0 ? 6 : 1);
        }
    }

    private static LinearConstraint row(List<Variable> variables, RandomGenerator random, int largest) {
        LinearExpression.Builder terms = LinearExpression.builder();
        variables.forEach(
                variable -> terms.add((random.nextInt(3) == 0 ? -1 : 1) * random.nextInt(1, largest + 1), variable));
        int side = random.nextInt(-largest, largest + 2);
        return switch (random.nextInt(3)) {
            case 0 -> terms.build().atMost(side);
            case 1 -> terms.build().atLeast(side);
            default -> terms.build().between(side, side + random.nextInt(2));
        };
    }

    /** Integer and continuous variables, now and then unbounded. */
    private static List<Variable> mixed(Model model, RandomGenerator random, int most) {
        List<Variable> variables = new ArrayList<>();
        for (int count = random.nextInt(1, most + 1); count > 0; count--) {
            double lower = random.nextInt(3) > 0 ? 0 : random.nextInt(-2, 2);
            double upper = random.nextInt(8) == 0 ? Double.POSITIVE_INFINITY : lower + random.nextInt(1, 3);
            variables.add(
                    random.nextBoolean()
                            ? model.integer("x" + count, lower, upper)
                            : model.continuous("x" + count, lower, upper));
        }
        return variables;
    }

    /** Binaries, now and then fixed or repeated. */
    private static List<Variable> drawn(Model model, RandomGenerator random) {
        List<Variable> drawn = new ArrayList<>();
        for (int count = random.nextInt(1, 7); count > 0; count--) {
            boolean repeats = !drawn.isEmpty() && random.nextInt(8) == 0;
            int fixed = random.nextInt(20);
            drawn.add(
                    repeats
                            ? drawn.get(random.nextInt(drawn.size()))
                            : model.integer("b" + count, fixed == 1 ? 1 : 0, fixed == 0 ? 0 : 1));
        }
        return drawn;
    }
}
