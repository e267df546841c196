package org.cinch.cli.ampl;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cinch.format.Diagnostic;
import org.cinch.parameter.Parameter;

/**
 * The options of an AMPL solver: {@code name=value} or {@code name value}, for any parameter and for a few keywords
 * that such solvers have in common.
 *
 * @param settings the parameters' values, by name
 * @param objective the objective to use, counted from 1, if one is chosen
 * @param logs whether the progress is printed
 * @param fixedDuals whether a MIP gets the duals that it has with its integers fixed
 */
public record AmplOptions(Map<String, String> settings, OptionalInt objective, boolean logs, boolean fixedDuals) {
    /** The environment variable whose options come before those of the command line. */
    public static final String VARIABLE = "cinch_options";

    private static final Pattern OPTION =
            Pattern.compile("\\G\\s*([^\\s=]+)(?:\\s*=\\s*|\\s+)(?:\"([^\"]*)\"|'([^']*)'|([^\\s=]+)(?!\\S))");

    /** A keyword is another name for a parameter, or else has a description. */
    private enum Keyword {
        DUALS("", "1: give a MIP the duals that it has with its integers fixed."),
        MIPGAP("limits.gap", ""),
        MIPGAPABS("limits.absoluteGap", ""),
        NODELIM("limits.nodes", ""),
        OBJNO("", "The objective to use, counted from 1; 0 for none."),
        OUTLEV("", "0: print no log."),
        SEED("random.seed", ""),
        THREADS("threads.count", ""),
        TIMELIM("limits.time", ""),
        TIMELIMIT("limits.time", ""),
        WANTSOL("", "Has no effect: the .sol file is always written.");

        private final String parameter;
        private final String description;

        Keyword(String parameter, String description) {
            this.parameter = parameter;
            this.description = parameter.isEmpty() ? description : "The same as " + parameter + ".";
        }

        private String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Reads lists of options, of which the later ones override the earlier.
     *
     * @throws IllegalArgumentException if an option lacks its value, or a keyword's value is not a whole number
     */
    public static AmplOptions parse(String... lists) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String list : lists) {
            Matcher option = OPTION.matcher(list);
            int end = 0;
            while (option.find()) {
                String quoted = option.group(2) != null ? option.group(2) : option.group(3);
                values.put(canonical(option.group(1)), quoted != null ? quoted : option.group(4));
                end = option.end();
            }
            if (!list.substring(end).isBlank()) {
                throw new IllegalArgumentException("expected an option as name=value, but found "
                        + Diagnostic.quote(list.substring(end).strip()));
            }
        }
        OptionalInt objective = take(values, Keyword.OBJNO);
        boolean logs = take(values, Keyword.OUTLEV).orElse(1) != 0;
        boolean fixedDuals = take(values, Keyword.DUALS).orElse(0) != 0;
        take(values, Keyword.WANTSOL);
        return new AmplOptions(values, objective, logs, fixedDuals);
    }

    /** Lists the keywords, and then the parameters. */
    public static void printAll(PrintWriter out, List<Parameter<?>> parameters) {
        for (Keyword keyword : Keyword.values()) {
            print(out, keyword.word(), keyword.description);
        }
        parameters.forEach(parameter -> print(out, parameter.name(), parameter.description()));
    }

    private static void print(PrintWriter out, String name, String description) {
        out.println(name + " ".repeat(Math.max(2, 32 - name.length())) + description);
    }

    private static String canonical(String name) {
        for (Keyword keyword : Keyword.values()) {
            if (keyword.word().equalsIgnoreCase(name)) {
                return keyword.parameter.isEmpty() ? keyword.word() : keyword.parameter;
            }
        }
        return name;
    }

    private static OptionalInt take(Map<String, String> values, Keyword keyword) {
        String value = values.remove(keyword.word());
        if (value != null && !value.matches("\\d{1,9}")) {
            throw new IllegalArgumentException(
                    keyword.word() + " must be a whole number of 0 or more, not " + Diagnostic.quote(value));
        }
        return value == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(value));
    }
}
