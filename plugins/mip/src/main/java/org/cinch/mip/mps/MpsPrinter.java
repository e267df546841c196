package org.cinch.mip.mps;

import static org.cinch.format.ModelWriter.number;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.cinch.mip.constraint.Indicator;
import org.cinch.mip.constraint.Sos;
import org.cinch.mip.outline.Outline;
import org.cinch.mip.outline.OutlineColumn;
import org.cinch.mip.outline.OutlineRow;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Sense;
import org.cinch.model.Variable;

/** Prints the sections of one file. */
final class MpsPrinter {
    private static final String NAME_FIELD = "        ";

    private final Model model;
    private final Outline outline;
    private final Writer text;

    /** The header that is printed before the next data line, so that an empty section is left out. */
    private String pendingHeader = "";

    MpsPrinter(Model model, Outline outline, Writer text) {
        this.model = model;
        this.outline = outline;
        this.text = text;
    }

    void print() throws IOException {
        text.write("NAME          " + outline.name() + "\n");
        text.write(model.sense() == Sense.MAXIMIZE ? "OBJSENSE\n    MAX\nROWS\n" : "ROWS\n");
        line("N", outline.objectiveName());
        for (OutlineRow row : outline.rows()) {
            line(row.lower() == row.upper() ? "E" : statesLower(row) ? "G" : "L", row.name());
        }
        printColumns();
        printSides();
        pendingHeader = "BOUNDS\n";
        for (OutlineColumn column : outline.columns()) {
            printBounds(column);
        }
        printSets();
        printProducts();
        printIndicators();
        text.write("ENDATA\n");
    }

    private static boolean statesLower(OutlineRow row) {
        return row.isRanged() ? row.lower() + (row.upper() - row.lower()) == row.upper() : Double.isFinite(row.lower());
    }

    private void printColumns() throws IOException {
        text.write("COLUMNS\n");
        Transpose entries = new Transpose(outline, outline.variableCount());
        LinearExpression objective = outline.objective();
        boolean betweenMarkers = false;
        for (Variable variable : outline.variables()) {
            if (variable.isInteger() != betweenMarkers) {
                betweenMarkers = variable.isInteger();
                marker(betweenMarkers);
            }
            String name = outline.nameOf(variable);
            int start = entries.start(variable.index());
            int end = entries.start(variable.index() + 1);
            double cost = objective.coefficient(variable);
            if (cost != 0 || start == end) {
                line("", name, outline.objectiveName(), number(cost));
            }
            for (int entry = start; entry < end; entry++) {
                line("", name, outline.rows().get(entries.row(entry)).name(), number(entries.coefficient(entry)));
            }
        }
        if (betweenMarkers) {
            marker(false);
        }
    }

    private void marker(boolean opens) throws IOException {
        text.write("    MARKER    'MARKER'                 " + (opens ? "'INTORG'\n" : "'INTEND'\n"));
    }

    private void printSides() throws IOException {
        text.write("RHS\n");
        if (outline.objective().constant() != 0) {
            line("", "RHS", outline.objectiveName(), number(-outline.objective().constant()));
        }
        for (OutlineRow row : outline.rows()) {
            double side = statesLower(row) ? row.lower() : row.upper();
            if (side != 0) {
                line("", "RHS", row.name(), Outline.limit(side));
            }
        }
        pendingHeader = "RANGES\n";
        for (OutlineRow row : outline.rows()) {
            if (row.isRanged()) {
                line("", "RNG", row.name(), number(row.upper() - row.lower()));
            }
        }
    }

    /** States every bound on which the dialects' defaults differ. */
    private void printBounds(OutlineColumn column) throws IOException {
        String name = column.name();
        if (column.isFree()) {
            line("FR", "BND", name);
            return;
        } else if (column.lower() == column.upper() && !column.semiContinuous()) {
            line("FX", "BND", name, number(column.lower()));
            return;
        }
        if (Double.isInfinite(column.lower())) {
            line("MI", "BND", name);
        } else if (column.lower() != 0 || column.upper() < 0) {
            line("LO", "BND", name, number(column.lower()));
        }
        if (column.semiContinuous()) {
            line(column.integer() ? "SI" : "SC", "BND", name, Outline.limit(column.upper()));
        } else if (Double.isFinite(column.upper())) {
            line("UP", "BND", name, number(column.upper()));
        } else if (column.integer()) {
            line("PL", "BND", name);
        }
    }

    private void printSets() throws IOException {
        pendingHeader = "SOS\n";
        for (Map.Entry<String, Sos> set : outline.sets().entrySet()) {
            line("S" + set.getValue().type(), set.getKey());
            List<Variable> members = set.getValue().variables();
            for (int place = 0; place < members.size(); place++) {
                line("", outline.nameOf(members.get(place)), number(place + 1));
            }
        }
    }

    /** QUADOBJ is one triangle of twice the symmetric matrix, and QCMATRIX all of the matrix. */
    private void printProducts() throws IOException {
        pendingHeader = "QUADOBJ\n";
        QuadraticExpression products = outline.objectiveProducts();
        for (int position = 0; products != null && position < products.size(); position++) {
            Variable first = products.first(position);
            Variable second = products.second(position);
            boolean swaps = first.index() > second.index();
            double entry = (first.equals(second) ? 2 : 1) * products.coefficient(position);
            entry(swaps ? second : first, swaps ? first : second, entry);
        }
        for (OutlineRow row : outline.rows()) {
            pendingHeader = "QCMATRIX   " + row.name() + "\n";
            products = row.products();
            for (int position = 0; products != null && position < products.size(); position++) {
                Variable first = products.first(position);
                Variable second = products.second(position);
                entry(first, second, products.coefficient(position) / (first.equals(second) ? 1 : 2));
                if (!first.equals(second)) {
                    entry(second, first, products.coefficient(position) / 2);
                }
            }
        }
    }

    private void entry(Variable first, Variable second, double value) throws IOException {
        line("", outline.nameOf(first), outline.nameOf(second), number(value));
    }

    private void printIndicators() throws IOException {
        pendingHeader = "INDICATORS\n";
        for (OutlineRow row : outline.rows()) {
            Indicator indicator = row.indicator();
            if (indicator != null) {
                line("IF", row.name(), outline.nameOf(indicator.binary()), indicator.value() ? "1" : "0");
            }
        }
    }

    private void line(String code, String... fields) throws IOException {
        StringBuilder line = new StringBuilder(pendingHeader).append(' ').append(code);
        pendingHeader = "";
        line.append(NAME_FIELD, code.length(), 3).append(fields[0]);
        for (int field = 1; field < fields.length; field++) {
            int filled = Math.min(fields[field - 1].length(), NAME_FIELD.length());
            line.append(NAME_FIELD, filled, NAME_FIELD.length()).append("  ").append(fields[field]);
        }
        text.append(line.append('\n'));
    }
}
