package org.cinch.mip.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;

/** A model in whole numbers, small enough for {@link Enumeration}. Scales change its looks but not its optimum. */
public final class SmallMip {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    final List<Column> columns = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();
    boolean maximize;
    long offset;

    /** A variable; an integer's range is the one to enumerate, which is a bound unless rows imply it. */
    record Column(boolean integer, double lower, double upper, long cost, boolean boundsHidden) {}

    record Line(double lower, Map<Integer, Long> terms, double upper, double scale) {}

    public int integer(long lower, long upper, long cost) {
        return add(new Column(true, lower, upper, cost, false));
    }

    public int binary(long cost) {
        return integer(0, 1, cost);
    }

    /** An integer that is free in the model, and kept in its range by a row. */
    public int freeInteger(long lower, long upper, long cost) {
        int column = add(new Column(true, lower, upper, cost, true));
        row(2.0 * lower, Map.of(column, 2L), 2.0 * upper + 1);
        return column;
    }

    public int continuous(double lower, double upper, long cost) {
        return add(new Column(false, lower, upper, cost, false));
    }

    public void row(double lower, Map<Integer, Long> terms, double upper) {
        lines.add(new Line(lower, new TreeMap<>(terms), upper, 1));
    }

    public int size() {
        return columns.size();
    }

    /** The same variables with only some of the rows. */
    public SmallMip withRows(List<Integer> kept) {
        SmallMip part = new SmallMip();
        part.maximize = maximize;
        part.columns.addAll(columns);
        kept.forEach(row -> part.lines.add(lines.get(row)));
        return part;
    }

    public Model toModel() {
        Model model = new Model("small");
        LinearExpression.Builder objective = LinearExpression.builder().add(offset);
        for (Column column : columns) {
            String name = "x" + model.variables().size();
            double lower = column.boundsHidden ? -INFINITY : column.lower;
            double upper = column.boundsHidden ? INFINITY : column.upper;
            objective.add(
                    column.cost,
                    column.integer ? model.integer(name, lower, upper) : model.continuous(name, lower, upper));
        }
        model.optimize(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE, objective.build());
        for (Line line : lines) {
            LinearExpression.Builder terms = LinearExpression.builder();
            line.terms.forEach((column, coefficient) ->
                    terms.add(line.scale * coefficient, model.variables().get(column)));
            model.add(terms.build().between(line.scale * line.lower, line.scale * line.upper));
        }
        return model;
    }

    private int add(Column column) {
        columns.add(column);
        return columns.size() - 1;
    }

    @Override
    public String toString() {
        return (maximize ? "max " : "min ") + offset + "\n"
                + Stream.concat(columns.stream(), lines.stream())
                        .map(Object::toString)
                        .collect(Collectors.joining("\n"));
    }
}
