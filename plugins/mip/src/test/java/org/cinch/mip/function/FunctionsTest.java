package org.cinch.mip.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.format.ModelFiles;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.mip.constraint.Piecewise;
import org.cinch.mip.oracle.Answers;
import org.cinch.model.Assignment;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.problem.Problem;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int REACH = 3;
    private static final Solver SOLVER = Solver.standard();

    /** The oracle tries every point, with both values at each jump. */
    @Test
    void agreeWithEnumerationAndSurviveTheWriters(@TempDir Path folder) throws IOException {
        int feasible = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
            Nested nested = new Nested(new Random(new SplittableRandom(seed).nextLong()));
            Optional<Solution> optimum =
                    nested.enumerate(new double[nested.model.variables().size()], 0);
            feasible += optimum.isPresent() ? 1 : 0;
            Solver solver = seed % 3 == 0 ? Answers.plain() : SOLVER;
            Result result = optimum.map(solver::debugSolution).orElse(solver).solve(nested.model);
            assertOptimal(result, optimum, seed);
            result.solutions()
                    .forEach(found -> assertThat(nested.model.constraints()).allMatch(each -> each.isSatisfied(found)));
            if (seed % 2 == 0) {
                Path file = folder.resolve(seed % 4 == 0 ? "model.mps" : "model.lp");
                Result again = SOLVER.solve(writtenAndRead(nested.model, file));
                assertOptimal(again, optimum, seed);
                again.best().ifPresent(found -> assertHoldsByName(nested.model, found));
            }
        }
        assertThat(feasible).isGreaterThan(60);
    }

    @Test
    void convexUsesNeedNoBinaries() {
        Model model = new Model("fit");
        Variable level = model.continuous(-INFINITY, INFINITY);
        List<Variable> errors = DoubleStream.of(1, 2, 7, 8, 30)
                .mapToObj(seen -> Abs.addTo(model, term(1, level).minus(seen)))
                .toList();
        Variable total = model.continuous(0, INFINITY);
        model.add(sum(errors).minus(term(1, total)).equalTo(0));
        Variable worst =
                Max.addTo(model, errors.stream().map(error -> term(1, error)).toList());
        Variable fine = Piecewise.addTo(model, term(1, worst), new double[] {0, 20, 21}, new double[] {0, 0, 2});
        model.minimize(term(1, total).plus(term(1, fine)));
        assertThat(new Linearisation(Problem.of(model), false).formulation.columns)
                .isEmpty();
        Solution best = SOLVER.solve(model).best().orElseThrow();
        assertThat(best.objective()).isCloseTo(40, within(1e-6));
        assertThat(best.value(worst)).isCloseTo(22, within(1e-6));
    }

    @Test
    void goWithAQuadraticObjective(@TempDir Path folder) throws IOException {
        Model model = new Model("lasso");
        Variable weight = model.continuous(-INFINITY, INFINITY);
        Variable size = Abs.addTo(model, term(1, weight));
        model.minimize(term(1, weight).plus(5).squared().plus(term(4, size)));
        assertThat(new Linearisation(Problem.of(model), false).formulation.columns)
                .isEmpty();
        assertThat(SOLVER.solve(model).best().orElseThrow().value(size)).isCloseTo(3, within(1e-5));
        assertThat(SOLVER.solve(writtenAndRead(model, folder.resolve("lasso.lp")))
                        .bound())
                .isCloseTo(16, within(1e-5));
    }

    @Test
    void followUnboundedArguments() {
        Model model = new Model("far");
        Variable x = model.continuous(-INFINITY, INFINITY);
        Variable size = Abs.addTo(model, term(1, x));
        Variable wave = Piecewise.addTo(model, term(1, x), new double[] {0, 1, 2, 3}, new double[] {0, 1, 0, 1});
        model.maximize(term(1, size).minus(term(0.5, wave)));
        assertThat(SOLVER.solve(model).status()).isEqualTo(Status.UNBOUNDED);
        LinearConstraint limit = model.add(term(1, size).equalTo(3e7));
        assertThat(SOLVER.solve(model).best().orElseThrow().value(x)).isCloseTo(-3e7, within(1e-6));
        model.remove(limit);
        model.maximize(term(1, wave).minus(term(1.5, size)).plus(term(0.25, x)));
        assertThat(SOLVER.solve(model).bound()).isCloseTo(0, within(1e-6));
    }

    @Test
    void aFixedChargeGetsItsConvexEnvelope() {
        Model model = new Model("charge");
        Variable amount = model.continuous(0, 10);
        Variable cost =
                Piecewise.addTo(model, term(1, amount), new double[] {0, 0, 4, 10}, new double[] {0, 8, 16, 20});
        model.add(term(1, amount).atLeast(5));
        model.minimize(term(1, cost));
        Model expanded = ExpandedModel.of(model);
        expanded.variables().forEach(variable -> variable.setInteger(false));
        assertThat(SOLVER.solve(expanded).bound()).isCloseTo(10, within(1e-6));
    }

    @Test
    void refuseBadArgumentsAndLeaveTheModelAsItWas() {
        Model model = new Model("bad");
        LinearExpression x = term(1, model.binary());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Min.addTo(model, List.of()))
                .withMessageContaining("at least one");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Piecewise.addTo(model, x, new double[] {1, 0}, new double[] {0, 0}))
                .withMessageContaining("point 1 of a piecewise-linear function lies to the left");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Abs.addTo(new Model("other"), x))
                .withMessageContaining("another model");
        assertThat(model.variables()).hasSize(1);
    }

    private static Model writtenAndRead(Model model, Path file) throws IOException {
        ModelFiles.write(file, model, SOLVER.writers());
        return ModelFiles.read(file, SOLVER.readers(), warning -> {});
    }

    private static void assertHoldsByName(Model model, Solution found) {
        Map<String, Double> byName = new HashMap<>();
        found.values().forEach((variable, value) -> byName.put(variable.name(), value));
        assertThat(model.constraints()).allMatch(each -> each.isSatisfied(variable -> byName.get(variable.name())));
    }

    private static void assertOptimal(Result result, Optional<Solution> optimum, int seed) {
        assertThat(result.status())
                .as("seed %d", seed)
                .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        optimum.ifPresent(
                best -> assertThat(result.bound()).as("seed %d", seed).isCloseTo(best.objective(), within(1e-5)));
    }

    /** Functions of three integers and of each other. Some integers are held by rows, and have no bounds. */
    private static final class Nested {
        final Model model = new Model("nested");
        private final Random random;

        /** For each variable, the values that it can take given those before it. */
        private final List<Function<Assignment, DoubleStream>> choices = new ArrayList<>();

        Nested(Random random) {
            this.random = random;
            for (int count = 0; count < 3; count++) {
                double bound = random.nextInt(3) == 0 ? INFINITY : REACH;
                model.add(term(1, model.integer(-bound, bound)).between(random.nextInt(-REACH, 2), REACH));
                choices.add(values -> IntStream.rangeClosed(-REACH, REACH).asDoubleStream());
            }
            for (int count = random.nextInt(4); count >= 0; count--) {
                Variable result = addFunction();
                result.setInteger(random.nextInt(6) == 0);
                result.setBounds(random.nextInt(6) == 0 ? 0 : -INFINITY, random.nextInt(6) == 0 ? 6 : INFINITY);
            }
            if (random.nextBoolean()) {
                LinearExpression part = expression();
                Variable total = model.continuous(random.nextBoolean() ? 0 : -INFINITY, INFINITY);
                model.add(part.minus(term(1, total)).equalTo(0));
                choices.add(values -> DoubleStream.of(part.value(values)));
            }
            if (random.nextBoolean()) {
                model.add(expression().atMost(2.1));
            }
            model.optimize(
                    random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE,
                    expression().plus(expression()));
        }

        private Variable addFunction() {
            List<LinearExpression> operands = Stream.generate(this::expression)
                    .limit(1 + random.nextInt(3))
                    .toList();
            LinearExpression first = operands.get(0);
            switch (random.nextInt(5)) {
                case 0 -> {
                    choices.add(values -> operands.stream().mapToDouble(each -> each.value(values)).max().stream());
                    return Max.addTo(model, operands);
                }
                case 1 -> {
                    choices.add(values -> operands.stream().mapToDouble(each -> each.value(values)).min().stream());
                    return Min.addTo(model, operands);
                }
                case 2 -> {
                    choices.add(values -> DoubleStream.of(Math.abs(first.value(values))));
                    return Abs.addTo(model, first);
                }
                default -> {
                    double[] x = new double[2 + random.nextInt(4)];
                    double[] y = random.ints(x.length, -4, 5).asDoubleStream().toArray();
                    x[0] = random.nextInt(-5, 1);
                    for (int index = 1; index < x.length; index++) {
                        boolean jumps = random.nextInt(4) == 0 && (index == 1 || x[index - 2] < x[index - 1]);
                        x[index] = x[index - 1] + (jumps ? 0 : 1 << random.nextInt(3));
                    }
                    choices.add(values -> valuesAt(first.value(values), x, y));
                    return Piecewise.addTo(model, first, x, y);
                }
            }
        }

        private static DoubleStream valuesAt(double at, double[] x, double[] y) {
            DoubleStream.Builder values = DoubleStream.builder();
            for (int end = 1; end < x.length; end++) {
                double share = (at - x[end - 1]) / (x[end] - x[end - 1]);
                if (x[end] == x[end - 1] && at == x[end]) {
                    values.add(y[end - 1]).add(y[end]);
                } else if (Double.isFinite(share) && (share >= 0 || end == 1) && (share <= 1 || end == x.length - 1)) {
                    values.add(y[end - 1] + share * (y[end] - y[end - 1]));
                }
            }
            return values.build().distinct();
        }

        private LinearExpression expression() {
            return sum(model.variables(), variable -> term(random.nextInt(5) < 2 ? random.nextInt(-2, 3) : 0, variable))
                    .plus(random.nextInt(-2, 3));
        }

        Optional<Solution> enumerate(double[] values, int next) {
            Assignment point = variable -> values[variable.index()];
            if (next == values.length) {
                boolean feasible = model.constraints().stream()
                        .allMatch(each -> !(each instanceof LinearConstraint) || each.isSatisfied(point));
                return feasible ? Optional.of(new Solution(model, values)) : Optional.empty();
            }
            Variable variable = model.variables().get(next);
            List<Solution> found = new ArrayList<>();
            for (double value : choices.get(next).apply(point).toArray()) {
                values[next] = value;
                if (value >= variable.lower()
                        && value <= variable.upper()
                        && (!variable.isInteger() || value % 1 == 0)) {
                    enumerate(values, next + 1).ifPresent(found::add);
                }
            }
            return found.stream()
                    .min(Comparator.comparingDouble(each -> model.sense().sign() * each.objective()));
        }
    }
}
