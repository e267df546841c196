package org.cinch.cp.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.cp.resource.RandomTasks;
import org.cinch.cp.schedule.Amount;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.cp.schedule.Rectangle;
import org.cinch.cp.schedule.Task;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.model.Assignment;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Problem;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** Whole solves of several constraints on the same tasks. */
class SchedulesTest {
    private static final int EXAMPLES = Integer.getInteger("examples", 60);

    @Test
    void mixedModelsHaveTheOptimumOfBruteForce() {
        int feasible = 0;
        for (int seed = 0; seed < EXAMPLES; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Model model = new Model("mixed");
            RandomTasks source = new RandomTasks(model, random, 3000);
            List<Task> tasks = source.tasks(4, 9);
            model.add(source.resource(tasks));
            model.add(source.resource(tasks.subList(1, 4)));
            model.add(NoOverlap.strict(tasks.subList(0, 2)));
            model.add(tasks.get(random.nextInt(2)).before(tasks.get(2 + random.nextInt(2))));
            model.minimize(sum(model.variables(), variable -> term(random.nextInt(-3, 4), variable)));

            double optimum = least(model, new double[model.variables().size()], 0);

            feasible += Double.isFinite(optimum) ? 1 : 0;
            assertThat(solver(seed).solve(model).bound()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
        }
        assertThat(feasible).isGreaterThan(EXAMPLES / 5);
    }

    /**
     * These are large enough for conflicts, and so for explanations of bounds that are weaker than the ones deduced.
     */
    @Test
    void projectsHaveTheMakespanOfTheBestOrderOfTasks() {
        for (int seed = 0; seed < EXAMPLES / 2; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            int[] durations = random.ints(7, 1, 8).toArray();
            long[][] demands = {
                random.longs(7, 0, 5).toArray(), random.longs(7, 1, 5).toArray()
            };
            Model model = new Model("project");
            List<Task> tasks = addTasks(model, durations);
            Arrays.stream(demands).forEach(each -> model.add(Cumulative.of(tasks, each, 6)));
            model.add(tasks.get(0).before(tasks.get(1)));
            if (seed % 5 == 0) {
                model.variables().forEach(variable -> variable.setBounds(0, Double.POSITIVE_INFINITY));
            }

            int optimum = new SerialSchedules(durations, demands).shortest(0, 0);

            assertThat(solver(seed).solve(model).bound()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
        }
    }

    @Test
    void theLiteralsDoNotMultiplyTheSolutions() {
        Model model = new Model("orders");
        List<Task> tasks = Stream.generate(() -> Task.of(model.integer(0, 2), 1).onlyIf(model.binary()))
                .limit(3)
                .toList();
        model.add(NoOverlap.of(tasks));
        List<Solution> solutions = new ArrayList<>();

        Solver.standard().enumerate(model, model.variables(), solutions::add);

        // With none or one present, all starts are free. Two have 6 placings beside a free third, and three have 6.
        assertThat(solutions).hasSize(27 + 3 * 27 + 3 * 6 * 3 + 6);
    }

    @Test
    void aCliqueAcrossResourcesBoundsTheMakespanAtOnce() {
        Model model = new Model("clique");
        List<Task> tasks = addTasks(model, IntStream.rangeClosed(11, 28).toArray());
        for (int spared = 0; spared < 3; spared++) {
            long[] demands = new long[tasks.size()];
            for (int task = 0; task < demands.length; task++) {
                demands[task] = task % 3 == spared ? 0 : 3;
            }
            model.add(Cumulative.of(tasks, demands, 5));
        }

        Result result = Solver.standard().set(Parameters.WORK_LIMIT, 3_000_000L).solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isEqualTo(IntStream.rangeClosed(11, 28).sum());
    }

    @Test
    void aSurrogateResourceSeesTheCapacityThatIsWasted() {
        Model model = new Model("waste");
        List<Task> tasks = addTasks(model, IntStream.generate(() -> 3).limit(24).toArray());
        model.add(Cumulative.of(tasks, Collections.nCopies(24, Amount.of(3)), Amount.of(8)));

        Result result = Solver.standard().set(Parameters.WORK_LIMIT, 3_000_000L).solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isEqualTo(12 * 3);
    }

    /** The two long tasks fit together. The short one's negative share must not make room for both at full weight. */
    @Test
    void aSurrogateResourceDoesNotTrustANegativeShare() {
        Model model = new Model("negative");
        List<Task> tasks = addTasks(model, new int[] {3, 3, 1});
        Cumulative resource = Cumulative.of(tasks, new long[] {3, 3, 1}, 8);
        Problem problem = Problem.of(model);
        LpSolver lp = (LpSolver) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LpSolver.class}, new InvocationHandler() {
                    private int solves;

                    @Override
                    public Object invoke(Object proxy, Method method, Object[] arguments) {
                        return switch (method.getName()) {
                            case "solve" -> solves++ == 0 ? LpStatus.OPTIMAL : LpStatus.LIMIT;
                            case "objective" -> -100.0;
                            case "work" -> 0L;
                            case "values" ->
                                DoubleBuffer.wrap((double[]) arguments[0]).put(new double[] {1, 1, -1});
                            default -> null;
                        };
                    }
                });
        Exclusions exclusions = new Exclusions(problem, List.of(resource), List.of(), new Successors(problem));

        assertThat(new Surrogate(exclusions, lp).find()).isEmpty();
    }

