package org.cinch.checkpoint;

import java.util.Arrays;
import org.cinch.postsolve.Presolved;
import org.cinch.problem.Problem;

/**
 * The problem that is left after a checkpoint: the original within the global bounds, with a column and an equation for
 * each form. Its columns are the checkpoint's coordinates, and each counts as its own origin. The forms' columns are
 * pinned, so presolve never makes them part of another, and rows need no mapping.
 */
record RemainingProblem(Problem problem, Coordinates coordinates) implements Presolved {

    static RemainingProblem of(Problem original, Checkpoint checkpoint) {
        GlobalBounds bounds = new GlobalBounds(original);
        checkpoint
                .frontier()
                .bounds()
                .forEach(change -> bounds.tighten(change.variable(), change.side(), change.value()));
        Problem.Builder builder = bounds.toBuilder();
        for (Form form : checkpoint.coordinates().forms()) {
            int column = builder.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, form.integer());
            builder.addRow(form.defining(column));
        }
        return new RemainingProblem(builder.build(), checkpoint.coordinates());
    }

    @Override
    public double[] postsolve(double[] values) {
        return Arrays.copyOf(values, coordinates.variableCount());
    }

    @Override
    public double[] project(double[] values) {
        double[] projected = Arrays.copyOf(values, coordinates.size());
        int column = coordinates.variableCount();
        for (Form form : coordinates.forms()) {
            projected[column++] = form.valueAt(values);
        }
        return projected;
    }
}
