package org.cinch.cli.report;

import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.result.Repair;
import org.cinch.result.Status;

/** The moves that make a model feasible, by name. */
public record RepairReport(Model model, Repair repair) {
    private static final int DIGITS = 9;

    /** Prints a line for each side and bound that has to move. */
    public void print(PrintWriter out) {
        if (repair.solution().isEmpty()) {
            out.println(
                    repair.status() == Status.INFEASIBLE
                            ? "No move of sides and bounds makes the model feasible."
                            : "Stopped before a repair was found.");
            return;
        }
        if (repair.rows().isEmpty() && repair.bounds().isEmpty()) {
            out.println("The model is feasible.");
            return;
        }
        boolean least = repair.status() == Status.OPTIMAL || repair.status() == Status.UNBOUNDED;
        out.println("These moves, of " + Numbers.significant(repair.cost(), DIGITS) + " in all, make the model feasible"
                + (least ? ":" : ", though less may do:"));
        rows().forEach((row, name) ->
                print(out, name, "side", row.lower(), row.upper(), repair.rows().getOrDefault(row, 0.0)));
        repair.bounds()
                .forEach((variable, move) ->
                        print(out, variable.name(), "bound", variable.lower(), variable.upper(), move));
    }

    /** One JSON object on one line. */
    public String json() {
        JsonStringWriter json = JsonWriter.string()
                .object()
                .value("status", repair.status().name().toLowerCase(Locale.ROOT));
        JsonReport.addFinite(json, "cost", repair.cost());
        LpReport.addNumbers(json, "rows", rows(), row -> repair.rows().getOrDefault(row, 0.0));
        json.object("bounds");
        repair.bounds().forEach((variable, move) -> JsonReport.addFinite(json, variable.name(), move));
        return json.end().end().done();
    }

    private Map<LinearConstraint, String> rows() {
        Map<LinearConstraint, String> names = LpReport.rowNames(model);
        names.keySet().retainAll(repair.rows().keySet());
        return names;
    }

    private static void print(PrintWriter out, String name, String noun, double lower, double upper, double move) {
        double from = move < 0 ? lower : upper;
        out.println("  " + name + ": " + (move < 0 ? "lower " : "upper ") + noun + " from " + Numbers.exact(from)
                + " to " + Numbers.significant(from + move, DIGITS));
    }
}
