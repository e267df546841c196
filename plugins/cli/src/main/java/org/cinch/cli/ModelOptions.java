package org.cinch.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cinch.Solver;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Model;
import org.cinch.plugin.Plugin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The arguments of every command that runs the solver on a model file, and what follows from them. */
record ModelOptions(Path model, double timeLimit, Map<String, String> settings, List<Path> plugins, boolean json) {
    static CommandSpec syntax(String name, String description) {
        CommandSpec command = CommandSpec.create().name(name);
        command.usageMessage().description(description).sortOptions(false);
        command.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .index("0")
                .required(true)
                .type(Path.class)
                .description("The model, which may be gzipped.")
                .build());
        command.addOption(option("--time-limit", "SECONDS", "Stop this long after the process started.", double.class));
        command.addOption(option("--set", "NAME=VALUE", "Set a parameter.", Map.class));
        command.addOption(OptionSpec.builder("--plugin")
                .paramLabel("JAR")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .description("Add the plugins in a jar.")
                .build());
        return command.addOption(flag("--json", "Print the result as JSON, and the log to standard error."));
    }

    static ModelOptions of(ParseResult arguments) throws UsageException {
        double timeLimit = arguments.matchedOptionValue("--time-limit", Double.POSITIVE_INFINITY);
        if (Double.isNaN(timeLimit) || timeLimit < 0) {
            throw new UsageException("--time-limit must be 0 or more seconds, not " + timeLimit);
        }
        return new ModelOptions(
                arguments.matchedPositional(0).getValue(),
                timeLimit,
                arguments.matchedOptionValue("--set", Map.of()),
                arguments.matchedOptionValue("--plugin", List.of()),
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
    Solver solver(Streams streams) throws UsageException {
        try {
            Solver solver = Solver.standard().plugin(new Console(streams));
            for (Plugin plugin : PluginJars.load(plugins)) {
                solver = solver.plugin(plugin);
            }
            for (Map.Entry<String, String> setting : settings.entrySet()) {
                solver = solver.set(setting.getKey(), setting.getValue());
            }
            return solver;
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        }
    }

    Model read(Solver solver, Streams streams) throws InputException {
        try {
            return ModelFiles.read(
                    model,
                    solver.readers(),
                    warning -> streams.err()
                            .println(new Diagnostic(warning.file(), warning.line(), "warning: " + warning.cause())));
        } catch (OutOfMemoryError full) {
            throw new InputException(new Diagnostic(
                    model.toString(), 0, "too large for the heap; allow more with CINCH_JAVA_OPTS=-Xmx<size>"));
        }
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
