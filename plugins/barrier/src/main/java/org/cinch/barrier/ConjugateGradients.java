package org.cinch.barrier;

import java.util.Arrays;
import org.cinch.barrier.effort.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Solves the normal equations of a linear program without a factor, by conjugate gradients with the diagonal as the
 * preconditioner. Far from the optimum that takes few steps, each a pass over the matrix, and a dense factor costs
 * thousands of those.
 *
 * <p>The error is measured in the norm of the equations' own matrix. Its square over the mean product is the sum of the
 * squared relative errors in the slacks, or in their duals, whatever the scaling. Each step lowers that square by a
 * known amount (Hestenes and Stiefel), so what the last steps have gained estimates what was left before them.
 */
final class ConjugateGradients {
    /** They are tried if a factorisation costs as much as so many steps. */
    private static final int LEAST_STEPS = 150;

    /** A system that takes more steps for each row than this is too ill-conditioned. */
    private static final int MOST_STEPS_PER_ROW = 10;

    /** The steps that the first iterations take as a rule, and the share of the iterations that each doubling adds. */
    private static final double FIRST_STEPS = 50;

    private static final double SHARE_PER_DOUBLING = 0.08;
    private static final double GREATEST_SHARE = 0.6;

    /** The estimate of the error looks back over so many steps, and this share of all. */
    private static final int LEAST_WINDOW = 4;

    private static final double WINDOW_SHARE = 0.15;

    /** A squared error of this share of the first is always small enough. */
    private static final double NEGLIGIBLE_SHARE = 1e-5;

    private final SparseColumns matrix;
    private final Effort effort;
    private final double[] weight;
    private final double[] preconditioner;
    private final double[] solution;
    private final double[] residual;
    private final double[] direction;
    private final double[] image;

    /** What all steps up to each have gained. Its length limits the steps for one matrix. */
    private final double[] gained;

    private double delta;
    private int steps;

    private ConjugateGradients(SparseColumns matrix, int mostSteps, Effort effort) {
        this.matrix = matrix;
        this.effort = effort;
        weight = new double[matrix.columns()];
        preconditioner = new double[matrix.rows()];
        solution = new double[matrix.rows()];
        residual = new double[matrix.rows()];
        direction = new double[matrix.rows()];
        image = new double[matrix.rows()];
        gained = new double[mostSteps + 1];
    }

    /** Conjugate gradients that may take the work of a factorisation for each matrix; null if that is too little. */
    static @Nullable ConjugateGradients standingIn(StandardForm form, double factorWork, Effort effort) {
        int steps = allowedSteps(form, factorWork);
        return steps == 0 ? null : new ConjugateGradients(form.matrix, steps, effort);
    }

    /** The share of the factorisations that they will probably save. */
    static double predictedSaving(StandardForm form, double factorWork) {
        double doublings = Math.log(Math.max(1, allowedSteps(form, factorWork) / FIRST_STEPS)) / Math.log(2);
        return Math.min(GREATEST_SHARE, SHARE_PER_DOUBLING * doublings);
    }

    private static int allowedSteps(StandardForm form, double factorWork) {
        int steps = (int) Math.min((double) MOST_STEPS_PER_ROW * form.rows, factorWork / stepWork(form.matrix));
        return form.isLinear() && steps >= LEAST_STEPS ? steps : 0;
    }

    private static long stepWork(SparseColumns matrix) {
        return 3L * matrix.entries() / 2 + 2L * matrix.columns() + 3L * matrix.rows();
    }

    /** The share of the allowed steps that the solves with the present matrix have taken. */
    double usedShare() {
        return (double) steps / gained.length;
    }

    /** Makes the matrix {@code A H^-1 A' + delta} for a diagonal {@code H}. */
    void prepare(double[] diagonal, double newDelta) {
        delta = newDelta;
        steps = 0;
        Arrays.fill(solution, 0);
        Arrays.fill(preconditioner, delta);
        for (int column = 0; column < weight.length; column++) {
            weight[column] = 1 / diagonal[column];
            for (int entry = matrix.start()[column]; entry < matrix.start()[column + 1]; entry++) {
                preconditioner[matrix.index()[entry]] += weight[column] * matrix.value()[entry] * matrix.value()[entry];
            }
        }
        for (int row = 0; row < preconditioner.length; row++) {
            preconditioner[row] = 1 / preconditioner[row];
        }
        effort.spend(stepWork(matrix));
    }

    /**
     * Solves {@code -H x + A' y = f} exactly and {@code A x + delta y = g} nearly, starting from the last solution.
     * Returns false if it ran out of steps or was stopped.
     */
    boolean solve(double[] f, double[] g, double[] x, double[] y, double allowedSquare, double allowedInG) {
        recover(f, x);
        Vectors.copy(g, residual);
        matrix.addProduct(-1, x, residual);
        Vectors.addMultiple(-delta, solution, residual);
        effort.spend(2 * stepWork(matrix));
        if (!iterate(allowedSquare, allowedInG)) {
            return false;
        }
        recover(f, x);
        Vectors.copy(solution, y);
        return true;
    }

    private void recover(double[] f, double[] x) {
        for (int column = 0; column < x.length; column++) {
            x[column] = weight[column] * (matrix.dot(column, solution) - f[column]);
        }
    }

    private boolean iterate(double allowedSquare, double allowedInG) {
        Arrays.fill(direction, 0);
        double square = move(0);
        double kept = 0;
        for (int step = 1; square > 0; step++) {
            if (++steps >= gained.length || effort.isStopped()) {
                return false;
            }
            turn(kept);
            double length = square / multiply();
            effort.spend(stepWork(matrix));
            gained[step] = gained[step - 1] + length * square;
            double next = move(length);
            kept = next / square;
            square = next;
            double recent = gained[step] - gained[Math.max(0, step - LEAST_WINDOW - (int) (WINDOW_SHARE * step))];
            if (recent <= Math.max(allowedSquare, NEGLIGIBLE_SHARE * gained[step])
                    && Vectors.maxNorm(residual) <= allowedInG) {
                return true;
            }
        }
        return square == 0;
    }

    /** Makes the direction the preconditioned residual plus a share of the last direction. */
    private void turn(double kept) {
        for (int row = 0; row < direction.length; row++) {
            direction[row] = preconditioner[row] * residual[row] + kept * direction[row];
            image[row] = delta * direction[row];
        }
    }

    /** Completes the image of the direction, reading each column once, and returns the product of the two. */
    private double multiply() {
        int[] start = matrix.start();
        int[] rows = matrix.index();
        double[] values = matrix.value();
        double[] source = direction;
        double[] target = image;
        for (int column = 0; column < weight.length; column++) {
            int from = start[column];
            int end = start[column + 1];
            double product = 0;
            for (int entry = from; entry < end; entry++) {
                product += values[entry] * source[rows[entry]];
            }
            product *= weight[column];
            for (int entry = from; entry < end; entry++) {
                target[rows[entry]] += values[entry] * product;
            }
        }
        return Vectors.dot(source, target);
    }

    /** Steps along the direction, and returns the squared norm of the residual under the preconditioner. */
    private double move(double length) {
        double square = 0;
        for (int row = 0; row < solution.length; row++) {
            solution[row] += length * direction[row];
            residual[row] -= length * image[row];
            square += preconditioner[row] * residual[row] * residual[row];
        }
        return square;
    }
}
