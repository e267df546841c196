package org.cinch.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch completion}: prints a script that completes all commands and their options. */
record CompletionCommand(Streams streams, Supplier<CommandLine> everything) implements Command {
    @Override
    public CommandSpec syntax() {
        CommandSpec command = CommandSpec.create().name("completion");
        command.usageMessage().description("Print a completion script for bash or zsh.");
        return command;
    }

    @Override
    public void run(ParseResult arguments) {
        streams.out().print(AutoComplete.bash("cinch", everything.get()));
    }
}
