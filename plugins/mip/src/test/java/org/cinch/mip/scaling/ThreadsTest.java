package org.cinch.mip.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.state.EventKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadsTest {
    private final Solver standard = Solver.standard();
    private final Solver three = standard.threads(3)
            .set(Parameters.ROUND_WORK, 2000)
            .set(Parameters.SOLO_WORK, 0L)
            .set(Parameters.CUTS, false)
            .set(Parameters.HEURISTICS, false);
    private final Model model = Knapsacks.model();

    @Property(tries = 200, seed = "1")
    void agreeWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        Solver solver = Rivals.solver(standard, random)
                .threads(2 + random.nextInt(3))
                .set(Parameters.DETERMINISTIC, random.nextInt(4) > 0);
        if (random.nextBoolean()) {
            Answers.assertSolves(solver, Rivals.knapsacks(seed));
        } else {
            Answers.assertSolvesWatched(solver.set("twins.enabled", "false"), RandomMips.any(seed));
        }
    }

    @Test
    void agreeWithEnumerationOnTreesThatAreShared() {
        Random random = new Random(2);
        int shared = 0;
        for (int trial = 0; trial < 30; trial++) {
            int[] weights = random.ints(18, 1000, 2000).toArray();
            int capacity = Arrays.stream(weights).sum() / 2;
            Model subsetSum = new Model("subset sum");
            LinearExpression.Builder load = LinearExpression.builder();
            LinearExpression.Builder profit = LinearExpression.builder();
            for (int item = 0; item < weights.length; item++) {
                Variable taken = subsetSum.binary("x" + item);
                load.add(weights[item], taken);
                profit.add(weights[item] + item, taken);
            }
            subsetSum.add(load.build().atMost(capacity));
            subsetSum.maximize(profit.build());
            Set<Long> searchers = new HashSet<>();
            Result result = three.set(Parameters.DETERMINISTIC, trial % 4 > 0)
                    .onProgress(at -> {
                        if (at.milestone() == Progress.Milestone.NODE) {
                            searchers.add(at.place().number() % 3);
                        }
                    })
                    .solve(subsetSum);
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.best().orElseThrow().objective()).isEqualTo(bestProfit(weights, 0, capacity));
            shared += searchers.size() > 1 ? 1 : 0;
        }
        assertThat(shared).isGreaterThan(10);
    }

    @Test
    void shareOneTreeAndReportItOnTheCallersThread() {
        List<Progress> seen = new ArrayList<>();
        Set<Thread> callers = ConcurrentHashMap.newKeySet();

        Result result = three.onProgress(seen::add)
                .onProgress(at -> callers.add(Thread.currentThread()))
                .onIncumbent(solution -> callers.add(Thread.currentThread()))
                .stopWhen(() -> callers.add(Thread.currentThread()) && callers.size() > 1)
                .plugin(registry -> registry.messageHandler(
                        "test", "Listens.", () -> (level, source, text) -> callers.add(Thread.currentThread())))
                .solve(model);

        assertThat(callers).containsExactly(Thread.currentThread());
        assertThat(result.bound()).isEqualTo(standard.solve(model).bound());
        List<Progress> nodes = seen.stream()
                .filter(at -> at.milestone() == Progress.Milestone.NODE)
                .toList();
        assertThat(nodes).hasSize((int) result.statistics().nodes());
        assertThat(nodes).extracting(at -> at.place().number() % 3).contains(0L, 1L, 2L);
        assertThat(seen).extracting(at -> -at.bound()).isSorted().allMatch(bound -> -bound >= result.bound());
        assertThat(Answers.of("simplex", result).calls()).isGreaterThan(nodes.size() / 2);
    }

    @Test
    void repeatThemselvesHoweverTheyAreScheduled() {
        Random delays = new Random(1);
        Solver hindered = atEachNode(search -> LockSupport.parkNanos(delays.nextInt(10) == 0 ? 2_000_000 : 0));

        for (long limit : new long[] {100, Long.MAX_VALUE}) {
            assertThat(trace(hindered.set(Parameters.NODE_LIMIT, limit)))
                    .isEqualTo(trace(atEachNode(search -> {}).set(Parameters.NODE_LIMIT, limit)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "limits.nodes,50,NODE_LIMIT",
        "limits.gap,0.02,GAP_LIMIT",
        "limits.absoluteGap,40,GAP_LIMIT",
        "limits.solutions,1,INTERRUPTED",
        "limits.work,300000,INTERRUPTED",
        "limits.time,0,TIME_LIMIT"
    })
    void heedTheLimits(String limit, String value, Status status) {
        Result result = three.set(limit, value).solve(model);

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.bound()).isGreaterThan(standard.solve(model).bound());
    }

    @Test
    void stopAtAnInterruptAndLeaveItSet() {
        Result result = three.onIncumbent(solution -> Thread.currentThread().interrupt())
                .solve(model);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.best()).isPresent();
        assertThat(workers()).isEmpty();
    }

    @Test
    void nameAPluginThatFailsInAWorker() {
        assertThatThrownBy(() -> throwingInTheTree(() -> {
                    throw new ArithmeticException("boom");
                }))
                .isInstanceOf(SolveException.class)
                .hasMessage("listener 'test' failed: boom");
        assertThat(workers()).isEmpty();
    }

    @Test
    void keepIncumbentAndBoundWhenAWorkerRunsOutOfMemory() {
        Result result = throwingInTheTree(() -> {
            throw new OutOfMemoryError("simulated");
        });

        assertThat(result.status()).isEqualTo(Status.MEMORY_LIMIT);
        assertThat(standard.solve(model).bound())
                .isBetween(result.best().orElseThrow().objective(), result.bound());
    }

    @Test
    void giveWayToAPluginThatCannotBeCopied() {
        Set<Thread> users = ConcurrentHashMap.newKeySet();
        List<String> warnings = new ArrayList<>();

        Result result = three.plugin(registry -> {
                    registry.heuristic("lonely", "Has state.", search -> timing -> users.add(Thread.currentThread()))
                            .singleThreaded();
                    registry.messageHandler("test", "Listens.", () -> (level, source, text) -> warnings.add(text));
                })
                .set(Parameters.HEURISTICS, true)
                .solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(users).containsExactly(Thread.currentThread());
        assertThat(warnings).contains("heuristic 'lonely' can't be copied, so one thread is used");
    }

    private static double bestProfit(int[] weights, int item, int room) {
        if (room < 0 || item == weights.length) {
            return room < 0 ? Double.NEGATIVE_INFINITY : 0;
        }
        return Math.max(
                bestProfit(weights, item + 1, room),
                weights[item] + item + bestProfit(weights, item + 1, room - weights[item]));
    }

    private Solver atEachNode(Consumer<Search> action) {
        return three.plugin(registry ->
                registry.listener("test", "Acts.", Set.of(EventKind.NODE_STARTED), search -> (event, payload) -> {
                    action.accept(search);
                    return true;
                }));
    }

    private Result throwingInTheTree(Runnable fault) {
        return atEachNode(search -> {
                    if (search.tree().nodeCount() > 20 && search.solutions().count() > 0) {
                        fault.run();
                    }
                })
                .solve(model);
    }

    private List<Object> trace(Solver solver) {
        List<Object> trace = new ArrayList<>();
        Result result = solver.onProgress(at -> trace.add(at.place())).solve(model);
        trace.addAll(List.of(
                result.bound(), result.statistics().nodes(), result.statistics().work()));
        result.solutions().forEach(solution -> trace.add(solution.values()));
        return trace;
    }

    private static Stream<String> workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("cinch-worker"));
    }
}
