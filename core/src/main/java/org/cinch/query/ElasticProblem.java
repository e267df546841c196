package org.cinch.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cinch.model.Constraint;
import org.cinch.model.LaterObjective;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.result.Repair;
import org.cinch.result.Status;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** A model's problem with a column for each side and bound that may move, at the price of moving it. */
public final class ElasticProblem {
    private final Model model;
    private final Problem.Builder builder;
    private final Map<LinearConstraint, Double> rowPrices = new LinkedHashMap<>();
    private final Map<Variable, Double> boundPrices = new LinkedHashMap<>();
    private final double factor;

    /** An infinite price keeps a side or bound where it is. */
    public ElasticProblem(
            Model model, ToDoubleFunction<LinearConstraint> rowPrice, ToDoubleFunction<Variable> boundPrice) {
        this.model = model;
        Problem given = Problem.of(model);
        builder = given.toBuilder().dropObjective().setRows(List.of());
        Set<LinearConstraint> rows = new LinkedHashSet<>();
        Set<Variable> pinned = new HashSet<>();
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof LinearConstraint row) {
                rows.add(row);
                ask(rowPrice, row, rowPrices);
            } else if (!(constraint instanceof QuadraticConstraint)) {
                pinned.addAll(constraint.variables());
            }
        }
        for (Variable variable : model.variables()) {
            boolean binary = variable.isInteger() && variable.lower() == 0 && variable.upper() == 1;
            if (!binary && !pinned.contains(variable)) {
                ask(boundPrice, variable, boundPrices);
            }
        }
        factor = ObjectiveSequence.scale(Stream.concat(rowPrices.values().stream(), boundPrices.values().stream())
                .reduce(0.0, Math::max));
        rows.forEach(row -> add(given.row(row), rowPrices.get(row)));
        boundPrices.forEach((variable, price) -> {
            int column = variable.index();
            // What was a binary before it was fixed stays one.
            boolean binary = variable.isInteger() && variable.lower() >= 0 && variable.upper() <= 1;
            builder.setBounds(column, binary ? 0 : Double.NEGATIVE_INFINITY, binary ? 1 : Double.POSITIVE_INFINITY);
            add(Row.of(variable.lower(), new int[] {column}, new double[] {1}, variable.upper()), price);
        });
    }

    /** The model's columns come first. */
    public Problem problem() {
        return builder.build();
    }

    /** The problem's objective is the cost of the repair times this. */
    public double factor() {
        return factor;
    }

    /** The model's objectives, as those that come after the cost of the repair. */
    public List<LaterObjective> objectives() {
        List<LaterObjective> objectives = new ArrayList<>(model.laterObjectives());
        objectives.add(0, new LaterObjective(model.sense(), model.objective(), 0, 0));
        return objectives;
    }

    /** The moves that a solution of the problem needs, if there is one. */
    public Repair repair(Status status, double @Nullable [] values) {
        if (values == null) {
            return new Repair(status, Double.POSITIVE_INFINITY, Map.of(), Map.of(), Optional.empty());
        }
        Solution solution =
                new Solution(model, Arrays.copyOf(values, model.variables().size()));
        CompensatedSum cost = new CompensatedSum();
        Map<LinearConstraint, Double> rows =
                moves(rowPrices, row -> excess(row.lower(), row.terms().value(solution), row.upper()), cost);
        Map<Variable, Double> bounds = moves(
                boundPrices, variable -> excess(variable.lower(), solution.value(variable), variable.upper()), cost);
        return new Repair(status, cost.value(), rows, bounds, Optional.of(solution));
    }

    private static <K> void ask(ToDoubleFunction<K> prices, K line, Map<K, Double> movable) {
        double price = prices.applyAsDouble(line);
        if (!(price >= 0)) {
            throw new IllegalArgumentException("the price of moving '" + line + "' must be 0 or more, not " + price);
        }
        if (price < Double.POSITIVE_INFINITY) {
            movable.put(line, price);
        }
    }

    private void add(Row row, @Nullable Double price) {
        if (price == null) {
            builder.addRow(row);
            return;
        }
        if (row.lower() > row.upper()) {
            // Only the left-hand side gives way, so that one number tells the move.
            builder.addRow(row.withSides(Double.NEGATIVE_INFINITY, row.upper()));
            add(row.withSides(row.lower(), Double.POSITIVE_INFINITY), price);
            return;
        }
        IntArrayList columns = new IntArrayList();
        DoubleArrayList coefficients = new DoubleArrayList();
        for (int position = 0; position < row.size(); position++) {
            columns.add(row.column(position));
            coefficients.add(row.coefficient(position));
        }
        for (Side side : Side.values()) {
            if (Double.isFinite(side == Side.LOWER ? row.lower() : row.upper())) {
                columns.add(builder.addColumn(0, Double.POSITIVE_INFINITY, factor * price, false));
                coefficients.add(side.sign());
            }
        }
        builder.addRow(Row.of(row.lower(), columns.toArray(), coefficients.toArray(), row.upper()));
    }

    private static <K> Map<K, Double> moves(Map<K, Double> prices, ToDoubleFunction<K> excess, CompensatedSum cost) {
        Map<K, Double> moves = new LinkedHashMap<>();
        prices.forEach((line, price) -> {
            double move = excess.applyAsDouble(line);
            if (move != 0) {
                moves.put(line, move);
                cost.add(price * Math.abs(move));
            }
        });
        return Collections.unmodifiableMap(moves);
    }

    /** Zero for what rounding may have caused. */
    private static double excess(double lower, double value, double upper) {
        double excess = value - Math.max(lower, Math.min(value, upper));
        return Math.abs(excess) <= Tolerances.EPSILON * Math.max(1, Math.abs(value)) ? 0 : excess;
    }
}
