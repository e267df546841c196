package org.cinch.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.eclipse.collections.api.factory.Lists;

/** A random LP kept in the plainest form, and the oracle that checks any answer to it by its certificate. */
final class PlainLp {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    final List<Column> columns = Lists.mutable.empty();
    final List<Side> rows = Lists.mutable.empty();

    private final Random random;
    private final Kind kind;
    private final double density;

    enum Kind {
        /** Small integers, with many rows tight at one feasible point. */
        DEGENERATE,
        /** Real coefficients and a feasible point. */
        GENERIC,
        /** As generic, with rows and columns in very different units. */
        BADLY_SCALED,
        /** Sides that ignore the point, so often infeasible. */
        ARBITRARY,
        /** Many infinite bounds, so often unbounded. */
        OPEN
    }

    /** A column with its dense coefficients, its unit and its value at the point that the rows are built around. */
    static final class Column {
        double cost;
        double lower;
        double upper;
        double unit;
        double point;
        final List<Double> coefficients = Lists.mutable.empty();
    }

    record Side(double lower, double upper, double unit) {}

    PlainLp(Random random, Kind kind, int rowCount, int columnCount, double density) {
        this.random = random;
        this.kind = kind;
        this.density = density;
        IntStream.range(0, columnCount).forEach(column -> addColumn());
        IntStream.range(0, rowCount).forEach(row -> addRow());
    }

    static PlainLp random(Random random, Kind kind, int size) {
        int rowCount = random.nextInt(size);
        return new PlainLp(random, kind, rowCount, random.nextInt(size), Math.min(1, 8 * random.nextDouble() / size));
    }

    Column addColumn() {
        Column column = new Column();
        column.unit = unit();
        column.point = rows.isEmpty() ? number() * column.unit : 0;
        drawBounds(column);
        drawCost(column);
        rows.forEach(row -> column.coefficients.add(coefficient() * row.unit() / column.unit));
        columns.add(column);
        return column;
    }

    void drawBounds(Column column) {
        column.lower = column.point - gap(kind == Kind.OPEN ? 0.5 : 0.08) * column.unit;
        column.upper = column.point + gap(kind == Kind.OPEN ? 0.5 : 0.15) * column.unit;
    }

    void drawCost(Column column) {
        column.cost = random.nextInt(3) == 0 ? 0 : number() / column.unit;
    }

    Row addRow() {
        double unit = unit();
        columns.forEach(column -> column.coefficients.add(coefficient() * unit / column.unit));
        rows.add(new Side(0, 0, unit));
        drawSides(rows.size() - 1);
        return row(rows.size() - 1);
    }

    Side drawSides(int row) {
        double unit = rows.get(row).unit();
        double activity = 0;
        for (Column column : columns) {
            activity += column.coefficients.get(row) * column.point;
        }
        double centre = activity + (kind == Kind.ARBITRARY && random.nextInt(4) == 0 ? number() : 0);
        rows.set(row, new Side(centre - gap(0.35) * unit, centre + gap(0.35) * unit, unit));
        return rows.get(row);
    }

    void removeRow(int row) {
        rows.remove(row);
        columns.forEach(column -> column.coefficients.remove(row));
    }

    Row row(int row) {
        double[] coefficients = columns.stream()
                .mapToDouble(column -> column.coefficients.get(row))
                .toArray();
        int[] indices = IntStream.range(0, columns.size()).toArray();
        return Row.of(
                rows.get(row).lower(), indices, coefficients, rows.get(row).upper());
    }

    Simplex load() {
        Simplex simplex = new Simplex();
        columns.forEach(
                column -> simplex.addColumn(column.cost, column.lower, column.upper, new int[0], new double[0]));
        simplex.addRows(IntStream.range(0, rows.size()).mapToObj(this::row).toList());
        return simplex;
    }

    private double unit() {
        return kind == Kind.BADLY_SCALED ? Math.pow(10, 5 * random.nextDouble() - 2.5) : 1;
    }

    private double number() {
        return kind == Kind.GENERIC || kind == Kind.BADLY_SCALED ? 2 * random.nextGaussian() : random.nextInt(7) - 3;
    }

    private double coefficient() {
        return random.nextDouble() < density ? number() : 0;
    }

    private double gap(double infiniteShare) {
        return random.nextDouble() < infiniteShare ? INFINITY : random.nextInt(3) == 0 ? 0 : Math.abs(number());
    }

