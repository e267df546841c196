package org.cinch.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.cinch.Solver;
import org.cinch.parameter.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.netio.CharacterRing;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Against ojAlgo's own solvers, on generated models. */
class CinchSolverTest {
    private static final int VARIABLES = 7;

    private int solves;

    enum Kind {
        LP,
        MIP,
        QP,
        MIQP
    }

    @ParameterizedTest
    @EnumSource
    void statesAndOptimaAreThoseOfOjAlgo(Kind kind) {
        Set<State> states = new HashSet<>();
        for (int seed = 0; seed < 16; seed++) {
            ExpressionsBasedModel model = generate(withCinch(), kind, seed);
            Optimisation.Result ours = solve(model, seed);
            Optimisation.Result theirs = solve(generate(Optimisation.newEnvironment(), kind, seed), seed);
            states.add(ours.getState());
            assertThat(ours.getState().isOptimal())
                    .as("seed %d", seed)
                    .isEqualTo(theirs.getState().isOptimal());
            if (ours.getState().isOptimal()) {
                assertThat(ours.getValue()).as("seed %d", seed).isCloseTo(theirs.getValue(), within(1e-4));
                assertThat(model.validate(ours, NumberContext.of(7, 6))).isTrue();
            }
        }
        assertThat(states).containsExactlyInAnyOrder(State.OPTIMAL, State.INFEASIBLE);
        assertThat(solves).isGreaterThan(12);
    }

    @ParameterizedTest
    @EnumSource(names = {"LP", "QP"})
    void multipliersAreThoseOfOjAlgo(Kind kind) {
        Set<String> binding = new HashSet<>();
        for (int seed = 0; seed < 16; seed++) {
            Optimisation.Result ours = solve(generate(withCinch(), kind, seed), seed);
            if (!ours.getState().isOptimal()) {
                continue;
            }
            Optimisation.Result theirs = solve(generate(Optimisation.newEnvironment(), kind, seed), seed);
            Map<String, Double> expected = multipliers(theirs);
            Map<String, Double> actual = multipliers(ours);
            assertThat(actual.keySet()).as("seed %d", seed).isEqualTo(expected.keySet());
            actual.forEach((side, value) -> assertThat(value).isCloseTo(expected.get(side), within(1e-4)));
            binding.addAll(actual.keySet());
            if (kind == Kind.LP) {
                assertThat(reducedCosts(ours)).containsExactly(reducedCosts(theirs), within(1e-7));
            }
        }
        assertThat(binding).hasSize(5);
    }

    @Test
    void anUnboundedModelIsSaidToBe() {
        ExpressionsBasedModel model = withCinch().newModel();
        Variable x = model.addVariable("x").lower(0).weight(1);
        Variable y = model.addVariable("y").lower(0).weight(1);
        Variable z = model.addVariable("z").lower(0);
        model.addExpression("row").upper(1).set(x, 1).set(y, -1).set(z, 1);
        assertThat(model.maximise().getState()).isEqualTo(State.UNBOUNDED);
        assertThat(solves).isOne();
    }

    @Test
    void aSoftRelaxationHasNoIntegers() {
        ExpressionsBasedModel ours = generate(withCinch(), Kind.MIP, 1);
        ExpressionsBasedModel plain = generate(withCinch(), Kind.LP, 1);
        ours.relax(true);
        assertThat(ours.maximise().getValue()).isCloseTo(plain.maximise().getValue(), within(1e-9));
    }

    @Test
    void limitsGiveAFeasibleOrAnUnexploredState() {
        ExpressionsBasedModel aborted = generate(withCinch(), Kind.MIP, 1);
        aborted.options.time_abort = 0;
        assertThat(aborted.maximise().getState()).isEqualTo(State.UNEXPLORED);

        ExpressionsBasedModel counted = generate(withCinch(), Kind.MIP, 1);
        counted.options.iterations_abort = 0;
        assertThat(counted.maximise().getState().isOptimal()).isFalse();

        ExpressionsBasedModel loose = knapsack();
        loose.options.integer(IntegerStrategy.DEFAULT.withGapTolerance(NumberContext.of(1, 1)));
        assertThat(Limits.apply(loose.options, true, Solver.bare()).get(Parameters.GAP_LIMIT))
                .isGreaterThan(0.01);
    }

