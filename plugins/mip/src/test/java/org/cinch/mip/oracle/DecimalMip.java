package org.cinch.mip.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** A minimisation in exact decimals, as a file would state it. The solver gets the nearest doubles. */
public final class DecimalMip {
    final List<Column> columns = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();

    /** A missing bound is null. */
    record Column(boolean integer, BigDecimal lower, BigDecimal upper, BigDecimal cost) {}

    /** A missing side is null. */
    record Line(BigDecimal lower, Map<Integer, BigDecimal> terms, BigDecimal upper) {}

    /** A linear model with just the values that its doubles have. A maximum is negated, and its constant dropped. */
    public static DecimalMip of(Model model) {
        DecimalMip mip = new DecimalMip();
        for (Variable variable : model.variables()) {
            BigDecimal cost = exact(model.sense().sign() * model.objective().coefficient(variable));
            mip.columns.add(new Column(variable.isInteger(), exact(variable.lower()), exact(variable.upper()), cost));
        }
        for (Constraint constraint : model.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            Map<Integer, BigDecimal> terms = new TreeMap<>();
            row.variables()
                    .forEach(variable ->
                            terms.put(variable.index(), exact(row.terms().coefficient(variable))));
            mip.lines.add(new Line(exact(row.lower()), terms, exact(row.upper())));
        }
        return mip;
    }

    private static BigDecimal exact(double value) {
        return Double.isFinite(value) ? new BigDecimal(value) : null;
    }

    public Model toModel() {
        Model model = new Model("decimal");
        LinearExpression.Builder objective = LinearExpression.builder();
        for (Column column : columns) {
            String name = "x" + model.variables().size();
            double lower = nearest(column.lower, -1);
            double upper = nearest(column.upper, 1);
            objective.add(
                    column.cost.doubleValue(),
                    column.integer ? model.integer(name, lower, upper) : model.continuous(name, lower, upper));
        }
        model.minimize(objective.build());
        for (Line line : lines) {
            LinearExpression.Builder terms = LinearExpression.builder();
            line.terms.forEach((column, coefficient) ->
                    terms.add(coefficient.doubleValue(), model.variables().get(column)));
            model.add(terms.build().between(nearest(line.lower, -1), nearest(line.upper, 1)));
        }
        return model;
    }

    /** The least objective value of a model in binaries and whole numbers, by trying every point. */
    public OptionalLong binaryOptimum() {
        return IntStream.range(0, 1 << columns.size())
                .filter(bits -> lines.stream().allMatch(line -> holds(line, bits)))
                .mapToLong(bits -> IntStream.range(0, columns.size())
                        .mapToLong(column ->
                                (bits >> column & 1) * columns.get(column).cost.longValue())
                        .sum())
                .min();
    }

    private static boolean holds(Line line, int bits) {
        long activity = 0;
        for (Map.Entry<Integer, BigDecimal> term : line.terms.entrySet()) {
            activity += (bits >> term.getKey() & 1) * term.getValue().longValue();
        }
        return (line.lower == null || activity >= line.lower.longValue())
                && (line.upper == null || activity <= line.upper.longValue());
    }

    public BigDecimal objective(List<BigDecimal> point) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int column = 0; column < columns.size(); column++) {
            sum = sum.add(columns.get(column).cost.multiply(point.get(column)));
        }
        return sum;
    }

    /** The most by which a point misses a row, in exact arithmetic. */
    public double violation(List<BigDecimal> point) {
        BigDecimal worst = BigDecimal.ZERO;
        for (Line line : lines) {
            BigDecimal activity = activity(line.terms, point);
            worst = line.lower == null ? worst : worst.max(line.lower.subtract(activity));
            worst = line.upper == null ? worst : worst.max(activity.subtract(line.upper));
        }
        return worst.doubleValue();
    }

    static BigDecimal activity(Map<Integer, BigDecimal> terms, List<BigDecimal> point) {
        return terms.entrySet().stream()
                .map(term -> term.getValue().multiply(point.get(term.getKey())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static double nearest(BigDecimal limit, int outwards) {
        return limit == null ? outwards * Double.POSITIVE_INFINITY : Double.parseDouble(limit.toString());
    }
}
