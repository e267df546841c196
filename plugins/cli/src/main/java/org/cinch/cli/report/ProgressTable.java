package org.cinch.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.result.Progress;

/** The running log of a solve: a line for each new incumbent, and lines for nodes and cut rounds that thin out. */
public final class ProgressTable implements Consumer<Progress> {
    private static final int LINES_PER_HEADING = 25;
    private static final double LONGEST_SILENCE_SECONDS = 5;
    private static final double ROOT_SILENCE_SECONDS = 1;
    private static final int DIGITS = 8;
    private static final List<TableColumn<Progress>> COLUMNS = List.of(
            TableColumn.right("time", 7, progress -> Numbers.decimals(progress.seconds(), 1) + "s"),
            TableColumn.right("nodes", 8, Progress::nodes),
            TableColumn.right("open", 7, Progress::openNodes),
            TableColumn.right("LP iter", 9, Progress::lpIterations),
            TableColumn.right("depth", 5, Progress::depth),
            TableColumn.right("cuts", 5, Progress::cuts),
            TableColumn.right("confl", 6, Progress::conflicts),
            TableColumn.right("bound", 14, progress -> Numbers.significant(progress.bound(), DIGITS)),
            TableColumn.right("objective", 14, progress -> Numbers.significant(progress.objective(), DIGITS)),
            TableColumn.right("gap", 8, progress -> Numbers.gap(progress.gap())));

    private final PrintWriter log;
    private int linesUnderHeading;
    private double lastLineSeconds;
    private long rootRounds;
    private long nextNode = 1;

    /** A table that prints as the solve goes on. */
    public ProgressTable(PrintWriter log) {
        this.log = log;
    }

    @Override
    public void accept(Progress progress) {
        switch (progress.milestone()) {
            case PRESOLVED ->
                printNote("presolved: " + progress.columns() + " variables, " + progress.rows() + " constraints ("
                        + Numbers.decimals(progress.seconds(), 2) + " s)");
            case RESTART -> printNote("restarting after " + progress.nodes() + " nodes");
            case INCUMBENT, TASK -> printLine(progress);
            case ROOT_LP -> {
                if (Long.bitCount(++rootRounds) == 1 || silence(progress) >= ROOT_SILENCE_SECONDS) {
                    printLine(progress);
                }
            }
            case NODE -> {
                if (progress.nodes() >= nextNode) {
                    nextNode = 10 * Math.max(nextNode, 10);
                    printLine(progress);
                } else if (silence(progress) >= LONGEST_SILENCE_SECONDS) {
                    printLine(progress);
                }
            }
        }
    }

    private double silence(Progress progress) {
        return progress.seconds() - lastLineSeconds;
    }

    private void printNote(String note) {
        log.println(note);
        linesUnderHeading = 0;
        rootRounds = 0;
    }

    private void printLine(Progress progress) {
        List<TableColumn<Progress>> columns = new ArrayList<>(COLUMNS);
        for (String name : progress.display().keySet()) {
            columns.add(TableColumn.right(
                    name, Math.max(DIGITS, name.length()), at -> at.display().getOrDefault(name, "")));
        }
        columns.add(TableColumn.left("found by", 0, Progress::source));
        if (linesUnderHeading++ % LINES_PER_HEADING == 0) {
            log.println(TableColumn.titles(columns));
        }
        log.println(TableColumn.line(columns, progress));
        lastLineSeconds = progress.seconds();
    }
}
