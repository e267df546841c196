package org.cinch.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.cinch.format.InputException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch shell}: takes commands from a person at a terminal, or from a script on standard input. */
record InteractiveCommand(Streams streams) implements Command {
    @Override
    public CommandSpec syntax() {
        return PluginOptions.syntax("shell", "Read, set, optimize, display and write interactively.");
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        ShellState state = new ShellState(Console.connect(PluginOptions.solver(arguments), streams), streams);
        Shell shell = new Shell(state);
        try (Terminal terminal = TerminalBuilder.builder().dumb(true).build()) {
            if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
                runScript(shell);
            } else {
                new Prompt(shell, state, streams).run(terminal);
            }
        } catch (IOException failure) {
            throw new UsageException("cannot read standard input: " + failure.getMessage(), failure);
        }
    }

    /** Stops at the first error, because the later lines rely on the earlier ones. */
    private static void runScript(Shell shell) throws IOException, InputException, UsageException {
        BufferedReader script = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (int number = 1; !shell.hasQuit(); number++) {
            String line = script.readLine();
            try {
                shell.execute(line == null ? "quit" : line);
            } catch (UsageException refusal) {
                throw new UsageException("line " + number + ": " + refusal.getMessage(), refusal);
            }
        }
    }
}
