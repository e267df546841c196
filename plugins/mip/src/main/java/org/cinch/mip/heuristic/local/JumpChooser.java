package org.cinch.mip.heuristic.local;

import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/**
 * Finds the value, other than its present one, at which a variable leaves the least weighted violation. That is a
 * convex function of the value, linear between the breakpoints at which a row reaches one of its sides.
 */
final class JumpChooser {
    /** Longer steps would drown the activities in rounding errors. */
    static final double LONGEST_STEP = 1e9;

    private final Problem problem;
    private final SparseMatrix columns;
    private final MovingPoint point;
    private final double[] weights;
    private final double[] lower;
    private final double[] upper;
    private final Ranking nearestFirst = new Ranking();
    private final DoubleArrayList distances = new DoubleArrayList();
    private final DoubleArrayList slopeRises = new DoubleArrayList();

    JumpChooser(Problem problem, MovingPoint point, double[] weights, double[] lower, double[] upper) {
        this.problem = problem;
        this.columns = problem.matrixByColumn();
        this.point = point;
        this.weights = weights;
        this.lower = lower;
        this.upper = upper;
    }

    /** The signed distance to the best other value, or 0 if there is none worth a move. */
    double bestStep(int variable) {
        double up = bestDistance(variable, 1, upper[variable] - point.values()[variable]);
        double down = bestDistance(variable, -1, point.values()[variable] - lower[variable]);
        if (up == 0 || down == 0) {
            return up - down;
        }
        return score(variable, up) > score(variable, -down) ? up : -down;
    }

    /** The fall in weighted violation that a step brings. */
    double score(int variable, double step) {
        double score = 0;
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            int row = columns.index(entry);
            double activity = point.activity(row);
            score += weights[row]
                    * (point.violation(row, activity) - point.violation(row, activity + columns.value(entry) * step));
        }
        return score;
    }

    /** The work of choosing and scoring a variable's jump. */
    long work(int variable) {
        boolean isFlip = problem.isInteger(variable) && upper[variable] - lower[variable] <= 1;
        return (isFlip ? 2 : Ranking.WORK_PER_INDEX) * (1 + columns.size(variable));
    }

    private double bestDistance(int variable, double direction, double room) {
        if (room <= Tolerances.EPSILON) {
            return 0;
        }
        if (!problem.isInteger(variable)) {
            return bestBreakpoint(variable, direction, room);
        }
        double distance = room == 1 ? 1 : Math.max(1, bestBreakpoint(variable, direction, room));
        double shorter = Math.floor(distance);
        double longer = Math.ceil(distance);
        return shorter == longer || score(variable, direction * shorter) >= score(variable, direction * longer)
                ? shorter
                : longer;
    }

    /** The first breakpoint in a direction from which the violation no longer falls, or else the bound. */
    private double bestBreakpoint(int variable, double direction, double room) {
        nearestFirst.clear();
        distances.clear();
        slopeRises.clear();
        double slope = 0;
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            int row = columns.index(entry);
            double rate = direction * columns.value(entry);
            double steepness = weights[row] * Math.abs(rate);
            Side entered = Side.minimizing(rate);
            // A row's violation falls until it enters by one side, and rises once it has left by the other.
            slope -= addBreakpoint(point.gap(row, entered) / rate, steepness) ? steepness : 0;
            slope += addBreakpoint(point.gap(row, entered.opposite()) / rate, steepness) ? 0 : steepness;
        }
        if (slope >= -Tolerances.EPSILON && problem.isInteger(variable)) {
            // Nothing is gained in this direction, and an integer has a least step.
            return 1;
        }
        double distance = 0;
        for (int rank = 0; rank < nearestFirst.size() && (rank == 0 || slope < -Tolerances.EPSILON); rank++) {
            distance = distances.get(nearestFirst.get(rank));
            slope += slopeRises.get(nearestFirst.get(rank));
        }
        distance = distance == 0 ? room : Math.min(distance, room);
        return distance < LONGEST_STEP ? distance : 0;
    }

    /** Records a breakpoint if it lies ahead, and returns whether it does. */
    private boolean addBreakpoint(double distance, double slopeRise) {
        if (distance > Tolerances.EPSILON && distance < Double.POSITIVE_INFINITY) {
            nearestFirst.add(distances.size(), -distance);
            distances.add(distance);
            slopeRises.add(slopeRise);
        }
        return distance > Tolerances.EPSILON;
    }
}
