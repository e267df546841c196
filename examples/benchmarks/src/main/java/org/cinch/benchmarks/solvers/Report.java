package org.cinch.benchmarks.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comparison as a page of Markdown. */
final class Report {
    static final String PLOT = "solved.svg";

    private final Comparison comparison;
    private final Map<Contender, String> versions;
    private final StringBuilder page = new StringBuilder();

    /** The first contender is the one that the ratios are about. */
    Report(Comparison comparison, Map<Contender, String> versions) {
        this.comparison = comparison;
        this.versions = versions;
    }

    /** The table of totals, and the answers that disagree. */
    String summary() {
        page.setLength(0);
        addTotals();
        addRuns("Answers that disagree", comparison::isDisputed);
        return page.toString();
    }

    String page(String conditions) {
        page.setLength(0);
        page.append("# Solver benchmark\n\n")
                .append(String.format(
                        Locale.ROOT,
                        "%d models; %s; one thread; Java %s on %s with %d processors.\n\n",
                        comparison.instances().size(),
                        conditions,
                        System.getProperty("java.version"),
                        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                        Runtime.getRuntime().availableProcessors()))
                .append(String.format(
                        Locale.ROOT,
                        "The mean is geometric, shifted by %.0f s. An unsolved run counts as the time limit.\n",
                        Comparison.SHIFT_SECONDS))
                .append("HiGHS reports a solution only with a proof.\n\n");
        addTotals();
        page.append("\n![Runs solved over time](" + PLOT + ")\n");
        addRuns("Answers that disagree", comparison::isDisputed);
        addRuns("Mishaps", run -> run.answer().outcome().isMishap());
        addModels();
        return page.toString();
    }

    private void addTotals() {
        Contender first = versions.keySet().iterator().next();
        List<Run> own = comparison.runsOf(first);
        String ratio = first.name() + " ÷ it";
        addHead(List.of("solver", "version", "solved", "with a solution", "mean", ratio, "sum", ratio));
        versions.forEach((contender, version) -> {
            List<Run> runs = comparison.runsOf(contender);
            double mean = comparison.shiftedGeometricMean(runs);
            double sum = comparison.totalSeconds(runs);
            addRow(List.of(
                    contender.name(),
                    (version + " " + String.join(" ", contender.assignments())).strip(),
                    count(runs, comparison::isSolved) + " of " + runs.size(),
                    Long.toString(count(runs, run -> run.answer().hasSolution())),
                    String.format(Locale.ROOT, "%.3f s", mean),
                    String.format(Locale.ROOT, "%.2f", comparison.shiftedGeometricMean(own) / mean),
                    String.format(Locale.ROOT, "%.2f s", sum),
                    String.format(Locale.ROOT, "%.2f", comparison.totalSeconds(own) / sum)));
        });
    }

    private void addRuns(String title, Predicate<Run> shown) {
        List<Run> runs = comparison.instances().stream()
                .flatMap(instance -> comparison.runsOn(instance).stream())
                .filter(shown)
                .toList();
        page.append("\n## ").append(title).append("\n\n");
        if (runs.isEmpty()) {
            page.append("None.\n");
            return;
        }
        addHead(List.of("model", "solver", "seed", "status", "objective", "note"));
        for (Run run : runs) {
            Answer answer = run.answer();
            addRow(List.of(
                    run.instance().name(),
                    run.contender().name(),
                    Integer.toString(run.seed()),
                    answer.outcome().toString(),
                    answer.hasSolution() ? Double.toString(answer.objective()) : "",
                    comparison.isOutvoted(run) ? "outvoted" : answer.note()));
        }
    }

    private void addModels() {
        page.append("\n## Seconds by model\n\n");
        addHead(Stream.concat(Stream.of("model"), versions.keySet().stream().map(Contender::name))
                .toList());
        for (Instance instance : comparison.instances()) {
            List<String> cells = new ArrayList<>(List.of(instance.name()));
            for (Contender contender : versions.keySet()) {
                cells.add(comparison.runsOn(instance).stream()
                        .filter(run -> run.contender().equals(contender))
                        .map(this::cell)
                        .collect(Collectors.joining(", ")));
            }
            addRow(cells);
        }
    }

    private String cell(Run run) {
        Outcome outcome = run.answer().outcome();
        String text = outcome.isProof()
                ? String.format(Locale.ROOT, "%.3f", run.answer().seconds())
                : outcome.toString();
        return text + (comparison.isOutvoted(run) ? " (outvoted)" : comparison.isDisputed(run) ? " (disputed)" : "");
    }

    private void addHead(List<String> titles) {
        addRow(titles);
        page.append("| --- ".repeat(titles.size())).append("|\n");
    }

    /** Names and notes stay text. An underscore inside a word means nothing to Markdown. */
    private void addRow(List<String> cells) {
        for (String cell : cells) {
            String text =
                    Answer.field(cell).replaceAll("[\\\\`*\\[\\]<>|&~$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
            page.append("| ").append(text).append(' ');
        }
        page.append("|\n");
    }

    private static long count(List<Run> runs, Predicate<Run> property) {
        return runs.stream().filter(property).count();
    }
}
