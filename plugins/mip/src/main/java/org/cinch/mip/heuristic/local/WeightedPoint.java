package org.cinch.mip.heuristic.local;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cinch.mip.heuristic.candidate.SamplingSet;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;

/**
 * A point and its penalty: the weighted violation of the rows, and of a target for the objective. A violated row costs
 * a fixed amount besides its violation, so that the point is drawn to satisfy most rows exactly.
 */
final class WeightedPoint {
    /** The fixed amount, in typical coefficients of the row. */
    private static final double FIXED_PENALTY = 1;

    final Problem problem;
    final SparseMatrix columns;
    final MovingPoint moving;
    private final double tolerance;
    private final double[] lower;
    private final double[] upper;
    private final double[] weights;

    /** The inverse of each row's typical coefficient, so that scaling a row changes nothing. */
    private final double[] scales;

    private final double costScale;

    /** The variables that could move in their cheap direction. */
    private final SamplingSet costly;

    private double objective;
    private double target = Double.POSITIVE_INFINITY;
    private double objectiveWeight = 1;
    private boolean isEager = true;
    private long work;

    WeightedPoint(Problem problem, Tolerances tolerances) {
        this.problem = problem;
        columns = problem.matrixByColumn();
        moving = new MovingPoint(problem, tolerances);
        tolerance = tolerances.feasibility();
        lower = new double[problem.columnCount()];
        upper = new double[lower.length];
        costly = new SamplingSet(lower.length);
        weights = new double[problem.rows().size()];
        scales = problem.rows().stream().mapToDouble(MovingPoint::scale).toArray();
        // The geometric mean, since a few costs are often penalties.
        costScale = Math.exp(-IntStream.range(0, lower.length)
                .filter(variable -> problem.cost(variable) != 0)
                .mapToDouble(variable -> Math.log(Math.abs(problem.cost(variable))))
                .average()
                .orElse(0));
    }

    /** Starts afresh, with equal weights, from the nearest point within some bounds whose integers are whole. */
    void load(double[] start, IntToDoubleFunction least, IntToDoubleFunction most) {
        double[] values = new double[lower.length];
        for (int variable = 0; variable < values.length; variable++) {
            lower[variable] = least.applyAsDouble(variable);
            upper[variable] = most.applyAsDouble(variable);
            double value = problem.isInteger(variable) ? Math.rint(start[variable]) : start[variable];
            values[variable] = Math.max(lower[variable], Math.min(value, upper[variable]));
        }
        work += moving.load(values) + 4L * values.length;
        objective = problem.objective(values);
        for (int variable = 0; variable < values.length; variable++) {
            classify(variable);
        }
        Arrays.fill(weights, 1);
        objectiveWeight = 1;
    }

    double value(int variable) {
        return moving.values()[variable];
    }

    double objective() {
        return objective;
    }

    /** Makes objective values above this one count as a violation. */
    void setTarget(double highest) {
        target = highest;
    }

    boolean missesTarget() {
        return objective > target;
    }

    SamplingSet costly() {
        return costly;
    }

    /** The fall in the penalty that a step would bring. */
    double score(int variable, double step) {
        double after = objective + problem.cost(variable) * step;
        double score = objectiveWeight * costScale * (excess(objective) - excess(after));
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            int row = columns.index(entry);
            double activity = moving.activity(row);
            score += penalty(row, activity) - penalty(row, activity + columns.value(entry) * step);
        }
        work += 8 + 3L * columns.size(variable);
        return score;
    }

    /** The step of a variable that comes nearest to satisfying a violated row: a tight move. */
    double tightStep(int variable, double coefficient, double shortfall, boolean isEquation) {
        double step = shortfall / coefficient;
        if (problem.isInteger(variable)) {
            double length = isEquation ? Math.rint(Math.abs(step)) : Math.ceil(Math.abs(step) - tolerance);
            step = Math.copySign(Math.max(1, length), step);
        }
        return clamp(variable, step);
    }

    /** The step of a costly variable that goes as far as the rows allow, a lift move, or else as far as the target. */
    double cheaperStep(int variable) {
        double direction = -Math.signum(problem.cost(variable));
        if (problem.isInteger(variable) && upper[variable] - lower[variable] <= 1) {
            return direction;
        }
        work += 2L * columns.size(variable);
        double room = moving.room(variable, direction);
        room = problem.isInteger(variable) ? Math.floor(room + Tolerances.EPSILON) : room;
        return room > tolerance
                ? clamp(variable, direction * room)
                : tightStep(variable, problem.cost(variable), target - objective, false);
    }

    void moveTo(int variable, double value) {
        objective += problem.cost(variable) * (value - value(variable));
        work += 8 + 2 * moving.move(variable, value);
        classify(variable);
    }

    /** Makes all that is violated count for more. Unless it is eager, the target gives way to violated rows. */
    void raiseWeights() {
        SamplingSet violated = moving.violated();
        for (int position = 0; position < violated.size(); position++) {
            weights[violated.get(position)]++;
        }
        objectiveWeight += missesTarget() ? 1.0 / (isEager ? 1 : 1 + 2 * violated.size()) : 0;
        work += violated.size();
    }

    /** An eager target suits models whose rows are easily repaired, and keeps others from ever being feasible. */
    void switchEagerness() {
        isEager = !isEager;
    }

    void charge(long more) {
        work += more;
    }

    /** The work done since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    private double excess(double value) {
        return value > target ? value - target : 0;
    }

    private double penalty(int row, double activity) {
        double violation = moving.violation(row, activity);
        return violation > tolerance ? weights[row] * (FIXED_PENALTY + violation * scales[row]) : 0;
    }

    /** Shortens a step to the bounds. One so long or short that rounding errors would drown it becomes none. */
    private double clamp(int variable, double step) {
        double allowed = Math.max(lower[variable] - value(variable), Math.min(step, upper[variable] - value(variable)));
        return Math.abs(allowed) > Tolerances.EPSILON && Math.abs(allowed) < JumpChooser.LONGEST_STEP ? allowed : 0;
    }

    private void classify(int variable) {
        double cost = problem.cost(variable);
        double room = cost > 0 ? value(variable) - lower[variable] : upper[variable] - value(variable);
        costly.set(variable, cost != 0 && room > tolerance);
    }
}