    @Test
    void theVariablesValuesAreAStartThatMaySuffice() {
        ExpressionsBasedModel model = knapsack();
        model.getVariables()
                .forEach(variable -> variable.setValue(variable.getName().equals("x3") ? 1 : 0));
        model.options.time_suffice = 0;
        CharacterRing.RingLogger log = CharacterRing.newRingLogger();
        model.options.progress(CinchSolver.class).logger_appender = log;
        Optimisation.Result result = model.maximise();
        assertThat(result.getState()).isEqualTo(State.FEASIBLE);
        assertThat(result.getValue()).isEqualTo(23);
        StringBuilder lines = new StringBuilder();
        log.flush(lines);
        assertThat(lines).contains("Cinch: objective 23");
    }

    @Test
    void oneLineHandsEveryModelToCinch() {
        ExpressionsBasedModel.addIntegration(CinchSolver.INTEGRATION);
        try {
            // ojAlgo's own solvers take no quadratic constraints.
            ExpressionsBasedModel model = new ExpressionsBasedModel();
            Variable x = model.addVariable("x").weight(3);
            Variable y = model.addVariable("y").weight(4);
            model.addExpression("disc").upper(25).set(x, x, 1).set(y, y, 1);
            assertThat(model.maximise().getValue()).isCloseTo(25, within(1e-4));
        } finally {
            ExpressionsBasedModel.removeIntegration(CinchSolver.INTEGRATION);
        }
    }

    private Optimisation.Environment withCinch() {
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.addIntegration(CinchSolver.integration(solver -> {
            solves++;
            return solver;
        }));
        return environment;
    }

    private ExpressionsBasedModel knapsack() {
        ExpressionsBasedModel model = withCinch().newModel();
        Expression weight = model.addExpression("weight").upper(100);
        for (int item = 0; item < 12; item++) {
            weight.set(model.addVariable("x" + item).binary().weight(20 + item), 17 + 3 * item);
        }
        return model;
    }

    /** Odd seeds are maximised. Rows have any kind of sides and scale, and every eighth model has two that clash. */
    private static ExpressionsBasedModel generate(Optimisation.Environment environment, Kind kind, int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        ExpressionsBasedModel model = environment.newModel();
        model.options.integer(
                IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(9, 8)));
        double[] point = random.ints(VARIABLES, -2, 4).asDoubleStream().toArray();
        for (int index = 0; index < VARIABLES; index++) {
            model.addVariable("x" + index)
                    .lower(-4)
                    .upper(6)
                    .integer((kind == Kind.MIP || kind == Kind.MIQP) && index < 3)
                    .weight(10 * random.nextGaussian());
        }
        for (int row = 0; row < 4; row++) {
            Expression expression = model.addExpression("row" + row);
            double scale = Math.pow(10, random.nextInt(3));
            double activity = 0;
            for (int index = 0; index < VARIABLES; index++) {
                double coefficient = scale * (random.nextInt(199) - 99.5) / 32;
                expression.set(index, coefficient);
                activity += coefficient * point[index];
            }
            switch (row) {
                case 0 -> expression.level(activity);
                case 1 -> expression.lower(activity - scale);
                case 2 -> expression.upper(activity + scale);
                default -> expression.lower(activity - scale).upper(activity + 2 * scale);
            }
            if (row == 2 && seed % 8 == 6) {
                expression.addTo(model.addExpression("clash").lower(activity + 2 * scale), BigDecimal.ONE);
            }
        }
        if (kind == Kind.QP || kind == Kind.MIQP) {
            Expression squares = model.addExpression("squares").weight(seed % 2 == 0 ? 0.5 : -0.5);
            for (int index = 0; index < VARIABLES; index++) {
                squares.set(index, index, 3).set(index, (index + 1) % VARIABLES, random.nextDouble(-2, 2));
            }
        }
        return model;
    }

    private static Optimisation.Result solve(ExpressionsBasedModel model, int seed) {
        return seed % 2 == 0 ? model.minimise() : model.maximise();
    }

    private static double[] reducedCosts(Optimisation.Result result) {
        return result.getReducedGradient().orElseThrow().get().toRawCopy1D();
    }

    /** The nonzero ones of the rows, by name and side. */
    private static Map<String, Double> multipliers(Optimisation.Result result) {
        return result.getDualValues().stream()
                .filter(entry -> entry.getKey().getKey() instanceof Expression && Math.abs(entry.doubleValue()) > 1e-5)
                .collect(Collectors.toMap(
                        entry -> entry.getKey().getKey().getName() + " "
                                + entry.getKey().getValue(),
                        entry -> entry.doubleValue()));
    }
}
