package org.cinch.benchmarks.scheduling;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cinch.Solver;

/**
 * Solves job shops and projects with Cinch, Choco and CP-SAT in one warm JVM, and checks that they agree. A time covers
 * building the model and solving it. The exit status is 3 if two optima differ.
 */
public final class SchedulingBenchmark {
    private static final int JOB_SHOPS = 10;
    private static final Duration PRACTICE_LIMIT = Duration.ofSeconds(1);

    private final List<Scheduler> alone = List.of(new CinchScheduler(Solver.standard()), new CpSatScheduler());

    private SchedulingBenchmark() {}

    /** Takes the time limit of a solve in seconds and the first seed, or nothing for 20 and 1. */
    public static void main(String[] arguments) {
        String[] given = arguments.length == 0 ? new String[] {"20", "1"} : arguments;
        if (given.length != 2 || !Stream.of(given).allMatch(text -> text.matches("[1-9][0-9]{0,5}"))) {
            System.err.println("usage: SchedulingBenchmark [SECONDS SEED], each from 1 to 999999");
            System.exit(2);
        }
        Duration limit = Duration.ofSeconds(Integer.parseInt(given[0]));
        int seed = Integer.parseInt(given[1]);
        SchedulingBenchmark benchmark = new SchedulingBenchmark();
        for (int practice = 1; practice <= 4; practice++) {
            benchmark.compare("practice", Instance.jobShop(10, 10, -practice), PRACTICE_LIMIT);
        }
        projects(-100).forEach(project -> benchmark.compare("practice", project, PRACTICE_LIMIT.dividedBy(4)));
        List<Instance> shops = LongStream.range(seed, seed + JOB_SHOPS)
                .mapToObj(each -> Instance.jobShop(10, 10, each))
                .toList();
        String table = benchmark.row("job shops", shops, limit) + benchmark.row("projects", projects(seed), limit);
        System.out.print("\n| instances | Cinch | CP-SAT | Choco |\n| --- | --- | --- | --- |\n" + table);
    }

    /** One for each of the 48 settings of PSPLIB's set j30. */
    private static List<Instance> projects(long firstSeed) {
        List<Instance> projects = new ArrayList<>();
        for (double complexity : List.of(1.5, 1.8, 2.1)) {
            for (double factor : List.of(0.25, 0.5, 0.75, 1.0)) {
                for (double strength : List.of(0.2, 0.5, 0.7, 1.0)) {
                    projects.add(Instance.project(30, complexity, factor, strength, firstSeed + projects.size()));
                }
            }
        }
        return projects;
    }

    private String row(String family, List<Instance> instances, Duration limit) {
        List<List<Outcome>> outcomes = new ArrayList<>();
        for (Instance instance : instances) {
            outcomes.add(compare(family + " " + (outcomes.size() + 1), instance, limit));
        }
        StringBuilder row = new StringBuilder("| " + instances.size() + " " + family + " |");
        for (int solver = 0; solver <= alone.size(); solver++) {
            double seconds = 0;
            double logarithms = 0;
            int proved = 0;
            for (List<Outcome> all : outcomes) {
                Outcome outcome = all.get(solver);
                seconds += outcome.seconds;
                logarithms += Math.log(outcome.seconds);
                proved += outcome.optimum.isPresent() ? 1 : 0;
            }
            row.append(String.format(
                    Locale.ROOT,
                    " %d proved, %.1f s, mean %.0f ms |",
                    proved,
                    seconds,
                    1000 * Math.exp(logarithms / instances.size())));
        }
        return row + "\n";
    }

    private List<Outcome> compare(String name, Instance instance, Duration limit) {
        List<Outcome> outcomes = new ArrayList<>();
        alone.forEach(scheduler -> outcomes.add(measure(scheduler, instance, limit, System::nanoTime)));
        outcomes.add(fasterChoco(instance, limit));
        System.out.println(name + ": " + outcomes);
        if (outcomes.stream()
                        .flatMapToInt(outcome -> outcome.optimum.stream())
                        .distinct()
                        .count()
                > 1) {
            System.err.println("the solvers disagree on " + name);
            System.exit(3);
        }
        return outcomes;
    }

    /** Runs Choco with and without learning side by side. Each is charged only its own thread's processor time. */
    private static Outcome fasterChoco(Instance instance, Duration limit) {
        AtomicBoolean isDone = new AtomicBoolean();
        List<CompletableFuture<Outcome>> runs = Stream.of(true, false)
                .map(learns -> CompletableFuture.supplyAsync(
                        () -> {
                            Scheduler choco = new ChocoScheduler(learns, isDone::get);
                            Outcome outcome = measure(
                                    choco,
                                    instance,
                                    limit,
                                    ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
                            isDone.set(true);
                            return outcome;
                        },
                        run -> new Thread(run).start()))
                .toList();
        return runs.stream()
                .map(CompletableFuture::join)
                .min(Comparator.comparingDouble(Outcome::seconds))
                .orElseThrow();
    }

    /** A solve that proves nothing counts as the limit. */
    private static Outcome measure(Scheduler scheduler, Instance instance, Duration limit, LongSupplier clock) {
        long start = clock.getAsLong();
        OptionalInt optimum = scheduler.optimum(instance, limit);
        return new Outcome(optimum, 1e-9 * (optimum.isPresent() ? clock.getAsLong() - start : limit.toNanos()));
    }

    private record Outcome(OptionalInt optimum, double seconds) {
        @Override
        public String toString() {
            return optimum.isPresent()
                    ? String.format(Locale.ROOT, "%d in %.3f s", optimum.getAsInt(), seconds)
                    : "open";
        }
    }
}
