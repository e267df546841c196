package org.cinch.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cinch.format.InputException;
import org.cinch.result.SolveException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments ask for, runs it, and turns its failures into messages and a status. */
final class Dispatcher {
    private final Streams streams;
    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final CommandLine parser;

    Dispatcher(Streams streams, Runnable beforeSolving) {
        this.streams = streams;
        CommandSpec root = CommandSpec.create().name("cinch").addOption(helpOption());
        root.usageMessage().description("Solves mixed-integer and constraint integer programs.");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        for (Command command : List.<Command>of(
                new SolveCommand(streams, beforeSolving), new ExplainCommand(streams, beforeSolving),
                new CheckCommand(streams),
                new ConvertCommand(streams))) {
            CommandSpec syntax = command.syntax().addOption(helpOption());
            root.addSubcommand(syntax.name(), syntax);
            commands.put(syntax.name(), command);
        }
        parser = new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    ExitStatus run(String... arguments) {
        try {
            dispatch(parser.parseArgs(arguments));
            return ExitStatus.SUCCESS;
        } catch (ParameterException misuse) {
            explain(misuse);
            return ExitStatus.REFUSED;
        } catch (InputException badInput) {
            streams.err().println(badInput.getMessage());
            return ExitStatus.REFUSED;
        } catch (UsageException badRequest) {
            streams.err().println("cinch: " + badRequest.getMessage());
            return ExitStatus.REFUSED;
        } catch (OutOfMemoryError full) {
            streams.err().println("cinch: out of memory; allow more with CINCH_JAVA_OPTS=-Xmx<size>");
            return ExitStatus.FAULT;
        } catch (SolveException fault) {
            streams.err().println("cinch: " + fault.getMessage());
            if (fault.getCause() != null) {
                fault.getCause().printStackTrace(streams.err());
            }
            return ExitStatus.FAULT;
        } catch (RuntimeException fault) {
            streams.err().println("cinch: internal fault; please report it with the model and what follows");
            fault.printStackTrace(streams.err());
            return ExitStatus.FAULT;
        } finally {
            streams.out().flush();
            streams.err().flush();
        }
    }

    private void dispatch(ParseResult parsed) throws InputException, UsageException {
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        Command command = commands.get(chosen.commandSpec().name());
        if (parsed.isVersionHelpRequested()) {
            String version = Dispatcher.class.getPackage().getImplementationVersion();
            streams.out().println("cinch " + Objects.requireNonNullElse(version, "(unpackaged)"));
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            chosen.commandSpec().commandLine().usage(streams.out());
        } else if (command == null) {
            throw new ParameterException(parser, "Missing command: one of " + commands.keySet());
        } else {
            command.run(chosen);
        }
    }

    private void explain(ParameterException misuse) {
        streams.err().println("cinch: " + misuse.getMessage());
        UnmatchedArgumentException.printSuggestions(misuse, streams.err());
        streams.err().println("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build();
    }
}