    @Test
    void theFirstScheduleTakesTheAlternativeThatEndsFirst() {
        Model model = new Model("alternatives");
        List<Task> slow = new ArrayList<>();
        List<Task> fast = new ArrayList<>();
        for (int operation = 0; operation < 8; operation++) {
            Variable start = model.integer(0, 100);
            List<Variable> choices = List.of(model.binary(), model.binary());
            model.add(sum(choices).equalTo(1));
            slow.add(Task.of(start, 6).onlyIf(choices.get(0)));
            fast.add(Task.of(start, 2).onlyIf(choices.get(1)));
        }
        model.add(NoOverlap.of(slow));
        model.add(NoOverlap.of(fast));

        Solution first = Solver.standard().solve(model).best().orElseThrow();

        assertThat(Stream.concat(slow.stream(), fast.stream()).filter(task -> task.isPresent(first)))
                .allMatch(task -> task.end(first) <= 12);
    }

    @Test
    void projectionsShowThatSquaresNeedTheirArea() {
        Model model = new Model("strip");
        Variable height = model.integer("height", 0, 100);
        List<Rectangle> squares = Stream.generate(() -> Rectangle.of(model.integer(0, 6), model.integer(0, 100), 2, 2))
                .limit(20)
                .toList();
        squares.forEach(square -> model.add(square.vertical().endsBy(height)));
        model.add(NoOverlap2D.of(squares));
        model.minimize(term(1, height));

        Result result =
                Solver.standard().set(Parameters.WORK_LIMIT, 10_000_000L).solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isEqualTo(10);
    }

    @Test
    void completionTimeCutsProveSmithsRule() {
        RandomGenerator random = new SplittableRandom(1);
        int[] durations = random.ints(14, 1, 20).toArray();
        int[] weights = random.ints(14, 1, 20).toArray();
        Model model = new Model("weighted");
        List<Task> tasks = Arrays.stream(durations)
                .mapToObj(duration -> Task.of(model.integer(0, 400), duration))
                .toList();
        model.add(NoOverlap.of(tasks));
        model.minimize(sum(14, task -> tasks.get(task).end().times(weights[task])));
        long time = 0;
        long optimum = 0;
        for (int task : IntStream.range(0, 14)
                .boxed()
                .sorted(Comparator.comparingDouble(task -> (double) durations[task] / weights[task]))
                .toList()) {
            time += durations[task];
            optimum += time * weights[task];
        }

        Result result = Solver.standard()
                .set("learningdive.mode", "never")
                .set(Parameters.WORK_LIMIT, 3_000_000L)
                .solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isCloseTo(optimum, within(1e-6));
    }

    @Test
    void anEnergyCutProvesHowManyOptionalTasksFit() {
        Model model = new Model("selection");
        List<Variable> chosen = Stream.generate(model::binary).limit(30).toList();
        List<Task> tasks = chosen.stream()
                .map(binary -> Task.of(model.integer(0, 18), 2).onlyIf(binary))
                .toList();
        model.add(Cumulative.of(tasks, Collections.nCopies(30, Amount.of(1)), Amount.of(2)));
        model.maximize(sum(chosen));

        Result result = Solver.standard()
                .set("learningdive.mode", "never")
                .set(Parameters.WORK_LIMIT, 3_000_000L)
                .solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isCloseTo(20, within(1e-6));
    }

