package org.cinch.cli;

import org.cinch.cli.report.Inspection;
import org.cinch.format.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch inspect}: describes a model without solving it. */
record InspectCommand(Streams streams) implements Command {
    @Override
    public CommandSpec syntax() {
        return ModelOptions.readingSyntax("inspect", "Show a model's sizes, constraint classes and ranges.")
                .addOption(ModelOptions.flag("--json", "Print them as JSON."));
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        ModelOptions options = ModelOptions.of(arguments);
        Inspection inspection = new Inspection(options.read(options.solver(streams), streams));
        if (options.json()) {
            streams.out().println(inspection.toJson());
        } else {
            inspection.print(streams.out());
        }
    }
}
