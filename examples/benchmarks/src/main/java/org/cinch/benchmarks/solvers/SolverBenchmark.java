package org.cinch.benchmarks.solvers;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cinch.format.InputException;
import org.cinch.format.ModelWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark's command line. */
@Command(
        name = "compare",
        description = "Runs Cinch beside other solvers.",
        sortOptions = false,
        showDefaultValues = true)
public final class SolverBenchmark implements Callable<Integer> {
    /** The exit status if answers contradict each other. */
    static final int DISAGREEMENT = 3;

    private static final double LEAST_GRACE_SECONDS = 10;

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "MODELS",
            description = "Folders of models, or single files.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "SOLVER",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "cinch, scip, highs, cbc, ojalgo, or NAME:PARAMETER=VALUE,... for a variant of Cinch. "
                    + "Repeat it to choose several; without it, all five run.")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--list",
            paramLabel = "FILE",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Take only the models that this file names, one on a line.")
    private @Nullable Path list;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The limit of each solve.")
    private double seconds = 60;

    @Option(names = "--seeds", split = ",", paramLabel = "N", defaultValue = "0", description = "The random seeds.")
    private List<Integer> seeds = new ArrayList<>();

    @Option(names = "--warm", description = "Keep one process for each solver, and time only Cinch's solve.")
    private boolean warm;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "How long Java solvers warm up with --warm.")
    private double warmUpSeconds = 30;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where the results go. Those it has are kept.")
    private Path out = Path.of("target", "benchmark");

    @Option(
            names = "--again",
            split = ",",
            paramLabel = "NAME",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Solvers that run even where the folder has their results.")
    private Set<String> repeated = new HashSet<>();

    @SuppressWarnings("UnusedVariable") // Picocli acts on it.
    @Option(names = "--help", usageHelp = true, description = "Show this text.")
    private boolean help;

    private final Path launcher;
    private final PrintWriter log;

    private SolverBenchmark(Path launcher, PrintWriter log) {
        this.launcher = launcher;
        this.log = log;
    }

    /** Runs the benchmark with the launcher that the property {@code cinch.launcher} gives. */
    public static void main(String[] arguments) {
        PrintWriter log = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter errors = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(Path.of(System.getProperty("cinch.launcher", "./cinch")), log, errors, arguments));
    }

    static int run(Path launcher, PrintWriter log, PrintWriter errors, String... arguments) {
        return new CommandLine(new SolverBenchmark(launcher, log))
                .setOut(log)
                .setErr(errors)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    boolean explained =
                            failure instanceof InputException || failure instanceof IllegalArgumentException;
                    errors.println("compare: " + (explained ? failure.getMessage() : failure));
                    return explained ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
                })
                .execute(arguments);
    }

    @Override
    public Integer call() throws IOException, InputException, InterruptedException {
        require(seconds > 0 && Double.isFinite(seconds), "--time-limit must be a positive number of seconds");
        require(warmUpSeconds >= 0 && Double.isFinite(warmUpSeconds), "--warm-up must be 0 or more seconds");
        require(seeds.stream().allMatch(seed -> seed >= 0), "--seeds must be 0 or more");
        List<Contender> contenders = contenders();
        List<Instance> instances = Instance.under(paths, list);
        String conditions = (warm ? "warm" : "cold") + ", time limit " + ModelWriter.number(seconds) + " s";
        ResultsFile results = new ResultsFile(Files.createDirectories(out).resolve("results.tsv"), conditions);

        Map<Contender, Runner> runners = new LinkedHashMap<>();
        for (Contender contender : contenders) {
            runners.put(contender, runner(contender, instances));
        }
        Thread stopper = new Thread(() -> {
            results.seal();
            runners.values().forEach(Runner::close);
            ProcessHandle.current().children().forEach(ProcessHandle::destroy);
        });
        Runtime.getRuntime().addShutdownHook(stopper);
        try {
            return compare(new Experiment(runners, results, repeated, log), instances, conditions);
        } finally {
            runners.values().forEach(Runner::close);
        }
    }

    /** The report is written after each model, so that an interrupted benchmark has one. */
    private int compare(Experiment experiment, List<Instance> instances, String conditions)
            throws IOException, InterruptedException {
        List<Contender> contenders = List.copyOf(experiment.versions().keySet());
        List<Integer> distinctSeeds = seeds.stream().distinct().toList();
        Comparison comparison = new Comparison(List.of(), seconds);
        for (Instance instance : instances) {
            for (int seed : distinctSeeds) {
                experiment.play(instance, seed);
            }
            comparison = new Comparison(experiment.runs(), seconds);
            String page = new Report(comparison, experiment.versions()).page(conditions + "; seeds " + distinctSeeds);
            Files.writeString(out.resolve("results.md"), page);
            Files.writeString(out.resolve(Report.PLOT), Plot.of(comparison, contenders));
        }
        log.println("\n" + new Report(comparison, experiment.versions()).summary());
        log.println("The report is " + out.resolve("results.md"));
        return experiment.runs().stream().anyMatch(comparison::isDisputed) ? DISAGREEMENT : CommandLine.ExitCode.OK;
    }

    private List<Contender> contenders() {
        Stream<String> chosen =
                solvers.isEmpty() ? Stream.of(SolverKind.values()).map(SolverKind::toString) : solvers.stream();
        List<Contender> contenders = chosen.map(Contender::parse).toList();
        Set<String> names = new HashSet<>();
        contenders.forEach(
                contender -> require(names.add(contender.name()), "two solvers are named " + contender.name()));
        repeated.forEach(name -> require(names.contains(name), "--again names " + name + ", which does not take part"));
        return contenders;
    }

    private Runner runner(Contender contender, List<Instance> instances) {
        Path scratch = out.toAbsolutePath().resolve("scratch-" + UUID.randomUUID());
        Limit limit = new Limit(seconds, LEAST_GRACE_SECONDS + seconds / 10);
        if (warm) {
            List<Path> files = instances.stream().map(Instance::file).toList();
            return new WorkerRunner(contender, limit, new WorkerRunner.WarmUp(files, warmUpSeconds), scratch);
        }
        return contender.kind() == SolverKind.CINCH
                ? new LauncherRunner(launcher, contender, limit)
                : new WorkerRunner(contender, limit, null, scratch);
    }

    private static void require(boolean condition, String demand) {
        if (!condition) {
            throw new IllegalArgumentException(demand);
        }
    }
}
