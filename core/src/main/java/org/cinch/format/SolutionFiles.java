package org.cinch.format;

import static org.cinch.format.Diagnostic.quote;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;

/** Solutions in MIPLIB's format: {@code =obj= VALUE}, then lines of {@code NAME VALUE}. SCIP's are read too. */
public final class SolutionFiles {
    /** Exact sums cost as many digits as their terms span, and no double needs this many. */
    private static final int MOST_DIGITS = 2000;

    private SolutionFiles() {}

    /** Reads a file, which may be compressed. */
    public static StatedSolution read(Path file, Model model) throws InputException {
        return TextFiles.read(file, source -> parse(source, model));
    }

    /** Writes a file, compressed as its name says. */
    public static void write(Path file, Solution solution) throws IOException {
        try (Writer text = TextFiles.writer(file)) {
            write(text, solution);
        }
    }

    /** Writes the objective value and then every variable, at full precision. */
    public static void write(Writer text, Solution solution) throws IOException {
        text.write("=obj= " + ModelWriter.number(solution.objective()) + "\n");
        for (Map.Entry<Variable, Double> entry : solution.values().entrySet()) {
            text.write(onOneLine(entry.getKey().name()) + " " + ModelWriter.number(entry.getValue()) + "\n");
        }
    }

    private static StatedSolution parse(TextSource source, Model model) throws InputException {
        Map<String, Variable> byName = byName(model);
        Map<Variable, BigDecimal> values = new LinkedHashMap<>();
        Optional<BigDecimal> objective = Optional.empty();
        while (source.nextLine()) {
            String line =
                    withoutCost(withoutComment(source.text(0, source.length()).strip(), byName));
            int blank = lastBlank(line);
            String name = line.substring(0, Math.max(0, blank)).strip();
            Variable variable = blank < 0 ? null : byName.getOrDefault(name, byName.get(composed(name)));
            if (variable != null) {
                if (values.put(variable, decimal(source, line.substring(blank + 1))) != null) {
                    throw source.error("variable " + quote(name) + " is listed twice");
                }
            } else if (name.equalsIgnoreCase("=obj=") || name.equalsIgnoreCase("objective value:")) {
                objective = Optional.of(decimal(source, line.substring(blank + 1)));
            } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("solution status:")) {
                throw source.error(
                        blank < 0
                                ? "expected a name and a value, but found " + quote(line)
                                : "the model has no variable " + quote(name));
            }
        }
        return new StatedSolution(objective, Collections.unmodifiableMap(values));
    }

    /** An accent is part of its letter or a character after it. Either spelling will do, unless it is ambiguous. */
    private static Map<String, Variable> byName(Model model) {
        Map<String, Variable> byName = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        for (Variable variable : model.variables()) {
            String name = composed(onOneLine(variable.name()));
            if (byName.put(name, variable) != null) {
                ambiguous.add(name);
            }
        }
        byName.keySet().removeAll(ambiguous);
        model.variables().forEach(variable -> byName.put(onOneLine(variable.name()), variable));
        return byName;
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static int lastBlank(String line) {
        return Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
    }

    /** A name may have a blank and a {@code #} in it, so those begin a comment only if the line names no variable. */
    private static String withoutComment(String line, Map<String, Variable> byName) {
        int mark = line.replace('\t', ' ').indexOf(" #");
        if (mark < 0) {
            return line;
        }
        String entry = withoutCost(line);
        String name = entry.substring(0, Math.max(0, lastBlank(entry))).strip();
        return byName.containsKey(name) || byName.containsKey(composed(name))
                ? line
                : line.substring(0, mark).strip();
    }

    /** SCIP ends each line with the variable's cost. */
    private static String withoutCost(String line) {
        int cost = line.endsWith(")") ? line.lastIndexOf("(obj:") : -1;
        return cost < 0 ? line : line.substring(0, cost).strip();
    }

    private static BigDecimal decimal(TextSource source, String text) throws InputException {
        try {
            if (text.length() <= MOST_DIGITS) {
                BigDecimal value = new BigDecimal(text);
                if (Math.abs((long) value.scale()) <= MOST_DIGITS && Double.isFinite(value.doubleValue())) {
                    return value;
                }
            }
        } catch (NumberFormatException malformed) {
            throw source.notANumber(text);
        }
        throw source.error("the number " + quote(text) + " is out of range");
    }

    /** Escapes what would break the line, or be lost in reading it. */
    private static String onOneLine(String name) {
        StringBuilder text = new StringBuilder();
        for (int position = 0; position < name.length(); position++) {
            char character = name.charAt(position);
            boolean atEdge = position == 0 || position == name.length() - 1;
            boolean invisible = Character.isSpaceChar(character) && (atEdge || character != ' ');
            if (invisible || Character.isISOControl(character)) {
                text.append("\\x{").append(Integer.toHexString(character)).append('}');
            } else {
                text.append(character);
            }
        }
        return text.toString();
    }
}
