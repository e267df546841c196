package org.cinch.cli;

import java.util.List;
import java.util.Objects;
import org.cinch.format.InputException;
import org.cinch.plugin.UnavailableException;
import org.cinch.result.SolveException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments ask for, runs it, and turns its failures into messages and a status. */
final class Dispatcher {
    private static final List<String> COMMANDS = List.of(
            "solve",
            "flatzinc",
            "explain",
            "check",
            "verify",
            "convert",
            "inspect",
            "tighten",
            "bound",
            "shell",
            "parameters",
            "plugins",
            "reference",
            "completion");

    private final Runnable beforeSolving;

    /** Gets its log once the arguments are known. */
    private Streams streams;

    Dispatcher(Streams streams, Runnable beforeSolving) {
        this.streams = streams;
        this.beforeSolving = beforeSolving;
    }

    ExitStatus run(String... arguments) {
        ClassLoader withoutPlugins = Thread.currentThread().getContextClassLoader();
        try {
            ExitStatus status = attempt(arguments);
            streams.log().info("exit status " + status.code());
            return status;
        } finally {
            Thread.currentThread().setContextClassLoader(withoutPlugins);
            streams.log().close();
            streams.out().flush();
            streams.err().flush();
        }
    }

    private ExitStatus attempt(String... arguments) {
        // Describing the commands that were not asked for would slow every start.
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        try {
            List<String> words = List.of(arguments);
            if (AmplCommand.isAsked(words)) {
                new AmplCommand(streams, beforeSolving, version()).run(words);
            } else if (words.indexOf("cbc") == 0) {
                new CbcCommand(streams, beforeSolving).run(words.subList(1, words.size()));
            } else {
                dispatch(parser(named ? List.of(arguments[0]) : COMMANDS).parseArgs(arguments));
            }
            return ExitStatus.SUCCESS;
        } catch (ParameterException misuse) {
            explain(misuse);
            return ExitStatus.REFUSED;
        } catch (InputException badInput) {
            streams.error(String.valueOf(badInput.getMessage()), null);
            return ExitStatus.REFUSED;
        } catch (UsageException | UnavailableException badRequest) {
            streams.error("cinch: " + badRequest.getMessage(), null);
            return ExitStatus.REFUSED;
        } catch (OutOfMemoryError full) {
            streams.error("cinch: out of memory; allow more with CINCH_JAVA_OPTS=-Xmx<size>", null);
            return ExitStatus.FAULT;
        } catch (SolveException fault) {
            streams.error("cinch: " + fault.getMessage(), fault.getCause());
            return ExitStatus.FAULT;
        } catch (RuntimeException fault) {
            streams.error("cinch: internal fault; please report it with the model and what follows", fault);
            return ExitStatus.FAULT;
        }
    }

    private Command command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand(streams, beforeSolving);
            case "flatzinc" -> new FlatZincCommand(streams, beforeSolving);
            case "explain" -> new ExplainCommand(streams, beforeSolving);
            case "check" -> new CheckCommand(streams);
            case "verify" -> new VerifyCommand(streams);
            case "convert" -> new ConvertCommand(streams);
            case "inspect" -> new InspectCommand(streams);
            case "tighten" -> new TightenCommand(streams);
            case "bound" -> new BoundCommand(streams, beforeSolving);
            case "shell" -> new InteractiveCommand(streams);
            case "parameters" -> new ParametersCommand(streams);
            case "plugins" -> new PluginsCommand(streams);
            case "reference" -> new ReferenceCommand(() -> parser(COMMANDS));
            case "completion" -> new CompletionCommand(streams, () -> parser(COMMANDS));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private CommandLine parser(List<String> commands) {
        CommandSpec root = CommandSpec.create().name("cinch").addOption(helpOption());
        root.usageMessage().description("Solves mixed-integer and constraint integer programs.");
        root.usageMessage().footer("As AMPL, Pyomo and JuMP call it: cinch STUB -AMPL [NAME=VALUE]...");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        for (String name : commands) {
            root.addSubcommand(name, LogOptions.addTo(command(name).syntax()).addOption(helpOption()));
        }
        return new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private void dispatch(ParseResult parsed) throws InputException, UsageException {
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested()) {
            streams.out().println(version());
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            chosen.commandSpec().commandLine().usage(streams.out());
        } else if (!parsed.hasSubcommand()) {
            throw new ParameterException(parsed.commandSpec().commandLine(), "Missing command: one of " + COMMANDS);
        } else {
            streams = new Streams(streams.out(), streams.err(), LogOptions.open(chosen, streams.err()));
            if (streams.log().isOn()) {
                streams.log()
                        .info(version() + " on Java " + Runtime.version() + ": "
                                + String.join(" ", parsed.originalArgs()));
            }
            command(chosen.commandSpec().name()).run(chosen);
        }
    }

    private static String version() {
        String version = Dispatcher.class.getPackage().getImplementationVersion();
        return "cinch " + Objects.requireNonNullElse(version, "(unpackaged)");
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
