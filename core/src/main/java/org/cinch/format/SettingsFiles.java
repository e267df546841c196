package org.cinch.format;

import static org.cinch.format.Diagnostic.quote;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.cinch.parameter.Parameter;

/** Parameter values as lines of {@code name = value}, under a line that gives the format's version. */
public final class SettingsFiles {
    private static final String SIGNATURE = "cinch-settings";
    private static final String VERSION = "1";

    private SettingsFiles() {}

    /**
     * Reads values by name, in the file's order. Each is checked against its parameter.
     *
     * @param parameters finds a parameter by name or refuses the name, as {@code solver::parameter} does
     */
    public static Map<String, String> read(Path file, Function<String, Parameter<?>> parameters) throws InputException {
        return TextFiles.read(file, source -> parse(source, parameters));
    }

    /** Writes a file, compressed as its name says. */
    public static void write(Path file, Map<String, String> values) throws IOException {
        try (Writer text = TextFiles.writer(file)) {
            write(text, values);
        }
    }

    /**
     * Writes values in the order of their names.
     *
     * @throws IllegalArgumentException if a name or a value would not read back
     */
    public static void write(Writer text, Map<String, String> values) throws IOException {
        text.write(SIGNATURE + " " + VERSION + "\n");
        for (Map.Entry<String, String> entry : new TreeMap<>(values).entrySet()) {
            String line = entry.getKey() + " = " + entry.getValue();
            if (!line.matches("[^#=\\p{Cntrl}]+=[^#\\p{Cntrl}]+")) {
                throw new IllegalArgumentException("a settings file can't hold " + quote(line));
            }
            text.write(line + "\n");
        }
    }

    private static Map<String, String> parse(TextSource source, Function<String, Parameter<?>> parameters)
            throws InputException {
        Map<String, String> values = new LinkedHashMap<>();
        while (source.nextLine()) {
            String line = source.text(0, source.length()).split("#", 2)[0].strip();
            String[] parts = line.split("=", 2);
            if (parts.length == 2) {
                String name = parts[0].strip();
                values.put(name, checked(source, name, parts[1].strip(), parameters));
            } else if (line.startsWith(SIGNATURE)) {
                String version = line.substring(SIGNATURE.length()).strip();
                if (!version.equals(VERSION)) {
                    throw source.error("the format's version is " + quote(version) + "; only " + VERSION + " is known");
                }
            } else if (!line.isEmpty()) {
                throw source.error("expected NAME = VALUE, but found " + quote(line));
            }
        }
        return values;
    }

    private static String checked(
            TextSource source, String name, String value, Function<String, Parameter<?>> parameters)
            throws InputException {
        Parameter<?> parameter;
        try {
            parameter = parameters.apply(name);
        } catch (IllegalArgumentException unknown) {
            throw source.error(String.valueOf(unknown.getMessage()));
        }
        try {
            parameter.parse(value);
            return value;
        } catch (IllegalArgumentException refusal) {
            throw source.error(parameter.name() + " must be " + parameter.allowedValues() + ", not " + quote(value));
        }
    }
}
