package org.cinch.mip.outline;

import static org.cinch.format.Diagnostic.quote;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cinch.format.ModelWriter;
import org.cinch.mip.constraint.BendersMaster;
import org.cinch.mip.constraint.Indicator;
import org.cinch.mip.constraint.SemiContinuous;
import org.cinch.mip.constraint.Sos;
import org.cinch.mip.function.ExpandedModel;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/** A model sorted into columns, rows and sets. Making one refuses all that the files can't express. */
public final class Outline {
    private final Names names;
    private final String name;
    private final int variableCount;
    private final List<OutlineColumn> columns = new ArrayList<>();
    private final List<OutlineRow> rows = new ArrayList<>();
    private final Map<String, Sos> sets = new LinkedHashMap<>();
    private final String objectiveName;
    private final List<Variable> variables = new ArrayList<>();
    private final LinearExpression objective;
    private final @Nullable QuadraticExpression objectiveProducts;

    /**
     * @param allowedName whether the format can hold a name; it must allow letters and digits after an underscore
     * @param allowedRange whether it can hold a ranged row; if not, each side gets a row
     */
    public Outline(Model original, Predicate<String> allowedName, Predicate<OutlineRow> allowedRange) {
        if (!original.laterObjectives().isEmpty()) {
            throw new IllegalArgumentException("the format can't express more than one objective");
        }
        Model model = ExpandedModel.of(original);
        variableCount = model.variables().size();
        names = new Names(allowedName);
        name = names.ofModel(model.name());
        addColumns(model.variables());
        variables.addAll(model.variables());
        int definition = objectiveDefinition(model);
        objectiveProducts = definition < 0 ? null : model.quadraticObjective().orElseThrow();
        objective = objectiveProducts == null ? model.objective() : objectiveProducts.linear();
        requireWritable("the objective", objective, objectiveProducts);
        List<String> setNames = new ArrayList<>();
        List<Sos> unnamedSets = new ArrayList<>();
        for (int position = 0; position < model.constraints().size(); position++) {
            Constraint constraint = model.constraints().get(position);
            String given = model.constraintName(position);
            if (position == definition) {
                variables.remove(model.objective().variable(0));
            } else if (constraint instanceof LinearConstraint row) {
                addRow(new OutlineRow(given, row.lower(), row.terms(), null, row.upper(), null), allowedRange);
            } else if (constraint instanceof QuadraticConstraint row) {
                QuadraticExpression products = row.terms().size() == 0 ? null : row.terms();
                addRow(
                        new OutlineRow(given, row.lower(), row.terms().linear(), products, row.upper(), null),
                        range -> false);
            } else if (constraint instanceof Indicator indicator) {
                LinearConstraint row = indicator.implied();
                addRow(new OutlineRow(given, row.lower(), row.terms(), null, row.upper(), indicator), allowedRange);
            } else if (constraint instanceof SemiContinuous interval) {
                int index = interval.variable().index();
                columns.set(index, columns.get(index).within(interval));
            } else if (constraint instanceof Sos set) {
                setNames.add(given);
                unnamedSets.add(set);
            } else if (!(constraint instanceof BendersMaster)) {
                throw ExpandedModel.inexpressible(given, constraint);
            }
        }
        columns.forEach(column -> requireMeetable(column.name(), column.lower(), column.upper()));

        List<String> wanted = new ArrayList<>();
        rows.forEach(row -> wanted.add(row.name()));
        wanted.addAll(setNames);
        List<String> written = names.distinct("constraint", wanted);
        Iterator<String> inOrder = written.iterator();
        rows.replaceAll(row -> row.with(inOrder.next(), row.lower(), row.upper()));
        unnamedSets.forEach(set -> sets.put(inOrder.next(), set));
        objectiveName = Names.unused("obj", written);
    }

    /** A bound or a side. Every reader takes 1e30 as infinite, though not every one knows a word for it. */
    public static String limit(double value) {
        return Double.isFinite(value) ? ModelWriter.number(value) : value > 0 ? "1e+30" : "-1e+30";
    }

    public String name() {
        return name;
    }

    /** A limit on the indices of the {@link #variables()}. */
    public int variableCount() {
        return variableCount;
    }

    public String objectiveName() {
        return objectiveName;
    }

    /** The linear part of the objective. */
    public LinearExpression objective() {
        return objective;
    }

    /** The objective's products, if it has any. */
    public @Nullable QuadraticExpression objectiveProducts() {
        return objectiveProducts;
    }

    /** The model's variables, but for one that only stands for a quadratic objective. */
    public List<Variable> variables() {
        return variables;
    }

    /** One for each of the {@link #variables()}. */
    public List<OutlineColumn> columns() {
        return variables.stream().map(variable -> columns.get(variable.index())).toList();
    }

    public String nameOf(Variable variable) {
        return columns.get(variable.index()).name();
    }

    public List<OutlineRow> rows() {
        return rows;
    }

    /** The special ordered sets by name. */
    public Map<String, Sos> sets() {
        return sets;
    }

    /** Tells of the names that are replaced. */
    public List<String> warnings() {
        return names.warnings();
    }

    /** The position of the equation that defines a quadratic objective, if nothing else uses its variable; or -1. */
    private static int objectiveDefinition(Model model) {
        if (model.quadraticObjective().isEmpty()) {
            return -1;
        }
        Variable value = model.objective().variable(0);
        int[] uses = IntStream.range(0, model.constraints().size())
                .filter(position ->
                        model.constraints().get(position).variables().contains(value))
                .toArray();
        boolean isFree = value.lower() == Double.NEGATIVE_INFINITY && value.upper() == Double.POSITIVE_INFINITY;
        return isFree && uses.length == 1 ? uses[0] : -1;
    }

    private void addColumns(List<Variable> all) {
        List<String> written =
                names.distinct("variable", all.stream().map(Variable::name).toList());
        for (Variable variable : all) {
            columns.add(new OutlineColumn(
                    written.get(variable.index()), variable.isInteger(), variable.lower(), variable.upper(), false));
        }
    }

    private void addRow(OutlineRow row, Predicate<OutlineRow> allowedRange) {
        String given = row.name();
        requireWritable(given, row.terms(), row.products());
        requireMeetable(given, row.lower(), row.upper());
        if (row.isRanged() && !allowedRange.test(row)) {
            rows.add(row.with(given + "_lower", row.lower(), Double.POSITIVE_INFINITY));
            rows.add(row.with(given + "_upper", Double.NEGATIVE_INFINITY, row.upper()));
        } else {
            rows.add(row);
        }
    }

    /** Some products are written doubled. */
    private static void requireWritable(String owner, LinearExpression terms, @Nullable QuadraticExpression products) {
        double largest = Math.abs(terms.constant());
        for (int position = 0; products != null && position < products.size(); position++) {
            largest = Math.max(largest, 2 * Math.abs(products.coefficient(position)));
        }
        for (int position = 0; position < terms.size(); position++) {
            largest = Math.max(largest, Math.abs(terms.coefficient(position)));
        }
        if (largest >= Tolerances.INFINITE_BOUND) {
            throw new IllegalArgumentException(
                    quote(owner) + " has the number " + largest + ", which reads as infinite");
        }
    }

    private static void requireMeetable(String owner, double lower, double upper) {
        if (lower >= Tolerances.INFINITE_BOUND || upper <= -Tolerances.INFINITE_BOUND) {
            throw new IllegalArgumentException(quote(owner) + " has an infinite limit that no number can meet");
        }
    }
}
