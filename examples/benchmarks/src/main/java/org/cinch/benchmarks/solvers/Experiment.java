package org.cinch.benchmarks.solvers;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Runs each contender on each model in turn, so that a machine's slow spells hit all of them alike. */
final class Experiment {
    private static final long SIGNAL_MILLIS = 200;

    private final Map<Contender, Runner> runners;
    private final Map<Contender, String> versions = new LinkedHashMap<>();
    private final ResultsFile results;
    private final Set<String> repeated;
    private final PrintWriter log;
    private final List<Run> runs = new ArrayList<>();

    /** Only the contenders whose names are given to be repeated run again where the file of results has an answer. */
    Experiment(Map<Contender, Runner> runners, ResultsFile results, Set<String> repeated, PrintWriter log)
            throws IOException, InterruptedException {
        this.runners = runners;
        this.results = results;
        this.repeated = repeated;
        this.log = log;
        for (Map.Entry<Contender, Runner> entry : runners.entrySet()) {
            versions.put(entry.getKey(), entry.getValue().version());
        }
    }

    Map<Contender, String> versions() {
        return versions;
    }

    List<Run> runs() {
        return runs;
    }

    void play(Instance instance, int seed) throws IOException, InterruptedException {
        for (Map.Entry<Contender, Runner> entry : runners.entrySet()) {
            Contender contender = entry.getKey();
            String version = Objects.requireNonNull(versions.get(contender));
            Optional<Answer> known = results.find(instance, contender, version, seed)
                    .filter(answer -> !repeated.contains(contender.name()));
            Answer answer = known.isPresent() ? known.get() : entry.getValue().solve(instance.file(), seed);
            Run run = new Run(instance, contender, seed, answer);
            if (known.isEmpty()) {
                if (answer.outcome().isMishap()) {
                    // Ctrl-C reaches the solver too. If that was the failure, the results are about to be sealed.
                    Thread.sleep(SIGNAL_MILLIS);
                }
                results.add(run, version);
            }
            runs.add(run);
            log.printf(
                    Locale.ROOT,
                    "%-28s %-14s seed %-3d %-12s %18s %9.3f s%s%n",
                    Answer.field(instance.name()),
                    contender.name(),
                    seed,
                    answer.outcome(),
                    answer.hasSolution() ? String.format(Locale.ROOT, "%.10g", answer.objective()) : "",
                    answer.seconds(),
                    known.isPresent() ? " (kept)" : "");
            log.flush();
        }
    }
}
