package org.cinch.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The arguments of {@code cinch solve}. */
record SolveOptions(
        Path model,
        double timeLimit,
        int threads,
        Map<String, String> settings,
        List<Path> plugins,
        Optional<Path> solution,
        boolean json,
        boolean statistics) {

    static CommandSpec syntax() {
        CommandSpec solve = CommandSpec.create().name("solve");
        solve.usageMessage().description("Solve a model.").sortOptions(false);
        solve.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .index("0")
                .required(true)
                .type(Path.class)
                .description("The model, which may be gzipped.")
                .build());
        solve.addOption(option("--time-limit", "SECONDS", "Stop this long after the process started.", double.class));
        solve.addOption(option("--threads", "N", "The most threads to use.", int.class));
        solve.addOption(option("--set", "NAME=VALUE", "Set a parameter.", Map.class));
        solve.addOption(OptionSpec.builder("--plugin")
                .paramLabel("JAR")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .description("Add the plugins in a jar.")
                .build());
        solve.addOption(option("--solution", "OUT.sol", "Write the best solution in MIPLIB's format.", Path.class));
        solve.addOption(flag("--json", "Print the result as JSON, and the log to standard error."));
        solve.addOption(flag("--statistics", "Report each plugin's effort and effect."));
        return solve;
    }

    static SolveOptions of(ParseResult arguments) throws UsageException {
        double timeLimit = arguments.matchedOptionValue("--time-limit", Double.POSITIVE_INFINITY);
        if (Double.isNaN(timeLimit) || timeLimit < 0) {
            throw new UsageException("--time-limit must be 0 or more seconds, not " + timeLimit);
        }
        int threads = arguments.matchedOptionValue("--threads", 1);
        if (threads < 1) {
            throw new UsageException("--threads must be 1 or more, not " + threads);
        }
        return new SolveOptions(
                arguments.matchedPositional(0).getValue(),
                timeLimit,
                threads,
                arguments.matchedOptionValue("--set", Map.of()),
                arguments.matchedOptionValue("--plugin", List.of()),
                Optional.ofNullable(arguments.<Path>matchedOptionValue("--solution", null)),
                arguments.hasMatchedOption("--json"),
                arguments.hasMatchedOption("--statistics"));
    }

    private static OptionSpec option(String name, String label, String description, Class<?> type) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(type)
                .description(description)
                .build();
    }

    private static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name).description(description).build();
    }
}
