package org.cinch.cli.report;

import com.grack.nanojson.JsonWriter;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Ranges;
import org.cinch.model.Variable;

/** What a model is made of: its sizes, its classes of variables and constraints, and the ranges of its numbers. */
public final class Inspection {
    private static final int LABEL_WIDTH = 24;
    private static final int DIGITS = 6;

    private final Model model;
    private final Map<String, Integer> variables = new TreeMap<>();
    private final Map<String, Integer> constraints = new TreeMap<>();
    private final Map<String, Ranges.Range> ranges = new LinkedHashMap<>();
    private final List<String> warnings;
    private long nonzeros;

    /** Counts and measures. */
    public Inspection(Model model) {
        this.model = model;
        for (Variable variable : model.variables()) {
            String type = RowClass.isBinary(variable) ? "binary" : variable.isInteger() ? "integer" : "continuous";
            variables.merge(type, 1, Integer::sum);
        }
        for (Constraint constraint : model.constraints()) {
            constraints.merge(className(constraint), 1, Integer::sum);
            nonzeros += constraint.variables().size();
        }
        Ranges measured = Ranges.of(model);
        ranges.put("coefficients", measured.coefficients());
        ranges.put("costs", measured.costs());
        ranges.put("sides", measured.sides());
        ranges.put("bounds", measured.bounds());
        ranges.values().removeIf(range -> range.greatest() == 0);
        warnings = measured.warnings();
    }

    /** Prints a line for each figure. */
    public void print(PrintWriter out) {
        print(out, "model", model.name());
        print(out, "sense", sense());
        print(out, "variables", model.variables().size());
        variables.forEach((type, count) -> print(out, "  " + type, count));
        print(out, "constraints", model.constraints().size());
        constraints.forEach((type, count) -> print(out, "  " + type, count));
        print(out, "nonzeros", nonzeros);
        out.println("magnitudes");
        ranges.forEach((numbers, range) -> print(out, "  " + numbers, text(range)));
        warnings.forEach(warning -> out.println("warning: " + warning));
    }

    /** The same figures as one JSON object. */
    public String toJson() {
        Map<String, List<Double>> limits = new LinkedHashMap<>();
        ranges.forEach((numbers, range) -> limits.put(numbers, List.of(range.least(), range.greatest())));
        return JsonWriter.string()
                .object()
                .value("model", model.name())
                .value("sense", sense())
                .object("variables", variables)
                .object("constraints", constraints)
                .value("nonzeros", nonzeros)
                .object("magnitudes", limits)
                .array("warnings", warnings)
                .end()
                .done();
    }

    private String sense() {
        return model.sense().name().toLowerCase(Locale.ROOT);
    }

    private static String className(Constraint constraint) {
        if (constraint instanceof LinearConstraint row) {
            return RowClass.of(row).label();
        }
        String name = constraint.getClass().getSimpleName();
        return name.isEmpty()
                ? "other"
                : name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    private static String text(Ranges.Range range) {
        return Numbers.significant(range.least(), DIGITS) + " to " + Numbers.significant(range.greatest(), DIGITS);
    }

    private static void print(PrintWriter out, String label, Object value) {
        out.println(label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
    }
}
