package org.cinch.cli;

import java.util.List;
import org.cinch.format.InputException;
import org.cinch.result.SolveException;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;

/** The shell at a terminal: line editing, history and completion. An error ends the command, not the session. */
record Prompt(Shell shell, ShellState state, Streams streams) {
    void run(Terminal terminal) {
        terminal.handle(Terminal.Signal.INT, signal -> state.interrupt());
        LineReader lines = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(shell.parser())
                .completer(this::complete)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        streams.out().println("Type 'help' for the commands. Tab completes, and Ctrl-C stops a solve.");
        while (!shell.hasQuit()) {
            try {
                shell.execute(ask(lines));
            } catch (InputException | UsageException | SolveException failure) {
                streams.error(String.valueOf(failure.getMessage()), null);
            }
        }
    }

    private static String ask(LineReader lines) {
        try {
            return lines.readLine("cinch> ");
        } catch (UserInterruptException abandoned) {
            return "";
        } catch (EndOfFileException closed) {
            return "quit";
        }
    }

    private void complete(LineReader lines, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words().subList(0, line.wordIndex());
        for (String word : shell.wordsAfter(before)) {
            if (word.equals(Shell.FILE)) {
                new Completers.FileNameCompleter().complete(lines, line, candidates);
            } else {
                candidates.add(new Candidate(word));
            }
        }
    }
}
