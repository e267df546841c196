package org.cinch.mip.benders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.constraint.BendersMaster;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Sos;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.PlantedMip;
import org.cinch.model.Family;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BendersTest {
    private static final Solver SOLVER = Solver.standard();
    private static final Solver AUTOMATIC = SOLVER.set("autobenders.enabled", "true");

    @Test
    void agreesWithTheWholeModel() {
        List<Solver> solvers = List.of(
                SOLVER,
                Answers.plain(),
                SOLVER.set("bendersrounds.enabled", "false").set(BendersPlugins.MOST_SUBPROBLEMS, 2),
                SOLVER.set(Parameters.LP_FREQUENCY, 2),
                AUTOMATIC);
        Map<Status, Integer> decomposed = new EnumMap<>(Status.class);
        long treeCuts = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
            TwoStageModel given = TwoStageModel.random(seed);
            Solver solver = solvers.get(seed % solvers.size());
            Result whole = SOLVER.solve(given.model());
            if (whole.status() == Status.OPTIMAL && seed % 2 == 0) {
                solver = solver.debugSolution(whole.best().orElseThrow());
            }
            if (seed % solvers.size() < solvers.size() - 1) {
                given.model().add(new BendersMaster(given.firstStage()));
            }
            Result result = solver.solve(given.model());
            assertSame(given.model(), result, whole);
            if (Answers.of("benders", result).calls()
                            + Answers.of("autobenders", result).calls()
                    > 0) {
                decomposed.merge(result.status(), 1, Integer::sum);
            }
            treeCuts += Answers.of("benderscuts", result).cuts();
        }
        assertThat(decomposed).containsOnlyKeys(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
        assertThat(decomposed.values()).allMatch(count -> count >= 5);
        assertThat(treeCuts).isGreaterThan(20);
    }

    /** Their feasible regions are so thin that a rounding error in a scaled cut would leave nothing. */
    @Test
    void neverLosesThePlantedPointOfABadlyScaledModel() {
        List<String> messages = new ArrayList<>();
        Solver solver = listening(AUTOMATIC, messages);
        for (int seed = 0; seed < Integer.getInteger("cinch.planted", 150); seed++) {
            PlantedMip planted = PlantedMip.of(seed, seed % 4 == 0 ? -2 : -4, 5);
            double value = planted.mip.objective(planted.point).doubleValue();
            Result result = solver.solve(planted.mip.toModel());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.bound()).as("seed %d", seed).isLessThan(value + 1e-5 * (1 + Math.abs(value)));
        }
        assertThat(messages).contains("the reformulation is in trouble, and is given up");
    }

    @Test
    void keepsOtherConstraintsInTheMaster() {
        for (int seed = 0; seed < 25; seed++) {
            TwoStageModel given = TwoStageModel.random(seed);
            Model model = given.model();
            model.add(new Sos(
                    1, List.of(model.variables().get(0), model.variables().get(2))));
            Result whole = SOLVER.solve(model);
            model.add(new BendersMaster(given.firstStage()));
            assertSame(model, SOLVER.solve(model), whole);
        }
    }

    @Test
    void takesTheSameCourseOnAnyNumberOfThreads() {
        Model model = supply(true);
        Result alone = AUTOMATIC.solve(model);
        Result together = AUTOMATIC.threads(3).solve(model);
        assertThat(alone.statistics().nodes()).isGreaterThan(3);
        assertThat(Answers.of("bendersrounds", alone).cuts()).isPositive();
        assertThat(together.best().orElseThrow().values())
                .isEqualTo(alone.best().orElseThrow().values());
        assertThat(together.statistics().lpIterations())
                .isEqualTo(alone.statistics().lpIterations());
        assertThat(together.statistics().nodes()).isEqualTo(alone.statistics().nodes());
    }

    @Test
    void findsTheFirstStageOfAnLp() {
        Model model = supply(false);
        List<String> messages = new ArrayList<>();
        Result result = listening(AUTOMATIC, messages).solve(model);
        assertThat(messages).anyMatch(text -> text.contains("a master of 10 variables and 6 subproblems"));
        assertThat(result.duals()).isEmpty();
        assertSame(model, result, SOLVER.solve(model));
    }

    @Test
    void provesNoWrongBoundWhereverItIsStopped() {
        Model model = supply(true);
        AtomicLong polls = new AtomicLong();
        double optimum = AUTOMATIC
                .stopWhen(() -> polls.incrementAndGet() < 0)
                .solve(model)
                .bound();
        for (int part = 0; part < 12; part++) {
            AtomicLong left = new AtomicLong(polls.get() * part / 12);
            Result result = AUTOMATIC.stopWhen(() -> left.decrementAndGet() < 0).solve(model);
            assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
            assertThat(result.bound()).isLessThan(optimum + 1e-6);
        }
    }

    @Test
    void resumesFromACheckpoint(@TempDir Path folder) {
        Model model = supply(true);
        Path file = folder.resolve("state.ckpt");
        assertThat(AUTOMATIC
                        .checkpoint(file)
                        .set(Parameters.NODE_LIMIT, 2L)
                        .solve(model)
                        .status())
                .isEqualTo(Status.NODE_LIMIT);
        Result whole = SOLVER.solve(model);
        assertSame(model, AUTOMATIC.resume(file).solve(model), whole);
        assertSame(model, SOLVER.resume(file).solve(model), whole);
    }

    @Test
    void goesWithFunctionsCallbacksAndLaterObjectives() {
        Model model = supply(true);
        List<Variable> plants = List.copyOf(model.variables().subList(0, 10));
        Variable excess =
                Max.addTo(model, List.of(sum(model.variables().subList(10, 16)).minus(5), sum()));
        model.minimize(model.objective().plus(term(40, excess)));
        model.thenMaximize(sum(plants));
        Result whole = SOLVER.solve(model);
        model.add(new BendersMaster(plants));
        List<Boolean> taken = new ArrayList<>();
        Result result = SOLVER.onRelaxation(node -> {
                    if (taken.isEmpty()) {
                        taken.add(node.offer(plants.stream()
                                .collect(Collectors.toMap(
                                        plant -> plant, plant -> Math.ceil(node.value(plant) - 1e-6)))));
                    }
                })
                .set(Parameters.HEURISTICS, false)
                .solve(model);
        assertThat(taken).containsExactly(true);
        assertThat(Answers.of("benders", result).calls()).isPositive();
        assertSame(model, result, whole);
    }

    @Test
    void saysWhyItDoesNotDecompose() {
        Model model = supply(true);
        List<String> messages = new ArrayList<>();
        listening(AUTOMATIC.set("benderscuts.enabled", "false"), messages).solve(model);
        assertThat(messages).anyMatch(text -> text.endsWith("since the plugin 'benderscuts' is off"));
        model.add(new BendersMaster(model.variables()));
        assertThat(listening(SOLVER, messages).solve(model).status()).isEqualTo(Status.OPTIMAL);
        assertThat(messages).anyMatch(text -> text.startsWith("the model is solved as a whole, since no row"));
    }

    private static Solver listening(Solver solver, List<String> messages) {
        return solver.plugin(registry ->
                registry.messageHandler("notes", "Keeps messages.", () -> (level, source, text) -> messages.add(text)));
    }

    /** Plants are bought, or shares of them, and then supply markets in six scenarios. */
    private static Model supply(boolean whole) {
        Random random = new Random(3);
        Model model = new Model("supply");
        Family plants = model.family("plant");
        Variable[] plant = (whole ? plants.binary() : plants.continuous(0, 1)).array(10);
        LinearExpression.Builder cost = LinearExpression.builder();
        Arrays.stream(plant).forEach(variable -> cost.add(random.nextInt(250, 350), variable));
        double[] capacity = random.doubles(plant.length, 20, 50).toArray();
        for (int scenario = 0; scenario < 6; scenario++) {
            Variable[][] ship = model.family("ship" + scenario).array(plant.length, 6);
            for (int from = 0; from < plant.length; from++) {
                model.add(
                        sum(ship[from]).minus(term(capacity[from], plant[from])).atMost(0));
                Arrays.stream(ship[from]).forEach(variable -> cost.add(random.nextDouble(5), variable));
            }
            for (int market = 0; market < 6; market++) {
                int to = market;
                model.add(sum(plant.length, from -> term(1, ship[from][to])).atLeast(random.nextInt(10, 30)));
            }
        }
        model.minimize(cost.build());
        return model;
    }

    private static void assertSame(Model model, Result result, Result whole) {
        assertThat(result.status()).as(model.name()).isEqualTo(whole.status());
        if (whole.status() == Status.OPTIMAL) {
            Solution best = result.best().orElseThrow();
            double largest = IntStream.range(0, model.objective().size())
                    .mapToDouble(position -> Math.abs(model.objective().coefficient(position)))
                    .max()
                    .orElse(0);
            assertThat(best.objective())
                    .as(model.name())
                    .isCloseTo(whole.bound(), within(1e-6 * (largest + Math.abs(whole.bound()))));
            assertThat(model.constraints()).allMatch(constraint -> constraint.isSatisfied(best));
        }
    }
}
