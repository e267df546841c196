package org.cinch.exact;

import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;

/** Seeded models whose rows pass through a point, or miss it by less than any tolerance. */
final class RandomModels {
    /** What the numbers are like. */
    enum Numbers {
        WHOLE,
        THIRDS_AND_TENTHS,
        NEARLY_DEGENERATE,
        BADLY_SCALED
    }

    private final SplittableRandom random;
    private final Numbers numbers;

    private RandomModels(long seed, Numbers numbers) {
        random = new SplittableRandom(seed);
        this.numbers = numbers;
    }

    /** Up to two continuous variables, which may be unbounded, and then up to four integers. */
    static Model tiny(long seed, Numbers numbers) {
        return new RandomModels(seed, numbers).model(1);
    }

    /** Up to three times as many variables and rows. Some of its integers are unbounded. */
    static Model small(long seed, Numbers numbers) {
        return new RandomModels(seed, numbers).model(3);
    }

    /** Lot sizing for several products on one machine, with unbounded stocks and big Ms that are too large. */
    static Model lotSizing(long seed, int products, int periods) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = new Model("lots");
        LinearExpression.Builder cost = LinearExpression.builder();
        List<LinearExpression.Builder> loads = new ArrayList<>();
        IntStream.range(0, periods).forEach(period -> loads.add(LinearExpression.builder()));
        for (int product = 0; product < products; product++) {
            LinearExpression stock = LinearExpression.builder().build();
            for (int period = 0; period < periods; period++) {
                Variable made = model.continuous(0, Double.POSITIVE_INFINITY);
                Variable kept = model.continuous(0, Double.POSITIVE_INFINITY);
                Variable setUp = model.binary();
                model.add(stock.plus(term(1, made)).minus(term(1, kept)).equalTo(random.nextInt(10, 90) / 10.0));
                model.add(term(1, made).minus(term(1000, setUp)).atMost(0));
                loads.get(period).add(1, made).add(Rational.of(4, 3), setUp);
                cost.add(random.nextInt(5, 30), setUp).add(Rational.of(random.nextInt(1, 6), 3), kept);
                stock = term(1, kept);
            }
        }
        loads.forEach(load -> model.add(load.build().atMost(10.5 * products)));
        model.minimize(cost.build());
        return model;
    }

    /** Several knapsack rows over the same binaries, with values in tenths. */
    static Model knapsacks(long seed, int items, int rows) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = new Model("knapsacks");
        List<Variable> taken =
                IntStream.range(0, items).mapToObj(item -> model.binary()).toList();
        for (int row = 0; row < rows; row++) {
            model.add(LinearExpression.sum(taken, item -> term(random.nextInt(10, 100), item))
                    .atMost(22.5 * items));
        }
        model.maximize(LinearExpression.sum(taken, item -> term(random.nextInt(100, 300) / 10.0, item)));
        return model;
    }

    private Model model(int size) {
        Model model = new Model("random");
        List<Rational> point = new ArrayList<>();
        for (int count = random.nextInt(1 + 2 * size); count > 0; count--) {
            Rational value = Rational.of(random.nextInt(-9, 10), 3);
            model.continuous(0, 0)
                    .setBounds(
                            random.nextInt(3) == 0 ? Rational.NEGATIVE_INFINITY : value.subtract(slack()),
                            random.nextInt(2) == 0 ? Rational.POSITIVE_INFINITY : value.add(slack()));
            point.add(value);
        }
        for (int count = random.nextInt(10) == 0 ? 0 : random.nextInt(size, 1 + 4 * size); count > 0; count--) {
            Rational value = Rational.of(random.nextInt(-2, 3));
            Rational range = size > 1 && random.nextInt(5) == 0 ? Rational.POSITIVE_INFINITY : Rational.of(size * size);
            model.integer(0, 0)
                    .setBounds(value.subtract(slack()), value.add(slack()).add(range));
            point.add(random.nextInt(4 * size) == 0 ? value.add(Rational.of(1, 2)) : value);
        }
        for (int count = random.nextInt(size, 1 + 4 * size); count > 0; count--) {
            LinearExpression terms = terms(model, true);
            Rational activity = Rational.ZERO;
            for (int position = 0; position < terms.size(); position++) {
                activity = activity.add(terms.exactCoefficient(position)
                        .multiply(point.get(terms.variable(position).index())));
            }
            Rational lower = activity.subtract(slack());
            Rational upper = activity.add(slack());
            model.add(
                    switch (random.nextInt(8)) {
                        case 0 -> terms.equalTo(random.nextBoolean() ? activity : upper);
                        case 1 -> terms.between(lower.min(upper), upper.max(lower));
                        case 2, 3, 4 -> terms.atLeast(lower);
                        default -> terms.atMost(upper);
                    });
        }
        model.optimize(
                random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE,
                terms(model, random.nextBoolean()).plus(number()));
        return model;
    }

    private LinearExpression terms(Model model, boolean withContinuous) {
        LinearExpression.Builder terms = LinearExpression.builder();
        for (Variable variable : model.variables()) {
            if (random.nextInt(5) > 0 && (withContinuous || variable.isInteger())) {
                terms.add(number(), variable);
            }
        }
        return terms.build();
    }

    private Rational number() {
        Rational whole = Rational.of(random.nextInt(-9, 10));
        return switch (numbers) {
            case WHOLE -> whole;
            case THIRDS_AND_TENTHS -> whole.divide(Rational.of(random.nextBoolean() ? 3 : 10));
            case NEARLY_DEGENERATE -> Rational.of(random.nextInt(-2, 3)).add(whole.multiply(power(-20, -8)));
            case BADLY_SCALED -> whole.multiply(power(-9, 10));
        };
    }

    /** It is at most 2, and may be just below zero. */
    private Rational slack() {
        if (numbers != Numbers.WHOLE && random.nextInt(3) == 0) {
            return power(-22, -7).multiply(Rational.of(random.nextInt(-1, 3)));
        }
        return Rational.of(random.nextInt(5), 2);
    }

    private Rational power(int from, int to) {
        return Rational.parse("1e" + random.nextInt(from, to));
    }
}
