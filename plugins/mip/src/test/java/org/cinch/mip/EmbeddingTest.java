package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Enumeration;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** Start points, rankings, diagnoses, callbacks and threads. */
class EmbeddingTest {
    private final Solver solver = Solver.standard();

    @Test
    void aMisspeltSuggestionIsReported() {
        Model model = new Model("m");
        model.suggest("cuts.enable", "false");
        List<String> warnings = new ArrayList<>();
        Solver.standard()
                .plugin(registry -> registry.messageHandler(
                        "ear", "", () -> (level, source, text) -> warnings.add(level + " " + text)))
                .solve(model);
        assertThat(warnings)
                .anyMatch(text -> text.startsWith("WARNING") && text.endsWith("did you mean 'cuts.enabled'?"));
    }

    @Property(tries = 100, seed = "1")
    void anyStartGivesAnIncumbentBeforeTheFirstNodeAndLeavesTheOptimum(@ForAll long seed) {
        SmallMip mip = RandomMips.any(seed);
        Model model = mip.toModel();
        Random random = new Random(seed);
        Map<Variable, Double> start = new LinkedHashMap<>();
        model.variables().stream()
                .filter(any -> random.nextBoolean())
                .forEach(variable -> start.put(variable, random.nextInt(5) - 1.0));
        double optimum = Enumeration.optimum(mip);
        if (Double.isFinite(optimum)) {
            assertThat(solver.startFrom(start)
                            .set(Parameters.NODE_LIMIT, 0L)
                            .solve(model)
                            .best())
                    .isPresent();
            assertThat(solver.startFrom(start).solve(model).bound()).isCloseTo(optimum, within(1e-4));
        }
    }

    @Test
    void aChangedModelIsSolvedAgainFromItsLastSolution() {
        Model model = Knapsacks.model();
        Solution first = solver.solve(model).best().orElseThrow();
        List<Variable> packed = model.variables().stream()
                .filter(item -> first.value(item) == 1)
                .toList();
        LinearConstraint other = model.add(LinearExpression.sum(packed).atMost(packed.size() - 1));
        model.binary("late");
        List<Solution> seen = new ArrayList<>();

        Solution second = solver.startFrom(first)
                .onIncumbent(seen::add)
                .solve(model)
                .best()
                .orElseThrow();

        assertThat(second.objective())
                .isLessThanOrEqualTo(first.objective())
                .isEqualTo(solver.solve(model).bound());
        assertThat(seen)
                .anyMatch(near -> near.slack(other) == 0)
                .extracting(Solution::objective)
                .isSorted()
                .endsWith(second.objective());
        model.remove(other);
        assertThat(solver.startFrom(second).solve(model).bound()).isEqualTo(first.objective());
    }

    @Property(tries = 60, seed = "2")
    void theBestFiveAreThoseOfEnumeration(@ForAll long seed) {
        Model model = RandomMips.pureInteger(seed).toModel();
        List<Double> all = new ArrayList<>();
        points(model, new double[model.variables().size()], 0, all);
        all.sort(Comparator.comparing(objective -> model.sense().sign() * objective));

        Result result = solver.solveBest(model, 5);

        assertThat(result.solutions())
                .extracting(Solution::objective)
                .isEqualTo(all.subList(0, Math.min(5, all.size())));
        assertThat(result.solutions()).extracting(Solution::values).doesNotHaveDuplicates();
    }

    @Test
    void aDiagnosisIsInfeasibleAndNeedsEachOfItsConstraints() {
        int diagnosed = 0;
        for (int seed = 0; seed < 250; seed++) {
            SmallMip mip = RandomMips.any(seed);
            Model model = mip.toModel();
            InfeasibleSubset subset = solver.explain(model);
            assertThat(subset.status() == Status.INFEASIBLE).isEqualTo(!isFeasible(mip, model));
            if (subset.status() == Status.INFEASIBLE) {
                diagnosed++;
                List<Integer> rows = subset.constraints().stream()
                        .map(member -> model.constraints().indexOf(member.constraint()))
                        .toList();
                assertThat(isFeasible(mip.withRows(rows), model)).isFalse();
                for (Integer spared : rows) {
                    // The oracle knows the range of a free integer even without the row that gives it.
                    assertThat(solver.explain(mip.withRows(rows.stream()
                                                    .filter(row -> !row.equals(spared))
                                                    .toList())
                                            .toModel())
                                    .status())
                            .isEqualTo(Status.OPTIMAL);
                }
                assertThat(solver.solve(withOnly(subset, model)).status()).isEqualTo(Status.INFEASIBLE);
            }
        }
        assertThat(diagnosed).isGreaterThan(10);
    }

