package org.cinch.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that ask for a log, and the search for a user's own configuration. It must load nothing of Log4j. */
final class LogOptions {
    private static final String FILE = "--log-file";
    private static final String LEVEL = "--log-level";
    private static final List<String> LEVELS = List.of("off", "error", "warn", "info", "debug", "trace");

    private LogOptions() {}

    static CommandSpec addTo(CommandSpec command) {
        return command.addOption(ModelOptions.option(FILE, "FILE", "Append a log to a file.", Path.class))
                .addOption(OptionSpec.builder(LEVEL)
                        .paramLabel("LEVEL")
                        .type(String.class)
                        .completionCandidates(LEVELS)
                        .description("Log down to error, warn, info or debug; to standard error if there is no file.")
                        .build());
    }

    static Log open(ParseResult arguments, PrintWriter err) throws UsageException {
        String level = arguments.<String>matchedOptionValue(LEVEL, null);
        if (level != null && !LEVELS.contains(level.toLowerCase(Locale.ROOT))) {
            throw new UsageException(LEVEL + " must be one of " + LEVELS + ", not '" + level + "'");
        }
        Writer file = arguments.hasMatchedOption(FILE) ? append(arguments) : null;
        String configuration = configuration();
        boolean wanted = configuration != null || file != null || level != null;
        return wanted ? Log4jLog.start(configuration, file, level, err) : Log.NONE;
    }

    private static Writer append(ParseResult arguments) throws UsageException {
        OptionSpec option = arguments.matchedOption(FILE);
        Path file = option.getValue();
        try {
            for (ArgSpec argument : arguments.matchedArgs()) {
                if (!argument.equals(option) && names(argument.getValue(), file)) {
                    String use = argument instanceof OptionSpec other ? other.longestName() : argument.paramLabel();
                    throw new UsageException("cannot write " + file + ": it is also given as " + use);
                }
            }
            return new OutputStreamWriter(
                    Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND),
                    StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UsageException("cannot write " + file + ": " + reason(file, failure), failure);
        }
    }

    /** Whether an argument's value is the file. Lines appended to a model, a checkpoint or a jar would spoil it. */
    private static boolean names(@Nullable Object value, Path file) throws IOException {
        if (value instanceof List<?> values) {
            for (Object each : values) {
                if (names(each, file)) {
                    return true;
                }
            }
        }
        if (!(value instanceof Path other)) {
            return false;
        }
        if (Files.exists(file) && Files.exists(other)) {
            return Files.isRegularFile(file) && Files.isSameFile(file, other);
        }
        return file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    private static String reason(Path file, IOException failure) {
        if (Files.isDirectory(file)) {
            return "it is a folder";
        } else if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(
                failure instanceof FileSystemException refused ? refused.getReason() : failure.getMessage());
    }

    /** The configuration that Log4j would find through a property, the environment or the class path, if any. */
    private static @Nullable String configuration() {
        for (String kind : List.of("File", "Factory")) {
            String named = System.getProperty("log4j2.configuration" + kind);
            named = named != null ? named : System.getProperty("log4j.configuration" + kind);
            named = named != null ? named : System.getenv("LOG4J_CONFIGURATION_" + kind.toUpperCase(Locale.ROOT));
            if (named != null && !named.isBlank()) {
                return named;
            }
        }
        // Cinch's jar holds none, and each miss would search all modules of the JDK first.
        String classPath = System.getProperty("java.class.path", "");
        if (classPath.endsWith("cinch.jar") && !classPath.contains(File.pathSeparator)) {
            return null;
        }
        for (String stem : List.of("log4j2-test.", "log4j2.")) {
            for (String extension : List.of("properties", "yaml", "yml", "json", "jsn", "xml")) {
                if (LogOptions.class.getResource("/" + stem + extension) != null) {
                    return stem + extension;
                }
            }
        }
        return null;
    }
}
