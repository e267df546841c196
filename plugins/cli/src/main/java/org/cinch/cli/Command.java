package org.cinch.cli;

import org.cinch.format.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand. Its syntax is built in code, because picocli takes about twice as long to start from annotations. */
interface Command {
    /** The name, the options and their help. */
    CommandSpec syntax();

    /** Does the work. Returning means success. */
    void run(ParseResult arguments) throws InputException, UsageException;
}
