package org.cinch.mip.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * The data of one subproblem. Its own columns come first, and then a copy of each linking column that it uses.
 *
 * <p>A row with a single own column, such as {@code ship <= open}, is only a bound once the master has chosen. Such
 * rows are most of a typical subproblem, and are kept out of its LP.
 */
final class Block {
    /** A bound is met within the LP's tolerance, which a larger coefficient would magnify beyond the row's. */
    private static final double LARGEST_BOUND_COEFFICIENT = 4;

    /** The error that an LP's solution may have in a value. */
    private static final double ROUNDING = 1e-8;

    private final Problem problem;

    /** The problem's column for each own one. */
    final int[] columns;

    /** The master's column for each copy. */
    final int[] linking;

    /** The master's column for the estimate of the cost. */
    final int estimate;

    final List<Row> rows = new ArrayList<>();

    /** The rows that are bounds, each scaled so that its first term is the own column itself. */
    final List<Row> boundRows = new ArrayList<>();

    /** Takes the problem's rows that have own columns, and the master's column for each of their other ones. */
    Block(Problem problem, int[] columns, List<Row> given, IntUnaryOperator masterColumn, int estimate) {
        this.problem = problem;
        this.columns = columns;
        this.estimate = estimate;
        IntIntHashMap local = new IntIntHashMap();
        Arrays.stream(columns).forEach(column -> local.put(column, local.size()));
        IntArrayList copied = new IntArrayList();
        for (Row row : given) {
            int[] indices = new int[row.size()];
            double[] coefficients = new double[row.size()];
            for (int position = 0; position < indices.length; position++) {
                int column = row.column(position);
                if (!local.containsKey(column)) {
                    local.put(column, local.size());
                    copied.add(masterColumn.applyAsInt(column));
                }
                indices[position] = local.get(column);
                coefficients[position] = row.coefficient(position);
            }
            add(row.lower(), indices, coefficients, row.upper());
        }
        linking = copied.toArray();
    }

    private void add(double lower, int[] indices, double[] coefficients, double upper) {
        int ownCount = 0;
        int own = 0;
        for (int position = 0; position < indices.length; position++) {
            if (indices[position] < columns.length) {
                ownCount++;
                own = position;
            }
        }
        double pivot = coefficients[own];
        if (ownCount > 1 || Math.abs(pivot) > LARGEST_BOUND_COEFFICIENT) {
            rows.add(Row.of(lower, indices, coefficients, upper));
            return;
        }
        int column = indices[own];
        indices[own] = indices[0];
        coefficients[own] = coefficients[0];
        indices[0] = column;
        coefficients[0] = pivot;
        Arrays.setAll(coefficients, position -> coefficients[position] / pivot);
        boundRows.add(Row.of(
                (pivot > 0 ? lower : upper) / pivot, indices, coefficients, (pivot > 0 ? upper : lower) / pivot));
    }

    double cost(int own) {
        return problem.cost(columns[own]);
    }

    double bound(int own, Side side) {
        return side == Side.LOWER ? problem.lower(columns[own]) : problem.upper(columns[own]);
    }

    /** The least cost within the bounds of the own columns. */
    double leastCost() {
        double least = 0;
        for (int own = 0; own < columns.length; own++) {
            least += cost(own) == 0 ? 0 : cost(own) * bound(own, Side.minimizing(cost(own)));
        }
        return least;
    }

    /** What the own columns cost in a point of the whole problem, rounded up so that it satisfies the cuts. */
    double cost(double[] whole) {
        return Arrays.stream(columns)
                .mapToDouble(column -> problem.cost(column) * whole[column]
                        + ROUNDING * Math.abs(problem.cost(column)) * (1 + Math.abs(whole[column])))
                .sum();
    }
}
