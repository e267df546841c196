package org.cinch.cli.cbc;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Duals;
import org.cinch.result.Status;

/**
 * CBC's solution file: a line with the status, then lines with a number, a name, a value and a dual. A row's value is
 * its activity, and {@code **} marks one that is violated.
 *
 * @param model the model
 * @param status how its solve ended
 * @param point the values to list, which for an infeasible model are no solution
 * @param duals the duals, which are written as zeros if there are none
 */
public record CbcSolution(Model model, Status status, Optional<Solution> point, Optional<Duals> duals) {
    /** What follows the status. */
    public enum Lines {
        NONZERO_COLUMNS,
        ROWS_AND_COLUMNS;

        static Lines of(String printingOption) {
            return switch (printingOption.toLowerCase(Locale.ROOT)) {
                case "normal" -> NONZERO_COLUMNS;
                case "all", "rows" -> ROWS_AND_COLUMNS;
                default ->
                    throw new IllegalArgumentException(
                            "printingOptions must be normal, rows or all, not " + Diagnostic.quote(printingOption));
            };
        }
    }

    /** The values in a file of this format. PuLP also lists variables that it has left out of the model. */
    public static Map<Variable, Double> readValues(TextSource source, Model model) throws InputException {
        Map<Variable, Double> values = new LinkedHashMap<>();
        int[] starts = new int[4];
        int[] ends = new int[4];
        while (source.nextLine()) {
            int count = source.findWords(starts, ends);
            int first = count > 0 && source.byteAt(starts[0]) == '*' ? 1 : 0;
            if (count == 0 || (source.lineNumber() == 1 && Character.isLetter(source.byteAt(starts[0])))) {
                continue;
            } else if (count < first + 3) {
                throw source.error("expected a number, a variable's name and its value");
            }
            double value = source.number(starts[first + 2], ends[first + 2]);
            if (Double.isInfinite(value)) {
                throw source.error("a start value must be finite");
            }
            model.variable(source.name(starts[first + 1], ends[first + 1]))
                    .ifPresent(variable -> values.put(variable, value));
        }
        return values;
    }

    /** Writes the file, with all digits. */
    public void writeTo(Writer text, Lines lines) throws IOException {
        text.write(verdict() + " - objective value "
                + number(point.map(Solution::objective).orElse(0.0)) + "\n");
        if (point.isEmpty()) {
            return;
        }
        Solution values = point.get();
        int rowCount = 0;
        for (int position = 0; position < model.constraints().size(); position++) {
            if (lines == Lines.ROWS_AND_COLUMNS && model.constraints().get(position) instanceof LinearConstraint row) {
                text.write(status == Status.INFEASIBLE && !row.isSatisfied(values) ? "** " : "");
                double dual = duals.isPresent() ? duals.get().dual(row) : 0;
                writeLine(
                        text,
                        rowCount++,
                        model.constraintName(position),
                        row.terms().value(values),
                        dual);
            }
        }
        for (Variable variable : model.variables()) {
            double value = values.value(variable);
            if (lines == Lines.ROWS_AND_COLUMNS || value != 0) {
                double reducedCost = duals.isPresent() ? duals.get().reducedCost(variable) : 0;
                writeLine(text, variable.index(), variable.name(), value, reducedCost);
            }
        }
    }

    /** PuLP goes by the first word, and after a stop it takes the values for a solution if the fifth is "objective". */
    private String verdict() {
        String lack = point.isPresent() ? "" : " (no integer solution)";
        return switch (status) {
            case OPTIMAL -> "Optimal";
            case GAP_LIMIT -> "Optimal (within gap tolerance)";
            case INFEASIBLE -> "Infeasible";
            case UNBOUNDED -> "Unbounded";
            case TIME_LIMIT -> "Stopped on time" + lack;
            case NODE_LIMIT -> "Stopped on iterations" + lack;
            case MEMORY_LIMIT -> "Stopped on difficulties" + lack;
            case INTERRUPTED -> "Stopped on ctrl-c" + lack;
        };
    }

    private static void writeLine(Writer text, int index, String name, double value, double dual) throws IOException {
        text.write(padded(Integer.toString(index), 7) + " " + name + " " + padded(number(value), 30 - name.length())
                + " " + padded(number(dual), 23) + "\n");
    }

    private static String padded(String field, int width) {
        return " ".repeat(Math.max(0, width - field.length())) + field;
    }

    private static String number(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
