package org.cinch.benchmarks.solvers;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;

/** The raw results, as tab-separated values. Each is appended at once, and a later benchmark takes them up again. */
final class ResultsFile {
    private static final String SIGNATURE = "# cinch-benchmark 1";
    private static final String COLUMNS = "model\tsolver\tversion\tseed\tstatus\tobjective\tseconds\tnote";
    private static final int HEAD_LINES = 3;

    /** A solve's four identifying fields, and its answer. */
    private static final Pattern ROW = Pattern.compile("((?:[^\t]*\t){4})(.*)");

    private final Path file;
    private final Map<String, Answer> answers = new HashMap<>();
    private boolean sealed;

    /** Opens or starts a file of results. It is refused if its results were taken under other conditions. */
    ResultsFile(Path file, String conditions) throws IOException, InputException {
        this.file = file;
        List<String> head = List.of(SIGNATURE, "# " + conditions, COLUMNS);
        if (Files.notExists(file)) {
            Files.writeString(file, String.join("\n", head) + "\n");
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        // A row without its line end was cut short.
        String whole = text.substring(0, text.lastIndexOf('\n') + 1);
        List<String> lines = whole.lines().toList();
        for (int index = 0; index < HEAD_LINES; index++) {
            String found = index < lines.size() ? lines.get(index) : "";
            if (!found.equals(head.get(index))) {
                throw error(
                        index,
                        "expected " + Diagnostic.quote(head.get(index)) + ", but found " + Diagnostic.quote(found)
                                + "; choose another --out");
            }
        }
        for (int index = HEAD_LINES; index < lines.size(); index++) {
            readRow(index, lines.get(index));
        }
        if (whole.length() < text.length()) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.truncate(whole.getBytes(StandardCharsets.UTF_8).length);
            }
        }
    }

    /** The latest answer of the same version with the same settings. */
    Optional<Answer> find(Instance instance, Contender contender, String version, int seed) {
        return Optional.ofNullable(answers.get(key(instance, contender, version, seed)));
    }

    synchronized void add(Run run, String version) throws IOException {
        if (!sealed) {
            String key = key(run.instance(), run.contender(), version, run.seed());
            Files.writeString(file, key + run.answer().toFields() + "\n", StandardOpenOption.APPEND);
        }
    }

    /** Takes no more results, because the benchmark is being stopped, and its solvers with it. */
    synchronized void seal() {
        sealed = true;
    }

    private void readRow(int index, String line) throws InputException {
        Matcher row = ROW.matcher(line);
        if (!row.matches()) {
            throw error(index, "expected a result, but found " + Diagnostic.quote(line));
        }
        try {
            answers.put(row.group(1), Answer.parse(row.group(2)));
        } catch (IllegalArgumentException malformed) {
            throw error(
                    index,
                    "expected a status, an objective, seconds and a note, but found " + Diagnostic.quote(row.group(2)));
        }
    }

    private InputException error(int index, String cause) {
        return new InputException(new Diagnostic(file.toString(), index + 1L, cause));
    }

    private static String key(Instance instance, Contender contender, String version, int seed) {
        return Stream.of(instance.file(), contender, version, seed)
                .map(part -> Answer.field(part.toString()) + "\t")
                .collect(Collectors.joining());
    }
}
