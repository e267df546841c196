package org.cinch.cli;

import java.nio.file.Path;
import java.util.List;
import org.cinch.Solver;
import org.cinch.plugin.Plugin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The arguments of a command that needs a solver but no model file. */
final class PluginOptions {
    private PluginOptions() {}

    static CommandSpec syntax(String name, String description) {
        CommandSpec command = CommandSpec.create().name(name);
        command.usageMessage().description(description).sortOptions(false);
        return command.addOption(OptionSpec.builder("--plugin")
                .paramLabel("JAR")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .description("Add the plugins in a jar.")
                .build());
    }

    static Solver solver(ParseResult arguments) throws UsageException {
        try {
            Solver solver = Solver.standard();
            for (Plugin plugin : PluginJars.load(arguments.matchedOptionValue("--plugin", List.of()))) {
                solver = solver.plugin(plugin);
            }
            return solver;
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        }
    }
}
