package org.cinch.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cinch.Solver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Cluster;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A driver here, and executors in JVMs of their own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(300)
class SparkClusterTest {
    private static final int ITEMS = 24;
    private static final int CAPACITY = 600;

    private final List<Process> executors = new ArrayList<>();
    private final Model model = knapsacks(1);
    private JavaSparkContext spark;

    @BeforeAll
    void startCluster(@TempDir Path logs) throws IOException {
        spark = new JavaSparkContext(new SparkConf()
                .setMaster(ChildExecutors.MASTER)
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", ChildExecutors.LOOPBACK)
                .set("spark.driver.bindAddress", ChildExecutors.LOOPBACK)
                .set("spark.default.parallelism", "4")
                .set("spark.local.dir", logs.toString()));
        for (int id = 0; id < 2; id++) {
            executors.add(ChildExecutors.launch(spark, id, logs.resolve("executor" + id)));
        }
        while (spark.statusTracker().getExecutorInfos().length <= executors.size()) {
            assertThat(executors).allMatch(Process::isAlive);
            LockSupport.parkNanos(100_000_000);
        }
    }

    @AfterAll
    void stopCluster() throws InterruptedException {
        spark.close();
        for (Process executor : executors) {
            executor.destroyForcibly().waitFor();
        }
    }

    @Test
    void losingAnExecutorInTheMiddleOfATaskChangesNothing(@TempDir Path folder) {
        String place = folder.toString();
        Result undisturbed = solver().cluster(cluster()).solve(model);

        Result result = solver().cluster(new SparkCluster(spark, () -> knapsacks(1), () -> hangingOnce(place)))
                .stopWhen(() -> {
                    executors.stream()
                            .filter(executor -> Files.exists(folder.resolve("hangs" + executor.pid())))
                            .forEach(Process::destroyForcibly);
                    return false;
                })
                .solve(model);

        assertThat(executors).filteredOn(Process::isAlive).hasSize(1);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.best().orElseThrow().objective()).isEqualTo(optimum());
        assertThat(result.statistics().nodes())
                .isEqualTo(undisturbed.statistics().nodes());
    }

    @Test
    void anExecutorThatJoinsAddsASlot(@TempDir Path folder) throws IOException, InterruptedException {
        SparkConf live = spark.sc().conf().remove("spark.default.parallelism");
        Cluster cluster = cluster();
        List<Process> late = new ArrayList<>();
        try {
            // Spark never counts fewer than two cores.
            for (long alive = executors.stream().filter(Process::isAlive).count(); alive < 3; alive++) {
                late.add(ChildExecutors.launch(spark, 10 + late.size(), folder.resolve("late" + late.size())));
            }
            while (cluster.slots() < 3) {
                assertThat(late).allMatch(Process::isAlive);
                LockSupport.parkNanos(100_000_000);
            }
            live.set("spark.dynamicAllocation.enabled", "true");
            assertThat(cluster.slots()).isEqualTo(6);
        } finally {
            live.remove("spark.dynamicAllocation.enabled").set("spark.default.parallelism", "4");
            for (Process executor : late) {
                executor.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void itsCheckpointIsResumedWithoutIt(@TempDir Path folder) {
        Path file = folder.resolve("checkpoint");
        AtomicInteger tasks = new AtomicInteger();

        Result stopped = solver().cluster(cluster())
                .checkpoint(file)
                .onProgress(at -> tasks.addAndGet(at.milestone() == Progress.Milestone.TASK ? 1 : 0))
                .stopWhen(() -> tasks.get() > 0)
                .solve(model);

        assertThat(stopped.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(Solver.standard().threads(2).resume(file).solve(model).bound())
                .isEqualTo(optimum());
    }

    @Test
    void anExecutorWithAnotherModelIsRefused() {
        Cluster confused = new SparkCluster(spark, () -> knapsacks(2), SparkClusterTest::solver);

        assertThatThrownBy(() -> solver().cluster(confused).solve(model))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("another model");
    }

    private Cluster cluster() {
        return new SparkCluster(spark, () -> knapsacks(1), SparkClusterTest::solver);
    }

    private static Solver solver() {
        return Solver.standard()
                .set(Parameters.HEURISTICS, false)
                .set(Parameters.CUTS, false)
                .set(Parameters.ROUND_WORK, 10_000)
                .set(Parameters.TASK_WORK, 200_000L);
    }

    /** The first task to be polled often enough says in which process it is, and waits there to be killed. */
    private static Solver hangingOnce(String folder) {
        AtomicInteger polls = new AtomicInteger();
        return solver().stopWhen(() -> {
            if (polls.incrementAndGet() == 20 && new File(folder, "chosen").mkdir()) {
                new File(folder, "hangs" + ProcessHandle.current().pid()).mkdir();
                LockSupport.parkNanos(Duration.ofMinutes(1).toNanos());
            }
            return false;
        });
    }

    private static int[][] weights(long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.ints(ITEMS, 10, 100).toArray())
                .limit(3)
                .toArray(int[][]::new);
    }

    private static int profit(int[][] weights, int item) {
        return weights[0][item] + weights[1][item] + weights[2][item] + item % 7;
    }

    private static Model knapsacks(long seed) {
        int[][] weights = weights(seed);
        Model model = new Model("knapsacks");
        LinearExpression.Builder profit = LinearExpression.builder();
        IntStream.range(0, ITEMS).forEach(item -> profit.add(profit(weights, item), model.binary("item" + item)));
        model.maximize(profit.build());
        for (int[] row : weights) {
            LinearExpression.Builder load = LinearExpression.builder();
            model.variables().forEach(item -> load.add(row[item.index()], item));
            model.add(load.build().atMost(CAPACITY));
        }
        return model;
    }

    private static double optimum() {
        return best(weights(1), 0, CAPACITY, CAPACITY, CAPACITY);
    }

    /** Tries every packing of the items from one on. */
    private static int best(int[][] weights, int item, int first, int second, int third) {
        if (first < 0 || second < 0 || third < 0) {
            return Integer.MIN_VALUE;
        }
        if (item == ITEMS) {
            return 0;
        }
        int packed =
                best(weights, item + 1, first - weights[0][item], second - weights[1][item], third - weights[2][item]);
        return Math.max(packed + profit(weights, item), best(weights, item + 1, first, second, third));
    }
}
