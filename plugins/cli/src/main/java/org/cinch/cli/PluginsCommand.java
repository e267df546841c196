package org.cinch.cli;

import org.cinch.cli.report.Listings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch plugins}: lists what is registered. */
record PluginsCommand(Streams streams) implements Command {
    @Override
    public CommandSpec syntax() {
        return PluginOptions.syntax("plugins", "List the plugins.");
    }

    @Override
    public void run(ParseResult arguments) throws UsageException {
        Listings.printPlugins(streams.out(), PluginOptions.solver(arguments));
    }
}
