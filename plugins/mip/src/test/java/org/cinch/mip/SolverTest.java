package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.cinch.Solver;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Propagator;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.cinch.simplex.Simplex;
import org.cinch.state.EventKind;
import org.junit.jupiter.api.Test;

/** Limits, stages, faults and the awkward answers, as an embedding user meets them. */
class SolverTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final List<Solver> solvers =
            List.of(Solver.standard(), Answers.plain(), Answers.plain().set(Parameters.LP_FREQUENCY, -1));

    @Test
    void limitsStopTheSearchWithAValidBound() {
        Model model = Knapsacks.model();
        double optimum = Solver.standard().solve(model).best().orElseThrow().objective();
        Map<Status, Solver> limited = Map.of(
                Status.NODE_LIMIT, Answers.plain().set(Parameters.NODE_LIMIT, 5L),
                Status.GAP_LIMIT, Answers.plain().set(Parameters.GAP_LIMIT, 0.2),
                Status.TIME_LIMIT, Solver.standard().timeLimit(Duration.ZERO),
                Status.INTERRUPTED, Answers.plain().set(Parameters.SOLUTION_LIMIT, 1L));

        limited.forEach((status, solver) -> {
            Result result = solver.solve(model);
            assertThat(result.status()).isEqualTo(status);
            assertThat(result.bound()).isGreaterThanOrEqualTo(optimum);
        });
        assertThat(limited.get(Status.NODE_LIMIT).solve(model).statistics().nodes())
                .isEqualTo(5);
    }

    @Test
    void anInterruptKeepsTheIncumbent() {
        Result result = Answers.plain()
                .onProgress(progress -> {
                    if (progress.milestone() == Progress.Milestone.INCUMBENT) {
                        Thread.currentThread().interrupt();
                    }
                })
                .solve(Knapsacks.model());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.best()).isPresent();
    }

    @Test
    void oneSeedGivesOneSearchAndThePoolIsRanked() {
        Result first = Solver.standard().solve(Knapsacks.model());
        Result second = Solver.standard().solve(Knapsacks.model());

        assertThat(second.statistics().work()).isEqualTo(first.statistics().work());
        assertThat(first.solutions())
                .hasSizeGreaterThan(1)
                .extracting(Solution::objective)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void listenersHearOfEveryNodeAndIncumbent() {
        List<EventKind> heard = new ArrayList<>();
        Set<EventKind> kinds = Set.of(EventKind.NODE_FINISHED, EventKind.INCUMBENT, EventKind.SEARCH_ENDED);
        Result result = Answers.plain()
                .plugin(registry ->
                        registry.listener("ear", "", kinds, search -> (event, payload) -> heard.add(event.kind())))
                .solve(Knapsacks.model());

        assertThat(heard).contains(EventKind.INCUMBENT).endsWith(EventKind.SEARCH_ENDED);
        assertThat(heard).filteredOn(EventKind.NODE_FINISHED::equals).hasSize((int)
                result.statistics().nodes());
    }

    @Test
    void aFaultNamesItsPluginAndKeepsTheSolutions() {
        Solver solver = Answers.plain()
                .plugin(registry -> registry.propagator("clumsy", "", search -> new Propagator() {
                    @Override
                    public void propagateNode() {
                        if (search.solutions().count() > 0) {
                            search.relaxation().add(Row.of(0, new int[] {0}, new double[] {1}, 1));
                        }
                    }
                }));

        SolveException fault = catchThrowableOfType(SolveException.class, () -> solver.solve(Knapsacks.model()));

        assertThat(fault).hasMessage("propagator 'clumsy' failed: can't add a permanent row while solving");
        assertThat(fault.partialResult().best()).isPresent();
    }

    @Test
    void debugModeNamesThePluginThatCutsOffTheOptimum() {
        Model model = Knapsacks.model();
        Solution optimum = Solver.standard().solve(model).best().orElseThrow();
        int used = model.variables().stream()
                .filter(item -> optimum.value(item) == 1)
                .findFirst()
                .orElseThrow()
                .index();
        Solver solver = Answers.plain()
                .set(Parameters.CUTS, true)
                .plugin(registry -> registry.separator(
                        "greedy",
                        "",
                        search ->
                                (solution, cuts) -> cuts.add(Row.of(-INFINITY, new int[] {used}, new double[] {1}, 0))))
                .debugSolution(optimum);

        assertThatExceptionOfType(SolveException.class)
                .isThrownBy(() -> solver.solve(model))
                .withMessageContaining("separator 'greedy' failed: it cut off the debug solution");
    }

    @Test
    void parametersAreCheckedWhenTheyAreSet() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.standard().set("limit.nodes", "1"))
                .withMessageContaining("limit.nodes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.standard().set("limits.gap", "NaN"))
                .withMessageContaining("a number from 0");
        assertThatIllegalArgumentException().isThrownBy(() -> Solver.standard().set(Parameters.POOL_SIZE, 0));
    }

    @Test
    void aTinyValueBesideABigCoefficientIsNotZero() {
        Model model = new Model("big-m");
        Variable open = model.binary("open");
        Variable flow = model.continuous("flow", 0, INFINITY);
        Variable other = model.continuous("other", 0, INFINITY);
        model.add(sum(term(1, flow), term(-1e9, open)).atMost(0));
        model.add(sum(term(1, flow), term(1, other)).atLeast(1));
        model.minimize(sum(term(1000, open), term(1, flow), term(5000, other)));

        solvers.forEach(solver ->
                assertThat(solver.solve(model).best().orElseThrow().objective()).isEqualTo(1001));
    }

    @Test
    void anUnboundedRelaxationMeansUnboundedOnlyIfThereIsASolution() {
        for (int target : new int[] {7, 8}) {
            Model model = new Model("ray");
            Variable x = model.integer("x", 0, INFINITY);
            Variable y = model.integer("y", 0, INFINITY);
            model.add(sum(term(2, x), term(-3, y)).between(0, 1));
            model.add(sum(term(3, model.integer("a", 0, 9)), term(5, model.integer("b", 0, 9)))
                    .equalTo(target));
            model.maximize(term(1, x));

            solvers.forEach(solver -> assertThat(solver.solve(model).status())
                    .isEqualTo(target == 8 ? Status.UNBOUNDED : Status.INFEASIBLE));
        }
    }

    @Test
    void emptyAndContradictoryModelsHaveAnswers() {
        Model model = new Model("empty");
        model.maximize(sum().plus(3));
        solvers.forEach(solver ->
                assertThat(solver.solve(model).best().orElseThrow().objective()).isEqualTo(3));

        Variable narrow = model.integer("narrow", 0.2, 0.8);
        solvers.forEach(solver -> assertThat(solver.solve(model).status()).isEqualTo(Status.INFEASIBLE));

        narrow.setBounds(0, 1);
        model.add(term(1, narrow).between(1, 0));
        solvers.forEach(solver -> assertThat(solver.solve(model).status()).isEqualTo(Status.INFEASIBLE));
    }

    @Test
    void aLinearProgramWithCrossedOrInfiniteSidesIsInfeasible() {
        for (double[] sides : new double[][] {{2, 1}, {INFINITY, INFINITY}, {-INFINITY, -INFINITY}}) {
            Model model = new Model("crossed");
            model.add(sum(term(1, model.continuous("x", 0, 5)), term(1, model.continuous("y", 0, 5)))
                    .between(sides[0], sides[1]));
            solvers.forEach(solver -> assertThat(solver.solve(model).status()).isEqualTo(Status.INFEASIBLE));
        }
    }

    @Test
    void aFailingLpSolverCostsOnlyTime() {
        Solver flaky = Answers.plain()
                .plugin(registry ->
                        registry.lpSolver("flaky", "", SolverTest::flakyLp).priority(1));
        for (int seed = 0; seed < 200; seed++) {
            Answers.assertSolves(flaky, RandomMips.pureInteger(seed));
        }
    }

    /** The simplex, but two of three solves fail. */
    private static LpSolver flakyLp() {
        LpSolver real = new Simplex();
        Random random = new Random(1);
        return (LpSolver) Proxy.newProxyInstance(
                LpSolver.class.getClassLoader(),
                new Class<?>[] {LpSolver.class},
                (proxy, method, arguments) -> method.getName().equals("solve") && random.nextInt(3) > 0
                        ? LpStatus.FAILED
                        : method.invoke(real, arguments));
    }
}
