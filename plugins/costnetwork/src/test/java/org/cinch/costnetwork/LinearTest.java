package org.cinch.costnetwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.math.BigDecimal;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;

class LinearTest {
    @Test
    void boundIsNeverBeyondTheLpOptimumAndMostlyWithinOnePercent() {
        Random random = new Random(1);
        int close = 0;
        for (int round = 0; round < 300; round++) {
            close += isClose(randomModel(random, false, 0)) ? 1 : 0;
        }
        assertThat(close).isGreaterThanOrEqualTo(180);
    }

    @Property(tries = 300, seed = "2")
    void boundIsValidWithUnboundedVariablesAndWithoutSolutions(@ForAll Random random) {
        isClose(randomModel(random, true, random.nextInt(2)));
    }

    @Property(tries = 100, seed = "3")
    void rulesForRowsAreExactWhereThoseForClausesAre(@ForAll Random random) throws InputException {
        RandomFormula formula = random.nextBoolean()
                ? RandomFormula.acyclic(random, 30)
                : RandomFormula.of(random, 30, 2, () -> random.nextInt(100));
        Model model = Texts.model("f.wcnf", formula.text(false));
        Judge.assertSame(DualAscent.of(model).run(() -> false).value(), Texts.relaxed(model));
    }

    @Test
    void boundThatNoDoubleHoldsIsRoundedOutwards() {
        Model model = new Model("tenth");
        Variable amount = model.continuous("amount", 0, Double.POSITIVE_INFINITY);
        model.add(term(10, amount).atLeast(1));
        model.minimize(term(1, amount));
        double bound = DualAscent.of(model).run(() -> false).value();
        assertThat(new BigDecimal(bound)).isBetween(new BigDecimal("0.099999999"), new BigDecimal("0.1"));
    }

    @Test
    void rowsCloseInfiniteBounds() {
        Model model = new Model("plan");
        Variable chairs = model.integer("chairs", 0, Double.POSITIVE_INFINITY);
        Variable tables = model.integer("tables", 0, Double.POSITIVE_INFINITY);
        model.maximize(sum(term(5, chairs), term(4, tables)));
        assertThat(DualAscent.of(model).run(() -> false).outcome()).isEqualTo(DualBound.Outcome.NO_START);
        model.add(sum(term(6, chairs), term(4, tables)).atMost(25));
        assertThat(DualAscent.of(model).run(() -> false).value()).isBetween(25.0, 25.000001);
    }

    @Property(tries = 100, seed = "4")
    void relaxatorKeepsTheOptimum(@ForAll Random random) {
        Model model = randomModel(random, false, random.nextInt(2));
        Solver solver = Texts.SOLVER.set("ascent.enabled", "true").set("presolve.enabled", "false");
        assertThat(Texts.optimum(solver, model)).isCloseTo(Texts.optimum(Texts.SOLVER, model), within(1e-4));
    }

    @Test
    void relaxatorPrunesASearchWithoutLp() throws InputException {
        Random random = new Random(5);
        Model model = Texts.model(
                "f.wcnf",
                RandomFormula.of(random, 40, 2, () -> 1 + random.nextInt(100)).text(false));
        Solver plain = Texts.SOLVER
                .set(Parameters.LP_FREQUENCY, -1)
                .set("presolve.enabled", "false")
                .set("learningdive.mode", "never");
        Result without = plain.solve(model);
        Result with = plain.set("ascent.enabled", "true").solve(model);
        assertThat(with.bound()).isEqualTo(without.bound()).isFinite();
        assertThat(2 * with.statistics().nodes())
                .isLessThan(without.statistics().nodes());
    }

    @Test
    void rootHasABoundWhenItsLpIsCutShort() throws InputException {
        Model model =
                Texts.model("f.wcnf", RandomFormula.acyclic(new Random(6), 300).text(false));
        AtomicBoolean stop = new AtomicBoolean();
        Solver solver = Texts.SOLVER
                .set("presolve.enabled", "false")
                .set("rootascent.passes", "1000")
                .stopWhen(stop::get)
                .plugin(registry -> registry.relaxator("stop", "Ends the solve before the LP.", search -> () -> {
                    stop.set(true);
                    return Double.NEGATIVE_INFINITY;
                }));
        assertThat(solver.solve(model).bound()).isEqualTo(Double.NEGATIVE_INFINITY);
        stop.set(false);
        Judge.assertSame(solver.set("rootascent.enabled", "true").solve(model).bound(), Texts.relaxed(model));
    }

    private static boolean isClose(Model model) {
        double sign = model.sense().sign();
        return Judge.isClose(sign * DualAscent.of(model).run(() -> false).value(), sign * Texts.relaxed(model));
    }

    /** Rows of all kinds around a hidden point, from which they are moved by some noise. */
    private static Model randomModel(Random random, boolean unbounded, double noise) {
        Model model = new Model("random");
        int[] point = random.ints(2 + random.nextInt(15), -3, 4).toArray();
        LinearExpression.Builder objective = LinearExpression.builder().add(random.nextInt(9));
        for (int value : point) {
            double lower = unbounded && random.nextInt(8) == 0 ? Double.NEGATIVE_INFINITY : value - random.nextInt(4);
            double upper = unbounded && random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : value + random.nextInt(4);
            String name = "x" + model.variables().size();
            objective.add(
                    random.nextInt(-9, 10) / 7.0,
                    random.nextBoolean() ? model.integer(name, lower, upper) : model.continuous(name, lower, upper));
        }
        model.optimize(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, objective.build());
        for (int left = 1 + random.nextInt(point.length); left > 0; left--) {
            LinearExpression.Builder row = LinearExpression.builder();
            double activity = noise * random.nextInt(-2, 3);
            for (int column :
                    random.ints(2 + random.nextInt(3), 0, point.length).toArray()) {
                double coefficient = random.nextInt(-12, 13) / 4.0;
                row.add(coefficient, model.variables().get(column));
                activity += coefficient * point[column];
            }
            int kind = random.nextInt(4);
            model.add(row.build()
                    .between(
                            kind == 0 ? Double.NEGATIVE_INFINITY : activity - random.nextInt(2),
                            kind == 1 ? Double.POSITIVE_INFINITY : activity + random.nextInt(2)));
        }
        return model;
    }
}
