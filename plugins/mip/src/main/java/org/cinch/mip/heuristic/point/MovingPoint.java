package org.cinch.mip.heuristic.point;

import java.util.Arrays;
import org.cinch.mip.heuristic.candidate.SamplingSet;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Side;

/** A point with the activities of the problem's rows and the set of violated ones, kept up to date as it moves. */
public final class MovingPoint {
    private final SparseMatrix columns;
    private final double tolerance;
    private final double[] values;
    private final double[] activities;
    private final double[] lower;
    private final double[] upper;
    private final SamplingSet violated;

    /** Starts with the rows' own sides. A point has to be loaded before anything is read. */
    public MovingPoint(Problem problem, Tolerances tolerances) {
        int rowCount = problem.rows().size();
        columns = problem.matrixByColumn();
        tolerance = tolerances.feasibility();
        values = new double[problem.columnCount()];
        activities = new double[rowCount];
        lower = new double[rowCount];
        upper = new double[rowCount];
        violated = new SamplingSet(rowCount);
        for (int row = 0; row < rowCount; row++) {
            lower[row] = problem.rows().get(row).lower();
            upper[row] = problem.rows().get(row).upper();
        }
    }

    /** The inverse of a row's typical coefficient. A violation times that stays the same when the row is scaled. */
    public static double scale(Row row) {
        return row.size() == 0 ? 1 : Math.sqrt(row.size()) / row.norm();
    }

    /** Widens the rows by all that a variable between two bounds can contribute. Its value must then be kept at 0. */
    public void project(int variable, double least, double most) {
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            double coefficient = columns.value(entry);
            lower[columns.index(entry)] -= Math.max(coefficient * least, coefficient * most);
            upper[columns.index(entry)] -= Math.min(coefficient * least, coefficient * most);
        }
    }

    /** Jumps to a point, and returns the work that this took. */
    public long load(double[] point) {
        System.arraycopy(point, 0, values, 0, values.length);
        Arrays.fill(activities, 0);
        long work = values.length + 2L * activities.length;
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != 0) {
                for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
                    activities[columns.index(entry)] += columns.value(entry) * values[variable];
                }
                work += columns.size(variable);
            }
        }
        for (int row = 0; row < activities.length; row++) {
            violated.set(row, violation(row, activities[row]) > tolerance);
        }
        return work;
    }

    /** Gives a variable another value, and returns the work that this took. */
    public long move(int variable, double value) {
        double step = value - values[variable];
        values[variable] = value;
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            int row = columns.index(entry);
            activities[row] += columns.value(entry) * step;
            violated.set(row, violation(row, activities[row]) > tolerance);
        }
        return 1 + 2L * columns.size(variable);
    }

    /** The point's own array, which only {@link #move} and {@link #load} may change. */
    public double[] values() {
        return values;
    }

    public double activity(int row) {
        return activities[row];
    }

    /** The rows that are violated by more than the tolerance. */
    public SamplingSet violated() {
        return violated;
    }

    /** How far an activity lies outside a row's sides; zero inside them. */
    public double violation(int row, double activity) {
        return activity > upper[row] ? activity - upper[row] : activity < lower[row] ? lower[row] - activity : 0;
    }

    /** The change of a row's activity that takes it to one of its sides. */
    public double gap(int row, Side side) {
        return (side == Side.LOWER ? lower[row] : upper[row]) - activities[row];
    }

    /** The least change of a violated row's activity that satisfies it. */
    public double shortfall(int row) {
        return gap(row, activities[row] < lower[row] ? Side.LOWER : Side.UPPER);
    }

    /** How far a variable can move in a direction, 1 or -1, before a row stops it. */
    public double room(int variable, double direction) {
        double room = Double.POSITIVE_INFINITY;
        for (int entry = columns.start(variable); entry < columns.end(variable) && room > 0; entry++) {
            double rate = direction * columns.value(entry);
            room = Math.min(room, gap(columns.index(entry), rate > 0 ? Side.UPPER : Side.LOWER) / rate);
        }
        return Math.max(0, room);
    }
}
