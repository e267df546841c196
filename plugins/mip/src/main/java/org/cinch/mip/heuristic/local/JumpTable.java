package org.cinch.mip.heuristic.local;

import org.cinch.mip.heuristic.candidate.SamplingSet;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.problem.Problem;

/**
 * For each variable a jump, another value to move to, and its score: the fall in the rows' weighted violation. Scores
 * follow every move and change of weight; a jump is chosen anew only on request.
 */
final class JumpTable {
    /** Lower scores are rounding errors. */
    private static final double LEAST_SCORE = 1e-7;

    private final Problem problem;
    private final SparseMatrix columns;
    private final MovingPoint point;
    private final JumpChooser chooser;
    private final double[] weights;

    /** The inverse of each row's typical coefficient, so that scaling a row changes nothing. */
    private final double[] increments;

    /** The signed distance of each variable's jump. */
    private final double[] steps;

    private final double[] scores;
    private final SamplingSet improving;
    private long work;

    /** Starts from a loaded point, and keeps it within some bounds. */
    JumpTable(Problem problem, MovingPoint point, double[] lower, double[] upper) {
        this.problem = problem;
        this.point = point;
        columns = problem.matrixByColumn();
        increments = problem.rows().stream().mapToDouble(MovingPoint::scale).toArray();
        weights = increments.clone();
        chooser = new JumpChooser(problem, point, weights, lower, upper);
        steps = new double[problem.columnCount()];
        scores = new double[steps.length];
        improving = new SamplingSet(steps.length);
        for (int variable = 0; variable < steps.length; variable++) {
            refresh(variable);
        }
    }

    /** The variables whose jumps have a positive score. */
    SamplingSet improving() {
        return improving;
    }

    double score(int variable) {
        return scores[variable];
    }

    double step(int variable) {
        return steps[variable];
    }

    double weight(int row) {
        return weights[row];
    }

    /** The work done since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Chooses a variable's jump for the current point and weights. */
    void refresh(int variable) {
        steps[variable] = chooser.bestStep(variable);
        setScore(variable, chooser.score(variable, steps[variable]));
        work += chooser.work(variable);
    }

    /** Makes a variable's jump. */
    void jump(int variable) {
        double step = steps[variable];
        for (int entry = columns.start(variable); entry < columns.end(variable); entry++) {
            int row = columns.index(entry);
            rescore(row, point.activity(row) + columns.value(entry) * step, weights[row]);
        }
        work += point.move(variable, point.values()[variable] + step);
        refresh(variable);
    }

    /** Makes a row count for more. */
    void raiseWeight(int row) {
        rescore(row, point.activity(row), weights[row] + increments[row]);
        weights[row] += increments[row];
    }

    /** Replaces a row's part in the scores of its variables by the part that it has at another activity and weight. */
    private void rescore(int index, double activity, double weight) {
        Row row = problem.rows().get(index);
        double oldActivity = point.activity(index);
        double oldWeight = weights[index];
        double oldViolation = point.violation(index, oldActivity);
        double violation = point.violation(index, activity);
        for (int position = 0; position < row.size(); position++) {
            int variable = row.column(position);
            double change = row.coefficient(position) * steps[variable];
            double difference = weight * (violation - point.violation(index, activity + change))
                    - oldWeight * (oldViolation - point.violation(index, oldActivity + change));
            if (difference != 0) {
                setScore(variable, scores[variable] + difference);
            }
        }
        work += 3L * row.size();
    }

    private void setScore(int variable, double score) {
        scores[variable] = score;
        improving.set(variable, score > LEAST_SCORE);
    }
}