    /** Solves without limits, and checks the answer. */
    LpStatus solveAndVerify(LpSolver solver) {
        LpStatus status = solver.solve(INFINITY, Long.MAX_VALUE);
        assertThat(status).isIn(LpStatus.OPTIMAL, LpStatus.INFEASIBLE, LpStatus.UNBOUNDED);
        verify(solver, status, INFINITY);
        return status;
    }

    void verify(LpSolver solver, LpStatus status, double cutoff) {
        assertThat(status).isNotEqualTo(LpStatus.FAILED);
        if (status == LpStatus.OPTIMAL) {
            double objective = verifyPoint(solver);
            assertClose(solver.objective(), objective, 1e-9);
            assertClose(dualBound(solver), objective, 1e-6);
        } else if (status == LpStatus.CUTOFF) {
            assertThat(solver.objective()).isGreaterThan(cutoff);
            assertClose(dualBound(solver), solver.objective(), 1e-6);
        } else if (status == LpStatus.INFEASIBLE) {
            double[] ray = new double[rows.size()];
            solver.farkasRay(ray);
            double largest = Arrays.stream(ray).map(Math::abs).max().orElseThrow();
            assertThat(lagrangian(ray, 0, 1e-9 * largest)).isPositive();
        } else if (status == LpStatus.UNBOUNDED) {
            verifyPoint(solver);
            verifyRay(solver);
        }
    }

    /** Checks feasibility, and returns the objective. */
    private double verifyPoint(LpSolver solver) {
        double[] values = new double[columns.size()];
        double[] activities = new double[rows.size()];
        solver.values(values);
        solver.activities(activities);
        double objective = 0;
        for (int index = 0; index < values.length; index++) {
            Column column = columns.get(index);
            assertThat(values[index]).isBetween(column.lower - 1e-7, column.upper + 1e-7);
            objective += column.cost * values[index];
        }
        for (int index = 0; index < activities.length; index++) {
            Row row = row(index);
            assertThat(row.violation(values)).isLessThanOrEqualTo(1e-7);
            assertClose(activities[index], row.activity(values), 1e-7);
        }
        return objective;
    }

    private double dualBound(LpSolver solver) {
        double[] duals = new double[rows.size()];
        double[] reducedCosts = new double[columns.size()];
        solver.duals(duals);
        solver.reducedCosts(reducedCosts);
        for (int index = 0; index < reducedCosts.length; index++) {
            Column column = columns.get(index);
            assertClose(reducedCosts[index], column.cost - product(column, duals), 1e-7);
        }
        return lagrangian(duals, 1, 1e-7);
    }

    /** The minimum of {@code costWeight c x - y (A x - r)} over all bounds. */
    private double lagrangian(double[] multipliers, double costWeight, double noise) {
        double sum = 0;
        for (int row = 0; row < multipliers.length; row++) {
            sum += least(multipliers[row], rows.get(row).lower(), rows.get(row).upper(), noise);
        }
        for (Column column : columns) {
            sum += least(costWeight * column.cost - product(column, multipliers), column.lower, column.upper, noise);
        }
        return sum;
    }

    private static double least(double coefficient, double lower, double upper, double noise) {
        double bound = coefficient > 0 ? lower : upper;
        return Double.isInfinite(bound) && Math.abs(coefficient) <= noise ? 0 : coefficient * bound;
    }

    static double product(Column column, double[] multipliers) {
        double sum = 0;
        for (int row = 0; row < multipliers.length; row++) {
            sum += multipliers[row] * column.coefficients.get(row);
        }
        return sum;
    }

    private void verifyRay(LpSolver solver) {
        double[] ray = new double[columns.size()];
        solver.unboundedRay(ray);
        double noise = 1e-8 * Arrays.stream(ray).map(Math::abs).max().orElseThrow();
        double slope = 0;
        for (int index = 0; index < ray.length; index++) {
            Column column = columns.get(index);
            assertUnlimited(ray[index], column.lower, column.upper, 0);
            slope += column.cost * ray[index];
        }
        for (int index = 0; index < rows.size(); index++) {
            Row row = row(index);
            assertUnlimited(row.activity(ray), row.lower(), row.upper(), noise);
        }
        assertThat(slope).isNegative();
    }

    private static void assertUnlimited(double rate, double lower, double upper, double noise) {
        assertThat(rate).isBetween(Double.isFinite(lower) ? -noise : lower, Double.isFinite(upper) ? noise : upper);
    }

    static void assertClose(double actual, double expected, double tolerance) {
        double margin = tolerance * (1 + Math.abs(expected));
        assertThat(actual).isBetween(expected - margin, expected + margin);
    }
}
