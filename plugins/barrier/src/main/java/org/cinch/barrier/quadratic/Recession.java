package org.cinch.barrier.quadratic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.barrier.SparseColumns;
import org.cinch.barrier.convex.ConvexProblem;
import org.cinch.barrier.convex.Programs;
import org.cinch.barrier.convex.Quadratic;
import org.cinch.numerics.Row;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;

/**
 * Decides whether a convex problem's objective falls for ever, should it have a solution.
 *
 * <p>It does if it falls along a direction of recession: one in which no function curves or rises. That is not the only
 * way, as {@code min -x} with {@code x^2 <= y} shows. But a quadratic row that falls along such a direction can always
 * be met by going far enough, so it is dropped, and the question is asked again.
 */
final class Recession {
    /** A slope counts from this share of the function's largest coefficient, in a direction of at most unit size. */
    private static final double LEAST_SLOPE = 1e-7;

    /** The share of its terms that a row of the cone may leave uncancelled, whatever the LP's tolerance allows. */
    private static final double NOISE = 1e-10;

    private Recession() {}

    static boolean isUnbounded(ConvexProblem convex, Reformulator.Context context) {
        List<Quadratic> functions = new ArrayList<>(convex.rows());
        functions.add(convex.objective());
        while (true) {
            Problem cone = cone(convex.problem(), functions);
            double[] direction = Programs.optimum(context.subsolver(), cone, context.settings());
            if (direction == null || !contains(cone, direction)) {
                return false;
            }
            if (falls(convex.objective(), direction)) {
                return true;
            }
            if (!functions.removeIf(function -> falls(function, direction))) {
                return false;
            }
        }
    }

    private static boolean falls(Quadratic function, double[] direction) {
        return normalised(function.linear()).activity(direction) < -LEAST_SLOPE;
    }

    /** The LP that minimises the sum of the slopes over the directions of recession. */
    private static Problem cone(Problem problem, List<Quadratic> functions) {
        Problem.Builder cone = Problem.builder();
        double[] slopes = new double[problem.columnCount()];
        for (Quadratic function : functions) {
            Row linear = normalised(function.linear());
            cone.addRow(linear.withSides(Double.NEGATIVE_INFINITY, 0));
            for (int position = 0; position < linear.size(); position++) {
                slopes[linear.column(position)] += linear.coefficient(position);
            }
            SparseColumns hessian = function.hessian();
            for (int index = 0; index < hessian.rows(); index++) {
                int from = hessian.start()[index];
                int to = hessian.start()[index + 1];
                int[] columns = Arrays.stream(hessian.index(), from, to)
                        .map(other -> function.columns()[other])
                        .toArray();
                cone.addRow(normalised(Row.of(0, columns, Arrays.copyOfRange(hessian.value(), from, to), 0)));
            }
        }
        for (int column = 0; column < slopes.length; column++) {
            double lower = Double.isFinite(problem.lower(column)) ? 0 : -1;
            cone.addColumn(lower, Double.isFinite(problem.upper(column)) ? 0 : 1, slopes[column], false);
        }
        for (Row row : problem.rows()) {
            cone.addRow(normalised(row.withSides(atOrigin(row.lower()), atOrigin(row.upper()))));
        }
        return cone.build();
    }

    /** Moves a direction into the cone's bounds, and returns whether it then meets the rows but for rounding errors. */
    private static boolean contains(Problem cone, double[] direction) {
        for (int column = 0; column < direction.length; column++) {
            double clipped = Math.min(Math.max(direction[column], cone.lower(column)), cone.upper(column));
            direction[column] = Math.abs(clipped) < 1e-13 ? 0 : clipped;
        }
        for (Row row : cone.rows()) {
            double magnitude = 0;
            for (int position = 0; position < row.size(); position++) {
                magnitude += Math.abs(row.coefficient(position) * direction[row.column(position)]);
            }
            if (row.violation(direction) > NOISE * magnitude) {
                return false;
            }
        }
        return true;
    }

    /** A row whose sides are zero or infinite, scaled to a largest coefficient of one. */
    private static Row normalised(Row row) {
        int[] columns = new int[row.size()];
        Arrays.setAll(columns, row::column);
        double largest = IntStream.range(0, row.size())
                .mapToDouble(position -> Math.abs(row.coefficient(position)))
                .max()
                .orElse(1);
        double[] coefficients = new double[row.size()];
        Arrays.setAll(coefficients, position -> row.coefficient(position) / largest);
        return Row.of(row.lower(), columns, coefficients, row.upper());
    }

    private static double atOrigin(double limit) {
        return Double.isFinite(limit) ? 0 : limit;
    }
}
