package org.cinch.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cinch.cli.report.Inspection;
import org.cinch.cli.report.Listings;
import org.cinch.cli.report.StatisticsTable;
import org.cinch.format.InputException;
import org.cinch.plugin.PluginDescription;
import org.cinch.plugin.ShellCommand;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;

/** The shell's language. One table of phrases gives the parsing, the help and the completion. */
final class Shell {
    static final String FILE = "FILE";
    private static final String PARAMETER = "NAME";
    private static final int PHRASE_WIDTH = 26;

    /** A backslash is a part of some paths, so only quotes protect a blank. */
    private final Parser parser = new DefaultParser().escapeChars(new char[0]);

    private final ShellState state;
    private final List<Phrase> phrases = new ArrayList<>();
    private boolean quit;

    @FunctionalInterface
    private interface Action {
        void run(List<String> words) throws InputException, UsageException;
    }

    /** Words in capitals stand for any word. */
    private record Phrase(List<String> words, String help, Action action) {
        boolean startsWith(List<String> typed) {
            boolean fits = typed.size() <= words.size();
            for (int index = 0; fits && index < typed.size(); index++) {
                fits = isPlaceholder(words.get(index)) || words.get(index).equals(typed.get(index));
            }
            return fits;
        }

        String usage() {
            return String.join(" ", words);
        }
    }

    Shell(ShellState work) {
        state = work;
        add("read FILE", "Read a model.", words -> work.readModel(file(words)));
        add("read solution FILE", "Start the next solve from a solution.", words -> work.readStart(file(words)));
        add("read settings FILE", "Set the parameters in a file.", words -> work.readSettings(file(words)));
        add("set NAME VALUE", "Set a parameter.", words -> work.set(words.get(1), words.get(2)));
        add("optimize", "Solve the model.", words -> work.optimize());
        add("display model", "Show its sizes, classes and ranges.", words -> inspect());
        add("display solution", "Show the best solution's nonzero values.", words -> work.displaySolution());
        add("display value VARIABLE", "Show one value of it.", words -> work.displayValue(words.get(2)));
        add("display statistics", "Show each plugin's effort and effect.", words -> statistics());
        add("display parameters", "List the parameters.", words -> parameters(""));
        add("display parameters TEXT", "List those whose names contain a text.", words -> parameters(words.get(2)));
        add("display plugins", "List the plugins.", words -> Listings.printPlugins(work.out(), work.solver()));
        add("write model FILE", "Write the model in its extension's format.", words -> work.writeModel(file(words)));
        add("write solution FILE", "Write the best solution.", words -> work.writeSolution(file(words)));
        add("write settings FILE", "Write the parameters that were set.", words -> work.writeSettings(file(words)));
        add("write report FILE", "Write an HTML page on the solve.", words -> work.writeReport(file(words)));
        add("help", "Show this list.", words -> help());
        add("quit", "Leave the shell.", words -> quit = true);
    }

    Parser parser() {
        return parser;
    }

    boolean hasQuit() {
        return quit;
    }

    void execute(String line) throws InputException, UsageException {
        String text = line.strip();
        if (text.isEmpty() || text.startsWith("#")) {
            return;
        }
        try {
            execute(parser.parse(text, 0).words());
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        } finally {
            state.out().flush();
        }
    }

    /** What may be typed next, with {@link #FILE} for any path. */
    Set<String> wordsAfter(List<String> typed) {
        Set<String> next =
                new TreeSet<>(typed.isEmpty() ? state.solver().shellCommands().keySet() : Set.of());
        for (Phrase phrase : phrases) {
            if (phrase.startsWith(typed) && typed.size() < phrase.words().size()) {
                String word = phrase.words().get(typed.size());
                if (word.equals(PARAMETER)) {
                    state.solver().parameters().forEach(parameter -> next.add(parameter.name()));
                } else if (word.equals(FILE) || !isPlaceholder(word)) {
                    next.add(word);
                }
            }
        }
        return next;
    }

    private void execute(List<String> words) throws InputException, UsageException {
        String verb = words.isEmpty() ? "" : words.get(0);
        List<Phrase> kin = phrases.stream()
                .filter(phrase -> phrase.startsWith(List.of(verb)))
                .toList();
        for (Phrase phrase : kin) {
            if (phrase.words().size() == words.size() && phrase.startsWith(words)) {
                phrase.action().run(words);
                return;
            }
        }
        if (!kin.isEmpty()) {
            throw new UsageException("usage: " + kin.stream().map(Phrase::usage).collect(joining(" | ")));
        }
        ShellCommand added = state.solver().shellCommands().get(verb);
        if (added == null) {
            throw new UsageException("there is no command '" + verb + "'; try 'help'");
        }
        added.run(List.copyOf(words.subList(1, words.size())), state);
    }

    private void add(String phrase, String help, Action action) {
        phrases.add(new Phrase(List.of(phrase.split(" ", -1)), help, action));
    }

    private void inspect() throws UsageException {
        new Inspection(state.requireModel()).print(state.out());
    }

    private void statistics() throws UsageException {
        StatisticsTable.print(state.out(), state.requireResult().statistics());
    }

    private void parameters(String text) {
        Listings.printParameters(state.out(), state.solver(), text);
    }

    private void help() {
        phrases.forEach(phrase -> describe(phrase.usage(), phrase.help()));
        Set<String> added = state.solver().shellCommands().keySet();
        for (PluginDescription plugin : state.solver().plugins()) {
            if (added.contains(plugin.name())) {
                describe(plugin.name(), plugin.description());
            }
        }
    }

    private void describe(String usage, String help) {
        state.out().println("  " + usage + " ".repeat(Math.max(1, PHRASE_WIDTH - usage.length())) + help);
    }

    private static Path file(List<String> words) {
        return Path.of(words.get(words.size() - 1));
    }

    private static boolean isPlaceholder(String word) {
        return Character.isUpperCase(word.charAt(0));
    }
}
