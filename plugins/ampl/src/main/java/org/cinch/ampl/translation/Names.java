package org.cinch.ampl.translation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.cinch.ampl.nl.Header;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;
import org.cinch.format.TextSource;
import org.jspecify.annotations.Nullable;

/**
 * The names from the .col and .row files beside an .nl file, or else a letter and the file's own number.
 *
 * @param model the file's name without its folder and extensions
 * @param variables one for each, all different
 * @param rows one for each
 */
record Names(String model, List<String> variables, List<String> rows) {
    static Names of(TextSource source, Header header) {
        String input = source.inputName();
        int extension = input.toLowerCase(Locale.ROOT).lastIndexOf(".nl");
        String stub = extension < 0 ? null : input.substring(0, extension);
        List<String> variables = read(source, stub, ".col", header.variables);
        if (new HashSet<>(variables).size() < variables.size()) {
            source.warn(0, stub + ".col is ignored, since it has a name twice");
            variables = List.of();
        }
        return new Names(
                stub == null ? input : stub.substring(Math.max(stub.lastIndexOf('/'), stub.lastIndexOf('\\')) + 1),
                variables,
                read(source, stub, ".row", header.rows));
    }

    String variable(int index) {
        return variables.isEmpty() ? "v" + index : variables.get(index);
    }

    String row(int index) {
        return rows.isEmpty() ? "c" + index : rows.get(index);
    }

    /** So many names, or none. The names of other things may follow them. */
    private static List<String> read(TextSource model, @Nullable String stub, String extension, int count) {
        Path file = stub == null || count == 0 ? null : Path.of(stub + extension);
        if (file == null || !Files.isRegularFile(file)) {
            return List.of();
        }
        List<String> names;
        try {
            names = TextFiles.read(file, Names::lines, warning -> {});
        } catch (InputException unreadable) {
            model.warn(0, "names are ignored: " + unreadable.getMessage());
            return List.of();
        }
        if (names.size() < count) {
            model.warn(0, file + " is ignored, since it has only " + names.size() + " of " + count + " names");
            return List.of();
        }
        return names.subList(0, count);
    }

    private static List<String> lines(TextSource source) throws InputException {
        List<String> lines = new ArrayList<>();
        while (source.nextLine()) {
            String name = source.name(0, source.length()).strip();
            if (!name.isEmpty()) {
                lines.add(name);
            }
        }
        return lines;
    }
}
