package org.cinch.examples.marshalling;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.averagingInt;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command that measures the planner on the public sets of bays. */
@Command(name = "Table", description = "Prints the mean moves, bound and CPU time for each folder of bays.")
public final class Table implements Callable<Integer> {
    /** The bays of Bortfeldt and Forster have the height limit in their names. */
    private static final Pattern BF = Pattern.compile("cpmp_\\d+_(\\d{1,4})_.*");

    /** Those of Caserta, Voß and Sniedovich have the height of their stacks, and the limit is two more. */
    private static final Pattern CVS = Pattern.compile("data(\\d{1,4})-.*");

    /** Puts 2 before 10, among names that differ in one number. */
    private static final Comparator<Path> BY_NUMBER =
            Comparator.<Path>comparingInt(path -> path.toString().length()).thenComparing(Path::toString);

    @Parameters(paramLabel = "FOLDER", arity = "1..*", description = "Folders that hold nothing but bays.")
    List<Path> folders = new ArrayList<>();

    @Option(names = "--first", paramLabel = "K", description = "Take only so many bays of each folder.")
    int first = Integer.MAX_VALUE;

    @Option(names = "--height", paramLabel = "H", description = "The height limit, unless the files' names give it.")
    int heightLimit;

    @Mixin
    Planner planner = new Planner();

    private final CommandLine command = new CommandLine(this);

    private record Run(Answer answer, double seconds) {}

    private Table() {}

    public static void main(String[] arguments) {
        System.exit(command().execute(arguments));
    }

    static CommandLine command() {
        return new Table().command;
    }

    @Override
    public Integer call() {
        planner.check(command);
        if (first < 1) {
            throw new ParameterException(command, "--first must be 1 or more, not " + first);
        }
        command.getOut().println("| folder | bays | moves | bound | proved | seconds | slowest |");
        command.getOut().println("| --- | --- | --- | --- | --- | --- | --- |");
        List<Run> all = new ArrayList<>();
        try {
            for (Path folder : folders.stream().sorted(BY_NUMBER).toList()) {
                List<Run> runs = new ArrayList<>();
                for (Path file : bays(folder)) {
                    runs.add(run(file));
                }
                printRow(String.valueOf(folder.getFileName()), runs);
                all.addAll(runs);
            }
        } catch (IOException failure) {
            command.getErr().println(failure.getMessage());
            return ExitCode.USAGE;
        }
        printRow("all", all);
        return ExitCode.OK;
    }

    private List<Path> bays(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            List<Path> bays = files.sorted(BY_NUMBER).limit(first).toList();
            if (bays.isEmpty()) {
                throw new IOException(folder + ": not a folder of bays");
            }
            return bays;
        }
    }

    private Run run(Path file) throws IOException {
        Bay bay = BayReader.read(file, heightLimit(file));
        double started = cpuSeconds();
        try {
            return new Run(planner.solve(bay), cpuSeconds() - started);
        } catch (UnsortableException proof) {
            throw new IOException(file + ": " + proof.getMessage(), proof);
        }
    }

    private int heightLimit(Path file) throws IOException {
        Matcher bf = BF.matcher(String.valueOf(file.getFileName()));
        Matcher cvs = CVS.matcher(String.valueOf(file.getFileName()));
        if (heightLimit > 0) {
            return heightLimit;
        } else if (bf.matches()) {
            return Integer.parseInt(bf.group(1));
        } else if (cvs.matches()) {
            return Integer.parseInt(cvs.group(1)) + 2;
        }
        throw new IOException(file + ": the name does not tell the height limit; give --height");
    }

    private void printRow(String name, List<Run> runs) {
        command.getOut()
                .printf(
                        Locale.ROOT,
                        "| %s | %d | %.2f | %.2f | %d | %.3f | %.3f |%n",
                        name,
                        runs.size(),
                        runs.stream()
                                .collect(averagingInt(run -> run.answer().plan().size())),
                        runs.stream().collect(averagingInt(run -> run.answer().lowerBound())),
                        runs.stream().filter(run -> run.answer().isOptimal()).count(),
                        runs.stream().collect(averagingDouble(Run::seconds)),
                        runs.stream().mapToDouble(Run::seconds).max().orElseThrow());
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
