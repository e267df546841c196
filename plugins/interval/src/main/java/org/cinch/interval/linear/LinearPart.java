package org.cinch.interval.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.arithmetic.LinearEnclosure;
import org.cinch.interval.graph.GraphNode;
import org.cinch.interval.graph.Sum;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.numerics.Row;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.jspecify.annotations.Nullable;

/** The linear subsystem of a network: a row for each sum, in which every nonlinear term is a column of its own. */
public final class LinearPart {
    private LinearPart() {}

    /** The rows, whose columns are nodes. A sum that only a condition uses has its sides, and needs no column. */
    public static List<Row> of(ConstraintNetwork network) {
        boolean[] used = new boolean[network.nodeCount()];
        used[network.objective()] = true;
        List<Row> rows = new ArrayList<>();
        for (int index = used.length - 1; index >= 0; index--) {
            GraphNode node = network.node(index);
            for (int position = 0; position < node.arity(); position++) {
                used[node.operand(position)] = true;
            }
            Row row = node instanceof Sum sum ? row(sum, used[index] ? index : -1, network.allowed(index)) : null;
            if (row != null) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Holds a sum of multiples of rows, whatever the multipliers are. */
    public static LinearEnclosure combine(List<Row> rows, double[] multipliers, int columnCount) {
        Interval[] coefficients = new Interval[columnCount];
        Arrays.fill(coefficients, Interval.ZERO);
        Interval sides = Interval.ZERO;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (multipliers[index] != 0 && Double.isFinite(multipliers[index])) {
                Interval multiplier = Interval.of(multipliers[index]);
                sides = sides.plus(multiplier.times(new Interval(row.lower(), row.upper())));
                for (int position = 0; position < row.size(); position++) {
                    int column = row.column(position);
                    coefficients[column] = coefficients[column].plus(multiplier.times(row.coefficient(position)));
                }
            }
        }
        return new LinearEnclosure(coefficients, sides);
    }

    /** Null in the rare case that a node occurs twice with weights whose sum is no double. */
    private static @Nullable Row row(Sum sum, int ownColumn, Interval allowed) {
        IntDoubleHashMap terms = new IntDoubleHashMap();
        for (int position = 0; position < sum.arity(); position++) {
            Interval weight = Interval.of(terms.get(sum.operand(position))).plus(Interval.of(sum.weights()[position]));
            if (weight.width() > 0) {
                return null;
            }
            terms.put(sum.operand(position), weight.lower());
        }
        if (ownColumn >= 0) {
            terms.put(ownColumn, -1);
        }
        Interval sides = (ownColumn >= 0 ? Interval.ZERO : allowed).minus(Interval.of(sum.constant()));
        int[] columns = terms.keySet().toSortedArray();
        double[] weights = new double[columns.length];
        Arrays.setAll(weights, position -> terms.get(columns[position]));
        return sides.isEmpty() ? null : Row.of(sides.lower(), columns, weights, sides.upper());
    }
}
