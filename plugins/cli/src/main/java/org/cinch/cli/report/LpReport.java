package org.cinch.cli.report;

import com.grack.nanojson.JsonStringWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Duals;
import org.cinch.result.Ranging;

/** What has been asked about a solve's LP: duals, ranges and rays, by name, as tables or as JSON. */
public final class LpReport {
    private static final int DIGITS = 9;
    private static final int WIDTH = 15;

    private final Map<Variable, String> variables = new LinkedHashMap<>();
    private final Map<LinearConstraint, String> rows;
    private final List<Consumer<PrintWriter>> tables = new ArrayList<>();
    private final List<Consumer<JsonStringWriter>> members = new ArrayList<>();

    /** Starts with nothing to report. */
    public LpReport(Model model) {
        model.variables().forEach(variable -> variables.put(variable, variable.name()));
        rows = rowNames(model);
    }

    static Map<LinearConstraint, String> rowNames(Model model) {
        Map<LinearConstraint, String> names = new LinkedHashMap<>();
        for (int position = 0; position < model.constraints().size(); position++) {
            if (model.constraints().get(position) instanceof LinearConstraint row) {
                names.putIfAbsent(row, model.constraintName(position));
            }
        }
        return names;
    }

    /** Adds the duals and reduced costs, in the tables beside the solution that they belong to. */
    public void addDuals(Solution solution, Duals duals) {
        addTable(
                "row",
                rows,
                List.of(number("activity", row -> row.terms().value(solution)), number("dual", duals::dual)));
        addTable(
                "variable",
                variables,
                List.of(number("value", solution::value), number("reduced cost", duals::reducedCost)));
        members.add(json -> addNumbers(json, "duals", rows, duals::dual));
        members.add(json -> addNumbers(json, "reducedCosts", variables, duals::reducedCost));
    }

    /** Adds the ranges of all costs, bounds and sides. */
    public void addRanging(Ranging ranging) {
        addRanges(
                "row",
                "rowRanges",
                rows,
                List.of(
                        new Range<LinearConstraint>("lower", ranging::lower),
                        new Range<LinearConstraint>("upper", ranging::upper)));
        addRanges(
                "variable",
                "variableRanges",
                variables,
                List.of(
                        new Range<>("cost", ranging::cost),
                        new Range<Variable>("lower", ranging::lower),
                        new Range<Variable>("upper", ranging::upper)));
    }

    /** Adds the nonzero multipliers that prove infeasibility. */
    public void addFarkasRay(Map<LinearConstraint, Double> multipliers) {
        addRay("row", "Farkas multiplier", "farkasRay", rows, multipliers);
    }

    /** Adds the nonzero rates of a direction in which the objective gets ever better. */
    public void addUnboundedRay(Map<Variable, Double> direction) {
        addRay("variable", "unbounded ray", "unboundedRay", variables, direction);
    }

    /** Prints the tables. */
    public void print(PrintWriter out) {
        tables.forEach(table -> table.accept(out));
    }

    void addTo(JsonStringWriter json) {
        members.forEach(member -> member.accept(json));
    }

    private <T> void addRay(String kind, String title, String key, Map<T, String> names, Map<T, Double> ray) {
        ToDoubleFunction<T> rate = line -> ray.getOrDefault(line, 0.0);
        Map<T, String> used = new LinkedHashMap<>(names);
        used.keySet().removeIf(line -> rate.applyAsDouble(line) == 0);
        addTable(kind, used, List.of(number(title, rate)));
        members.add(json -> addNumbers(json, key, used, rate));
    }

    private <T> void addRanges(String kind, String key, Map<T, String> names, List<Range<T>> ranges) {
        List<TableColumn<T>> columns = new ArrayList<>();
        for (Range<T> range : ranges) {
            columns.add(number(
                    range.name() + " from", line -> range.of().apply(line).from()));
            columns.add(number("to", line -> range.of().apply(line).to()));
        }
        addTable(kind, names, columns);
        members.add(json -> {
            json.object(key);
            names.forEach((line, name) -> {
                json.object(name);
                for (Range<T> range : ranges) {
                    json.object(range.name());
                    JsonReport.addFinite(json, "from", range.of().apply(line).from());
                    JsonReport.addFinite(json, "to", range.of().apply(line).to());
                    json.end();
                }
                json.end();
            });
            json.end();
        });
    }

    private <T> void addTable(String kind, Map<T, String> names, List<TableColumn<T>> numbers) {
        int width = names.values().stream().mapToInt(String::length).reduce(kind.length(), Math::max);
        List<TableColumn<T>> columns = new ArrayList<>(numbers);
        columns.add(0, TableColumn.left(kind, width, line -> names.getOrDefault(line, "")));
        tables.add(out -> {
            out.println();
            out.println(TableColumn.titles(columns));
            names.keySet().forEach(line -> out.println(TableColumn.line(columns, line)));
        });
    }

    static <T> void addNumbers(JsonStringWriter json, String key, Map<T, String> names, ToDoubleFunction<T> number) {
        json.object(key);
        names.forEach((line, name) -> JsonReport.addFinite(json, name, number.applyAsDouble(line)));
        json.end();
    }

    private static <T> TableColumn<T> number(String title, ToDoubleFunction<T> number) {
        return TableColumn.right(title, Math.max(WIDTH, title.length()), line -> {
            double value = number.applyAsDouble(line);
            return Double.isFinite(value) ? Numbers.significant(value, DIGITS) : value > 0 ? "inf" : "-inf";
        });
    }

    private record Range<T>(String name, Function<T, Ranging.Interval> of) {}
}
