package org.cinch.mip.cplex;

import static org.cinch.format.ModelWriter.number;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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
import org.jspecify.annotations.Nullable;

/** Prints the sections of one file. */
final class LpPrinter {
    private static final int LINE_WIDTH = 100;

    private final Model model;
    private final Outline outline;
    private final Writer text;
    private int lineLength;

    LpPrinter(Model model, Outline outline, Writer text) {
        this.model = model;
        this.outline = outline;
        this.text = text;
    }

    void print() throws IOException {
        text.write("\\ " + outline.name() + "\n");
        printObjective();
        text.write("Subject To\n");
        for (OutlineRow row : outline.rows()) {
            printRow(row);
        }
        text.write("Bounds\n");
        for (OutlineColumn column : outline.columns()) {
            printBounds(column);
        }
        printList("Binaries", OutlineColumn::isBinary);
        printList("Generals", column -> column.integer() && !column.isBinary());
        printList("Semi-continuous", OutlineColumn::semiContinuous);
        printSets();
        text.write("End\n");
    }

    /** Names every variable, since readers number them in the order of their first mention. */
    private void printObjective() throws IOException {
        text.write(model.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
        word(outline.objectiveName() + ":");
        LinearExpression objective = outline.objective();
        for (Variable variable : outline.variables()) {
            term(objective.coefficient(variable), variable);
        }
        printProducts(outline.objectiveProducts(), 2, "] / 2");
        if (objective.constant() != 0) {
            word(signed(objective.constant()));
        }
        endLine();
    }

    private void printRow(OutlineRow row) throws IOException {
        word(row.name() + ":");
        Indicator indicator = row.indicator();
        if (indicator != null) {
            word(outline.nameOf(indicator.binary()) + (indicator.value() ? " = 1 ->" : " = 0 ->"));
        }
        LinearExpression terms = row.terms();
        for (int position = 0; position < terms.size(); position++) {
            term(terms.coefficient(position), terms.variable(position));
        }
        printProducts(row.products(), 1, "]");
        if (terms.size() == 0 && row.products() == null && !outline.variables().isEmpty()) {
            term(0, outline.variables().get(0));
        }
        if (Double.isInfinite(row.lower())) {
            word("<= " + Outline.limit(row.upper()));
        } else {
            word((row.lower() == row.upper() ? "= " : ">= ") + number(row.lower()));
        }
        endLine();
    }

    private void printProducts(@Nullable QuadraticExpression products, double factor, String closing)
            throws IOException {
        if (products == null) {
            return;
        }
        word("+ [");
        for (int position = 0; position < products.size(); position++) {
            Variable first = products.first(position);
            Variable second = products.second(position);
            String rest = first.equals(second) ? "^2" : " * " + outline.nameOf(second);
            word(signed(factor * products.coefficient(position)) + " " + outline.nameOf(first) + rest);
        }
        word(closing);
    }

    private void printBounds(OutlineColumn column) throws IOException {
        if (column.isFree()) {
            text.write(" " + column.name() + " free\n");
        } else if (!column.isBinary() && (column.lower() != 0 || Double.isFinite(column.upper()))) {
            String lower = Double.isFinite(column.lower()) ? number(column.lower()) : "-inf";
            String upper = Double.isFinite(column.upper()) ? number(column.upper()) : "+inf";
            text.write(" " + lower + " <= " + column.name() + " <= " + upper + "\n");
        }
    }

    private void printList(String header, Predicate<OutlineColumn> included) throws IOException {
        List<OutlineColumn> columns =
                outline.columns().stream().filter(included).toList();
        if (!columns.isEmpty()) {
            text.write(header + "\n");
            for (OutlineColumn column : columns) {
                word(column.name());
            }
            endLine();
        }
    }

    private void printSets() throws IOException {
        text.write(outline.sets().isEmpty() ? "" : "SOS\n");
        for (Map.Entry<String, Sos> set : outline.sets().entrySet()) {
            word(set.getKey() + ": S" + set.getValue().type() + "::");
            List<Variable> members = set.getValue().variables();
            for (int place = 0; place < members.size(); place++) {
                word(outline.nameOf(members.get(place)) + ":" + (place + 1));
            }
            endLine();
        }
    }

    private void term(double coefficient, Variable variable) throws IOException {
        String factor = coefficient == 1 ? "+" : coefficient == -1 ? "-" : signed(coefficient);
        word(factor + " " + outline.nameOf(variable));
    }

    private static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + number(Math.abs(value));
    }

    private void word(String word) throws IOException {
        if (lineLength > 0 && lineLength + word.length() >= LINE_WIDTH) {
            endLine();
        }
        text.append(' ').append(word);
        lineLength += 1 + word.length();
    }

    private void endLine() throws IOException {
        text.write('\n');
        lineLength = 0;
    }
}
