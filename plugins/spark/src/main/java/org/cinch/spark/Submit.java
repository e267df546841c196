package org.cinch.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.ModelReader;
import org.cinch.format.SolutionFiles;
import org.cinch.model.Legend;
import org.cinch.model.Model;
import org.cinch.plugin.Cluster;
import org.cinch.plugin.UnavailableException;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program for spark-submit. All files are the driver's; the model's bytes reach the executors as a broadcast. */
@Command(name = "spark-submit cinch-spark.jar", description = "Solve a model on a Spark cluster.", sortOptions = false)
public final class Submit implements Callable<Integer> {
    /** How long a signal waits for the last checkpoint. */
    private static final int GRACE_SECONDS = 30;

    /** Spark stops its context in one of Hadoop's shutdown hooks, of priority 40. Those run in turn, highest first. */
    private static final int BEFORE_SPARK = 100;

    private final CountDownLatch done = new CountDownLatch(1);
    private volatile boolean signalled;

    @Parameters(paramLabel = "FILE", description = "The model, which may be compressed.")
    Path file = Path.of("");

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set a parameter, such as limits.time.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--checkpoint", paramLabel = "FILE", description = "Keep the state of the solve in a file.")
    @Nullable
    Path checkpoint;

    @Option(names = "--resume", paramLabel = "FILE", description = "Go on from a checkpoint.")
    @Nullable
    Path resume;

    @Option(names = "--solution", paramLabel = "OUT.sol", description = "Write the best solution in MIPLIB's format.")
    @Nullable
    Path solution;

    @Option(names = "--help", usageHelp = true, description = "Print this help.")
    boolean help;

    private Submit() {}

    /** Exits with 0 if the solver ran, 2 for bad input or usage, and 1 for a fault. */
    public static void main(String[] arguments) {
        int status = new CommandLine(new Submit()).setExpandAtFiles(false).execute(arguments);
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public Integer call() {
        ShutdownHookManager.get()
                .addShutdownHook(this::finishBeforeExit, BEFORE_SPARK, GRACE_SECONDS + 1, TimeUnit.SECONDS);
        try {
            solve();
            return CommandLine.ExitCode.OK;
        } catch (IOException | UncheckedIOException | IllegalArgumentException | UnavailableException refusal) {
            System.err.println("cinch: " + refusal.getMessage());
            return CommandLine.ExitCode.USAGE;
        } finally {
            done.countDown();
        }
    }

    private void solve() throws IOException {
        Map<String, String> values = new LinkedHashMap<>(settings);
        Solver solver = solver(values).stopWhen(() -> signalled).onProgress(Submit::log);
        solver = checkpoint == null ? solver : solver.checkpoint(checkpoint);
        solver = resume == null ? solver : solver.resume(resume);
        Model model = ModelFiles.read(file, solver.readers(), System.err::println);
        if (solution != null && !isWritable(solution)) {
            throw new IOException("cannot write " + solution);
        }
        String name = file.toString();
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "cinch"))) {
            Broadcast<byte[]> bytes = spark.broadcast(Files.readAllBytes(file));
            Cluster cluster =
                    new SparkCluster(spark, () -> read(name, bytes.value(), solver(values)), () -> solver(values));
            report(model, solver.cluster(cluster).solve(model));
        }
    }

    private boolean isWritable(Path target) throws IOException {
        return Files.exists(target)
                ? Files.isWritable(target) && !Files.isDirectory(target) && !Files.isSameFile(target, file)
                : Files.isWritable(target.toAbsolutePath().resolveSibling("."));
    }

    private void report(Model model, Result result) throws IOException {
        System.out.println("status " + result.status().name().toLowerCase(Locale.ROOT));
        result.best().ifPresent(best -> System.out.println("objective " + best.objective()));
        System.out.println("bound " + result.bound());
        System.out.println("nodes " + result.statistics().nodes());
        model.legend().ifPresent(legend -> System.out.println(answer(legend, result)));
        if (solution != null && result.best().isPresent()) {
            SolutionFiles.write(solution, result.best().get());
        }
    }

    private static String answer(Legend legend, Result result) {
        return result.status() == Status.INFEASIBLE
                ? legend.infeasible()
                : result.best().map(legend::solved).orElseGet(legend::undecided);
    }

    private void finishBeforeExit() {
        signalled = true;
        try {
            if (!done.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("cinch: the solve did not stop in time");
            }
        } catch (InterruptedException stopWaiting) {
            Thread.currentThread().interrupt();
        }
    }

    private static Solver solver(Map<String, String> values) {
        Solver solver = Solver.standard();
        for (Map.Entry<String, String> setting : values.entrySet()) {
            solver = solver.set(setting.getKey(), setting.getValue());
        }
        return solver;
    }

    private static Model read(String name, byte[] bytes, Solver solver) throws InputException {
        ModelReader reader = ModelFiles.readerFor(name, solver.readers());
        return ModelFiles.read(name, new ByteArrayInputStream(bytes), reader, warning -> {});
    }

    private static void log(Progress at) {
        if (at.milestone() == Progress.Milestone.TASK || at.milestone() == Progress.Milestone.INCUMBENT) {
            System.out.printf(
                    Locale.ROOT,
                    "%-9s %8.1f s %10d nodes %8d open   bound %-14.8g objective %.8g%n",
                    at.milestone().name().toLowerCase(Locale.ROOT),
                    at.seconds(),
                    at.nodes(),
                    at.openNodes(),
                    at.bound(),
                    at.objective());
        }
    }
}