    @Test
    void lazyConstraintsAndUserCutsAreLambdas() {
        Model model = Knapsacks.model();
        double optimum = solver.solve(model).bound();
        List<LinearConstraint> rows =
                model.constraints().stream().map(LinearConstraint.class::cast).toList();
        rows.forEach(model::remove);
        model.add(Constraint.lazy(model.variables(), (point, violated) -> {
            assertThat(model.variables()).allMatch(item -> point.value(item) == 0 || point.value(item) == 1);
            rows.forEach(violated);
        }));
        AtomicInteger fractional = new AtomicInteger();
        model.add(Constraint.cuts(model.variables(), (point, cuts) -> {
            fractional.incrementAndGet();
            cuts.accept(LinearExpression.sum(model.variables()).atMost(16));
        }));

        assertThat(solver.solve(model).bound()).isEqualTo(optimum);
        assertThat(fractional).hasPositiveValue();
    }

    @Test
    void anotherThreadCanCancel() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Result result = Answers.plain()
                .stopWhen(cancelled::get)
                .onIncumbent(any ->
                        CompletableFuture.runAsync(() -> cancelled.set(true)).join())
                .solve(Knapsacks.model());

        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.best()).isPresent();
    }

    @Test
    void oneSolverSolvesOneModelOnManyThreadsAlike() {
        Model model = Knapsacks.model();
        List<CompletableFuture<Result>> solves = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> solver.solve(model), task -> new Thread(task).start()))
                .limit(4)
                .toList();

        assertThat(solves)
                .extracting(solve -> solve.join().statistics().work())
                .containsOnly(solver.solve(model).statistics().work());
    }

    @Test
    void aCallbacksExceptionIsItsOwn() {
        Solver throwing = solver.onIncumbent(any -> {
            throw new IllegalStateException("disk full");
        });

        assertThatExceptionOfType(SolveException.class)
                .isThrownBy(() -> throwing.solve(Knapsacks.model()))
                .withMessage("a callback failed: disk full")
                .matches(fault -> fault.partialResult().best().isPresent());
    }

    private static boolean isFeasible(SmallMip mip, Model model) {
        return model.sense().sign() * Enumeration.optimum(mip) < Double.POSITIVE_INFINITY;
    }

    private static Model withOnly(InfeasibleSubset subset, Model model) {
        List.copyOf(model.constraints()).forEach(model::remove);
        subset.constraints().forEach(member -> model.add(member.constraint()));
        for (Variable variable : model.variables()) {
            boolean binary = variable.isInteger() && variable.lower() >= 0 && variable.upper() <= 1;
            variable.setBounds(
                    subset.lowerBounds().contains(variable) ? variable.lower() : binary ? 0 : -SmallMip.INFINITY,
                    subset.upperBounds().contains(variable) ? variable.upper() : binary ? 1 : SmallMip.INFINITY);
        }
        model.minimize(LinearExpression.sum());
        return model;
    }

    private static void points(Model model, double[] point, int next, List<Double> objectives) {
        if (next < point.length) {
            Variable variable = model.variables().get(next);
            for (point[next] = variable.lower(); point[next] <= variable.upper(); point[next]++) {
                points(model, point, next + 1, objectives);
            }
        } else if (model.constraints().stream().allMatch(row -> row.isSatisfied(variable -> point[variable.index()]))) {
            objectives.add(new Solution(model, point).objective());
        }
    }
}
