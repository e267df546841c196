package org.cinch.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cinch.Solver;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.ModelReader;
import org.cinch.format.SettingsFiles;
import org.cinch.format.TextFiles;
import org.cinch.format.TextSource;
import org.cinch.model.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The arguments of every command that reads a model file, and what follows from them. */
record ModelOptions(
        Path model,
        Optional<String> format,
        double timeLimit,
        Optional<Path> settingsFile,
        Map<String, String> settings,
        List<Path> plugins,
        boolean json) {
    /** The arguments that it takes to read a model. */
    static CommandSpec readingSyntax(String name, String description) {
        return PluginOptions.syntax(name, description)
                .addPositional(file(0, "FILE", "The model, which may be compressed; - for standard input."))
                .addOption(option("--format", "NAME", "The model's format, such as mps or lp.", String.class));
    }

    /** The arguments that it takes to run the solver on a model. */
    static CommandSpec syntax(String name, String description) {
        return readingSyntax(name, description)
                .addOption(option("--time-limit", "SECONDS", "Stop this long after the process started.", double.class))
                .addOption(option("--settings", "FILE", "Set the parameters that a file lists.", Path.class))
                .addOption(option("--set", "NAME=VALUE", "Set a parameter.", Map.class))
                .addOption(flag("--json", "Print the result as JSON, and the log to standard error."));
    }

    static PositionalParamSpec file(int index, String label, String description) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .index(Integer.toString(index))
                .required(true)
                .type(Path.class)
                .description(description)
                .build();
    }

    static ModelOptions of(ParseResult arguments) throws UsageException {
        double timeLimit = arguments.matchedOptionValue("--time-limit", Double.POSITIVE_INFINITY);
        if (Double.isNaN(timeLimit) || timeLimit < 0) {
            throw new UsageException("--time-limit must be 0 or more seconds, not " + timeLimit);
        }
        return new ModelOptions(
                arguments.matchedPositional(0).getValue(),
                Optional.ofNullable(arguments.matchedOptionValue("--format", null)),
                timeLimit,
                Optional.ofNullable(arguments.matchedOptionValue("--settings", null)),
                arguments.matchedOptionValue("--set", Map.of()),
                PluginOptions.jars(arguments),
                arguments.hasMatchedOption("--json"));
    }

    static OptionSpec option(String name, String label, String description, Class<?> type) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(type)
                .description(description)
                .build();
    }

    static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name).description(description).build();
    }

    /** The solver with the plugins and parameters asked for, whose warnings go to standard error. */
    Solver solver(Streams streams) throws InputException, UsageException {
        try {
            Solver solver = Console.connect(PluginOptions.solver(plugins), streams);
            Map<String, String> values = new LinkedHashMap<>();
            if (settingsFile.isPresent()) {
                values.putAll(SettingsFiles.read(settingsFile.get(), solver::parameter));
            }
            values.putAll(settings);
            for (Map.Entry<String, String> setting : values.entrySet()) {
                solver = solver.set(setting.getKey(), setting.getValue());
            }
            return solver;
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        }
    }

    /** Makes something of the model's text, given the reader for its format. */
    @FunctionalInterface
    interface Reading<T> {
        T read(ModelReader reader, TextSource source) throws InputException;
    }

    Model read(Solver solver, Streams streams) throws InputException {
        return read(solver, streams, ModelReader::read);
    }

    /** What has been read, or nothing if the time limit passes first. */
    <T> Optional<T> readInTime(Solver solver, Streams streams, Reading<T> reading) throws InputException {
        return Double.isInfinite(timeLimit)
                ? Optional.of(read(solver, streams, reading))
                : TimedReading.within(timeLimit - ProcessClock.seconds(), () -> read(solver, streams, reading));
    }

    <T> T read(Solver solver, Streams streams, Reading<T> reading) throws InputException {
        String name = name();
        ModelReader reader = reader(solver);
        try {
            InputStream bytes = isPiped() ? System.in : TextFiles.open(model);
            return TextFiles.read(name, bytes, source -> reading.read(reader, source), streams::warn);
        } catch (OutOfMemoryError full) {
            throw new InputException(
                    new Diagnostic(name, 0, "too large for the heap; allow more with CINCH_JAVA_OPTS=-Xmx<size>"));
        }
    }

    /** The reader for the model's format. */
    ModelReader reader(Solver solver) throws InputException {
        return isPiped() || format.isPresent() ? namedReader(solver) : ModelFiles.readerFor(model, solver.readers());
    }

    private boolean isPiped() {
        return model.toString().equals("-");
    }

    private String name() {
        return isPiped() ? "<stdin>" : model.toString();
    }

    private ModelReader namedReader(Solver solver) throws InputException {
        List<String> known = new ArrayList<>();
        for (ModelReader reader : solver.readers()) {
            if (reader.extensions().contains(format.orElse("").toLowerCase(Locale.ROOT))) {
                return reader;
            }
            known.addAll(reader.extensions());
        }
        throw new InputException(new Diagnostic(name(), 0, "give --format as one of " + known));
    }

    /** The solver with the time that is left. */
    Solver limited(Solver solver) {
        if (Double.isInfinite(timeLimit)) {
            return solver;
        }
        double secondsLeft = Math.max(0, timeLimit - ProcessClock.seconds());
        return solver.timeLimit(Duration.ofNanos((long) (secondsLeft * 1e9)));
    }
}