    @Test
    void aLargeProjectGetsItsFirstScheduleFromTheEarliestStarts() {
        RandomGenerator random = new SplittableRandom(1);
        Model model = new Model("large");
        List<Task> tasks = addTasks(model, random.ints(300, 1, 11).toArray());
        model.add(Cumulative.of(tasks, random.longs(300, 1, 11).toArray(), 30));

        Result result = Solver.standard().set(Parameters.SOLUTION_LIMIT, 1L).solve(model);

        assertThat(result.statistics().plugins())
                .filteredOn(plugin -> plugin.solutions() > 0)
                .extracting(PluginStatistics::name)
                .containsExactly("earlieststart");
        assertThat(result.statistics().work()).isLessThan(20_000_000);
    }

    @Test
    void wrongArgumentsAreNamed() {
        Model model = new Model("wrong");
        Task task = Task.of(model.integer(0, 5), 1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Task.of(model.continuous("real", 0, 1), 1))
                .withMessage("variable 'real' must be an integer");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> task.onlyIf(model.integer("three", 0, 2)))
                .withMessage("variable 'three' must be binary");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cumulative.of(List.of(task), new long[2], 1))
                .withMessage("1 tasks have 2 demands");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Amount.of(Long.MIN_VALUE))
                .withMessageContaining("exact range");
    }

    /** Every third solve goes without literals, and every fourth without the learning search. */
    private static Solver solver(int seed) {
        return Solver.standard()
                .set("schedules.enabled", Boolean.toString(seed % 3 > 0))
                .set("learningdive.mode", seed % 4 > 0 ? "auto" : "never");
    }

    /** Adds tasks, and asks for the least makespan. */
    private static List<Task> addTasks(Model model, int[] durations) {
        int horizon = Arrays.stream(durations).sum() + 10;
        Variable makespan = model.integer("makespan", 0, horizon);
        List<Task> tasks = Arrays.stream(durations)
                .mapToObj(duration -> Task.of(model.integer(0, horizon), duration))
                .toList();
        tasks.forEach(task -> model.add(task.endsBy(makespan)));
        model.minimize(term(1, makespan));
        return tasks;
    }

    private static double least(Model model, double[] point, int index) {
        if (index == point.length) {
            Assignment values = variable -> point[variable.index()];
            return model.constraints().stream().allMatch(constraint -> constraint.isSatisfied(values))
                    ? model.objective().value(values)
                    : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        Variable variable = model.variables().get(index);
        for (point[index] = variable.lower(); point[index] <= variable.upper(); point[index]++) {
            least = Math.min(least, least(model, point, index + 1));
        }
        return least;
    }

    /** Starts the tasks as early as possible in every order, one of which is optimal. Task 1 follows task 0. */
    private static final class SerialSchedules {
        private final int[] durations;
        private final long[][] demands;
        private final long[][] loads = new long[2][60];
        private final int[] ends;

        SerialSchedules(int[] durations, long[][] demands) {
            this.durations = durations;
            this.demands = demands;
            ends = new int[durations.length];
        }

        int shortest(int placed, int makespan) {
            int best = Integer.bitCount(placed) == durations.length ? makespan : Integer.MAX_VALUE;
            for (int task = 0; task < durations.length; task++) {
                if ((placed >> task & 1) == 0 && (task != 1 || (placed & 1) == 1)) {
                    int start = task == 1 ? ends[0] : 0;
                    while (!load(task, start, 1)) {
                        load(task, start++, -1);
                    }
                    ends[task] = start + durations[task];
                    best = Math.min(best, shortest(placed | 1 << task, Math.max(makespan, ends[task])));
                    load(task, start, -1);
                }
            }
            return best;
        }

        private boolean load(int task, int start, int sign) {
            boolean fits = true;
            for (int resource = 0; resource < loads.length; resource++) {
                for (int time = start; time < start + durations[task]; time++) {
                    loads[resource][time] += sign * demands[resource][task];
                    fits &= loads[resource][time] <= 6;
                }
            }
            return fits;
        }
    }
}
