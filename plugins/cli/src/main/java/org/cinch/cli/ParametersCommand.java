package org.cinch.cli;

import org.cinch.Solver;
import org.cinch.cli.report.Listings;
import org.cinch.cli.report.ParameterManual;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch parameters}: lists what can be set. */
record ParametersCommand(Streams streams) implements Command {
    @Override
    public CommandSpec syntax() {
        return PluginOptions.syntax("parameters", "List the parameters.")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("TEXT")
                        .index("0")
                        .arity("0..1")
                        .type(String.class)
                        .description("List only those whose names contain this.")
                        .build())
                .addOption(EmphasisOption.syntax())
                .addOption(ModelOptions.flag("--markdown", "Print all parameters as one page of Markdown."));
    }

    @Override
    public void run(ParseResult arguments) throws UsageException {
        Solver solver = EmphasisOption.apply(arguments, PluginOptions.solver(arguments));
        if (arguments.hasMatchedOption("--markdown")) {
            ParameterManual.printWithPlugins(streams.out(), solver);
            return;
        }
        try {
            Listings.printParameters(streams.out(), solver, arguments.matchedPositionalValue(0, ""));
        } catch (IllegalArgumentException noMatch) {
            throw new UsageException(String.valueOf(noMatch.getMessage()), noMatch);
        }
    }
}
