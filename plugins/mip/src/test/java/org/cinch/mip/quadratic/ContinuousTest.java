package org.cinch.mip.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.model.Assignment;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Sense;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.UnavailableException;
import org.cinch.result.Duals;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuousTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Solver BARRIER =
            Solver.standard().set("limits.nodes", "100").set("limits.work", "200000000");
    private static final Solver OUTER = BARRIER.set("convex.barrier", "false");

    /** A QP that is built around a point and duals that satisfy the conditions of optimality. */
    private static final class Planted {
        final Model model = new Model("planted");
        final List<LinearConstraint> rows = new ArrayList<>();
        final QuadraticExpression objective;
        final double optimum;
        final double scale;

        Planted(Random random) {
            int size = random.nextInt(1, 12);
            double[] point =
                    random.ints(size, -20, 21).mapToDouble(whole -> whole / 4.0).toArray();
            double[] gradient = new double[size];
            List<Variable> variables = new ArrayList<>();
            for (int index = 0; index < size; index++) {
                gradient[index] = random.nextInt(3) == 0 ? random.nextInt(-4, 5) : 0;
                variables.add(model.continuous(
                        "x" + index,
                        point[index] - room(gradient[index], random),
                        point[index] + room(-gradient[index], random)));
            }
            Assignment at = variable -> point[variable.index()];
            for (int row = random.nextInt(8); row > 0; row--) {
                LinearExpression terms = Quadratic.linear(variables, random);
                double dual = random.nextBoolean() ? random.nextInt(-4, 5) : 0;
                double activity = terms.value(at);
                rows.add(model.add(terms.between(activity - room(dual, random), activity + room(-dual, random))));
                variables.forEach(variable -> gradient[variable.index()] += dual * terms.coefficient(variable));
            }
            double[][] matrix = Quadratic.semidefinite(size, random.nextInt(1, 2 * size + 1), random);
            matrix[0][0]++;
            QuadraticExpression.Builder sum =
                    QuadraticExpression.builder().add(1, QuadraticExpression.form(matrix, variables));
            for (int index = 0; index < size; index++) {
                for (int other = 0; other < size; other++) {
                    gradient[index] -= 2 * matrix[index][other] * point[other];
                }
                sum.add(gradient[index], variables.get(index));
            }
            Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
            scale = Math.scalb(1.0, 10 * random.nextInt(-2, 2));
            objective = sum.add(random.nextInt(100)).build().times(sense.sign() * scale);
            model.optimize(sense, objective);
            optimum = objective.value(at);
        }

        /** How far away a side is: not at all if a dual presses against it. */
        private static double room(double dual, Random random) {
            return dual > 0 ? 0 : new double[] {0, 3, INFINITY, INFINITY}[random.nextInt(4)];
        }

        void requireOptimum(Result result) {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.best().orElseThrow().objective())
                    .isCloseTo(optimum, within(1e-6 * (scale + Math.abs(optimum))));
        }
    }

    @Property(tries = 100, seed = "1")
    void theBarrierFindsAPlantedOptimumAndItsDualsProveIt(@ForAll long seed) {
        Planted planted = new Planted(new Random(seed));
        Result result = BARRIER.solve(planted.model);
        planted.requireOptimum(result);
        if (planted.model.variables().stream()
                        .filter(variable -> variable.lower() < variable.upper())
                        .count()
                == 1) {
            return;
        }
        Solution best = result.best().orElseThrow();
        Duals duals = result.duals().orElseThrow();
        double sign = planted.model.sense().sign();
        for (Variable variable :
                planted.model.variables().subList(0, planted.model.variables().size() - 1)) {
            double slope = (planted.objective.value(other -> best.value(other) + (other.equals(variable) ? 1 : 0))
                            - planted.objective.value(other -> best.value(other) - (other.equals(variable) ? 1 : 0)))
                    / 2;
            for (LinearConstraint row : planted.rows) {
                slope -= duals.dual(row) * row.terms().coefficient(variable);
            }
            assertThat(duals.reducedCost(variable)).isCloseTo(slope, within(1e-6 * planted.scale));
            requireComplementary(
                    sign * slope / planted.scale, variable.lower(), best.value(variable), variable.upper());
        }
        for (LinearConstraint row : planted.rows) {
            requireComplementary(
                    sign * duals.dual(row) / planted.scale,
                    row.lower(),
                    row.terms().value(best),
                    row.upper());
        }
    }

    private static void requireComplementary(double dual, double lower, double value, double upper) {
        assertThat(Math.abs(dual) * Math.min(1, dual > 0 ? value - lower : upper - value))
                .isLessThan(1e-3);
    }

    @Property(tries = 25, seed = "2")
    void outerApproximationFindsItToo(@ForAll long seed) {
        Planted planted = new Planted(new Random(seed));
        Result result = OUTER.solve(planted.model);
        planted.requireOptimum(result);
        assertThat(result.duals()).isEmpty();
    }

    /** The most of {@code c'x} with {@code |T(x - m)| <= r} is {@code c'm + r |w|}, if {@code c = T'w}. */
    @Property(tries = 16, seed = "3")
    void aLinearObjectiveReachesTheEdgeOfAnEllipsoid(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = new Model("ellipsoid");
        double radius = Math.pow(10, random.nextInt(-1, 5));
        QuadraticExpression.Builder distance = QuadraticExpression.builder();
        LinearExpression.Builder objective = LinearExpression.builder();
        List<Variable> earlier = new ArrayList<>();
        double norm = 0;
        for (int index = random.nextInt(1, 7); index > 0; index--) {
            Variable variable = model.continuous("x" + index, -INFINITY, INFINITY);
            LinearExpression axis = Quadratic.linear(earlier, random)
                    .times(0.125)
                    .plus(term(random.nextInt(1, 4), variable))
                    .plus(random.nextInt(-50, 50));
            double weight = random.nextInt(1, 9);
            distance.add(1, axis.squared());
            objective.add(weight, axis);
            norm = Math.hypot(norm, weight);
            earlier.add(variable);
        }
        QuadraticExpression squared = distance.build();
        model.add(
                random.nextBoolean()
                        ? squared.atMost(radius * radius)
                        : squared.times(-1).atLeast(-radius * radius));
        model.maximize(objective.build());
        Result result = BARRIER.solve(model);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.best().orElseThrow().objective())
                .isCloseTo(radius * norm, within(1e-6 * norm * (radius + 1 / radius)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min -y + [2 x^2]/2~st~x - y <= 3~bounds~x free~end                                 | UNBOUNDED
            min -y + [2 x^2]/2~st~x - y <= 3~general~y~end                                     | UNBOUNDED
            max x + y - [2 x^2 - 4 x*y + 2 y^2]/2~end                                          | UNBOUNDED
            min -x~st~[x^2] - y <= 0~end                                                       | UNBOUNDED
            min -x~st~[x^2] - y <= 0~[y^2] - z <= 0~z + x >= 1~end                             | UNBOUNDED
            min -y + [2 x^2]/2~st~x + z <= 1~x + z >= 2~end                                    | INFEASIBLE
            min -y + [2 x^2]/2~st~2 z = 1~general~z~end                                        | INFEASIBLE
            min [2 x^2]/2~st~x + y <= 1~x - y >= 2~end                                         | INFEASIBLE
            min [2 x^2]/2~bounds~2 <= x <= 1~end                                               | INFEASIBLE
            min x~st~[x^2 + y^2] <= 1~x + y >= 1.5~end                                         | INFEASIBLE
            min -z~st~[x^2] <= -1~end                                                          | INFEASIBLE
            """)
    void modelsWithoutAnOptimumSaySo(String text, Status status) throws InputException {
        Model model = Quadratic.read("lp", text);
        assertThat(BARRIER.solve(model).status()).isEqualTo(status);
        assertThat(OUTER.solve(model).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min t~st~[x^2] - 4 x - t <= 0~bounds~t free~end                                    | -4
            max t~st~[x^2] - 4 x + 2 t = 0~t >= 1~bounds~t free~end                            | 2
            min x~st~[x^2] - 4 x - t = 0~t <= -3~bounds~t free~end                             | 1
            min x~st~[x * y] + t = 5~x >= 2~bounds~t free~end                                  | 2
            min [2 x * y + 2 y^2]/2~bounds~x = -6~end                                          | -9
            min -x + [2e-8 x^2]/2~end                                                          | -2.5e7
            min -2e5 x + [2 x^2 + 2 y^2]/2 + 1e10~st~y >= 2~end                                | 4
            min [2 x^2 - 4 x*y + 2 y^2]/2~bounds~x free~y free~end                             | 0
            """)
    void specialShapesAreConvexAndSolved(String text, double optimum) throws InputException {
        for (Solver solver : List.of(BARRIER, OUTER)) {
            Result result = solver.set("quadraticrefusal.priority", "-1").solve(Quadratic.read("lp", text));
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.best().orElseThrow().objective())
                    .isCloseTo(optimum, within(1e-5 + 1e-7 * Math.abs(optimum)));
        }
    }

    /** The barrier's own gap is relative to the terms, which are ten billion times the optimum. */
    @Test
    void anAnswerThatJustFailsIsPolishedAndKeepsItsDuals() throws InputException {
        Model model = Quadratic.read("lp", "min -2e5 x + [2 x^2 + 2 y^2]/2 + 1e10~st~y + z >= 3~bounds~z <= 1~end");
        Result result = BARRIER.solve(model);
        assertThat(result.bound()).isCloseTo(4, within(1e-5));
        LinearConstraint row = (LinearConstraint) model.constraints().get(0);
        assertThat(result.duals().orElseThrow().dual(row)).isCloseTo(4, within(1e-5));
    }

    @Test
    void valuesAtTheirBoundsAreExactlyThere() throws InputException {
        Model model =
                Quadratic.read("lp", "min x - 8 y + [2 x^2 + 2 y^2 + 2 z^2]/2~st~x + y + z >= 4~bounds~y <= 3.75~end");
        Solution best = BARRIER.solve(model).best().orElseThrow();
        assertThat(best.value(model.variables().get(0))).isZero();
        assertThat(best.value(model.variables().get(1))).isEqualTo(3.75);
    }

    @Test
    void theBarrierStopsAtALimit() {
        Model model = new Model("chain");
        QuadraticExpression.Builder objective = QuadraticExpression.builder();
        Variable previous = model.continuous("x", 1, 2);
        for (int index = 0; index < 5000; index++) {
            Variable next = model.continuous("x" + index, index % 7, 10);
            objective.add(1, term(1, next).minus(term(1, previous)).squared());
            previous = next;
        }
        model.minimize(objective.build());
        long whole = BARRIER.solve(model).statistics().work();
        Result result = BARRIER.set(Parameters.WORK_LIMIT, whole / 4).solve(model);
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.statistics().work()).isLessThan(whole / 2);
        assertThat(result.bound()).isEqualTo(-INFINITY);
    }

    @Test
    void aModelThatNoPluginTakesIsRefused() throws InputException {
        Model model = Quadratic.read("lp", "min [2 x * y]/2~bounds~x <= 1~y <= 1~end");
        assertThatThrownBy(() -> BARRIER.set("quadraticrefusal.priority", "-1").solve(model))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("cinch-interval");
    }
}
