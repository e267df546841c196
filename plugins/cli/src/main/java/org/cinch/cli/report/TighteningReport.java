package org.cinch.cli.report;

import com.grack.nanojson.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.cinch.mip.fixedpoint.FixedPoint;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * What one engine has made of a model's bounds.
 *
 * @param model the model
 * @param engine the engine's name
 * @param point the bounds that it reached
 * @param roundLimit the rounds that it was allowed
 */
public record TighteningReport(Model model, String engine, FixedPoint point, int roundLimit) {
    /** One line for people. */
    public String text() {
        return engine + ": " + status() + " after " + point.rounds() + " of at most " + roundLimit + " rounds, with "
                + tightened() + " bounds tightened in " + Numbers.decimals(point.seconds(point.rounds()), 4) + " s";
    }

    /** One JSON object on one line. */
    public String json() {
        return JsonWriter.string()
                .object()
                .value("status", status())
                .value("engine", engine)
                .value("rounds", point.rounds())
                .value("roundLimit", roundLimit)
                .value("tightened", tightened())
                .value("seconds", point.seconds(point.rounds()))
                .end()
                .done();
    }

    /** A header, then each variable's name and bounds. */
    public void writeBounds(Writer text) throws IOException {
        text.write("name\tlower\tupper\n");
        for (Variable variable : model.variables()) {
            text.write(cell(variable.name()) + "\t" + bound(point.lower(variable)) + "\t" + bound(point.upper(variable))
                    + "\n");
        }
    }

    /** A name must neither break the table nor be run as a formula by a spreadsheet. */
    private static String cell(String name) {
        String flat = name.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return !flat.isEmpty() && "=+-@\"'".indexOf(flat.charAt(0)) >= 0 ? "'" + flat : flat;
    }

    private static String bound(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : value > 0 ? "inf" : "-inf";
    }

    private String status() {
        return point.outcome().name().toLowerCase(Locale.ROOT);
    }

    private long tightened() {
        return model.variables().stream()
                .mapToLong(variable -> (point.lower(variable) > variable.lower() ? 1 : 0)
                        + (point.upper(variable) < variable.upper() ? 1 : 0))
                .sum();
    }
}
