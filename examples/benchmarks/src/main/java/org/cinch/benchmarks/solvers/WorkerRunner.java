package org.cinch.benchmarks.solvers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A solver in a {@link Worker}, which times the solve alone. */
final class WorkerRunner implements Runner {
    private static final Pattern ANSWER = Pattern.compile(Worker.ANSWER + "(.*)");
    private static final double LONGEST_PRACTICE = 1;

    private final Contender contender;
    private final Limit limit;
    private final @Nullable WarmUp warmUp;

    /** OR-Tools unpacks its libraries for each process, and a killed one can't clear them away. */
    private final Path scratch;

    private @Nullable Child worker;
    private boolean closed;

    /** A new worker practises on these models in turn, for so many seconds, and then serves until it dies. */
    record WarmUp(List<Path> models, double seconds) {}

    /** Without a warm-up, each solve gets a new worker. The scratch folder is made and deleted with each. */
    WorkerRunner(Contender contender, Limit limit, @Nullable WarmUp warmUp, Path scratch) {
        this.contender = contender;
        this.limit = limit;
        this.warmUp = warmUp;
        this.scratch = scratch;
    }

    @Override
    public String version() throws IOException, InterruptedException {
        try {
            Child child = start();
            child.tell(Worker.VERSION);
            return Runner.versionFrom(child, contender.kind());
        } finally {
            dismiss();
        }
    }

    @Override
    public Answer solve(Path model, int seed) throws IOException, InterruptedException {
        if (worker == null && warmUp != null && contender.kind().isJava()) {
            runWarmUp(warmUp);
        }
        Answer answer = ask(model, seed, limit);
        if (warmUp == null) {
            dismiss();
        }
        return answer;
    }

    @Override
    public synchronized void close() {
        closed = true;
        dismiss();
    }

    /** A model that kills the worker is dropped, and the practice starts again. */
    private void runWarmUp(WarmUp plan) throws IOException, InterruptedException {
        List<Path> models = new ArrayList<>(plan.models());
        Limit brief = new Limit(Math.min(limit.seconds(), LONGEST_PRACTICE), limit.grace());
        long start = System.nanoTime();
        for (int turn = 0; !models.isEmpty() && Child.secondsSince(start) < plan.seconds(); turn++) {
            Path model = models.get(turn % models.size());
            ask(model, 0, brief);
            if (worker == null) {
                models.remove(model);
                start = System.nanoTime();
            }
        }
    }

    private Answer ask(Path model, int seed, Limit allowed) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Child child = worker != null ? worker : start();
        child.tell(seed + " " + allowed.seconds() + " " + model);
        Answer death;
        try {
            Optional<Matcher> line = child.await(ANSWER, allowed.deadline());
            if (line.isPresent()) {
                return Answer.parse(line.get().group(1));
            }
            death = Answer.failure(Outcome.CRASHED, Child.secondsSince(start), child.describeExit());
        } catch (TimeoutException late) {
            death = Answer.failure(Outcome.OVERRAN, allowed.deadline(), "");
        }
        dismiss();
        return death;
    }

    private synchronized Child start() throws IOException {
        if (closed) {
            throw new IOException("the benchmark was stopped");
        }
        Files.createDirectories(scratch);
        worker = new Child(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:MaxRAMPercentage=75",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + scratch.resolve("crash.log"),
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                Worker.class.getName(),
                contender.toString()));
        return worker;
    }

    private synchronized void dismiss() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
        if (Files.exists(scratch)) {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
