package org.cinch.barrier;

import static org.cinch.barrier.ReducedPattern.ELIMINATED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.barrier.cholesky.Cholesky;
import org.cinch.barrier.effort.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Solves {@code -H x + A' y = f} and {@code A x + delta y = g}, with {@code H} the Hessian plus a positive diagonal.
 *
 * <p>The factor is that of a nearby matrix: pivots lost to rounding are replaced, and where columns are kept both
 * blocks are regularised, so that any order is stable. Refinement by generalised conjugate residuals removes the
 * difference, which has few large eigenvalues.
 *
 * <p>Where the factor of a linear program is dear, {@link ConjugateGradients} stand in for it until they cost as much.
 */
final class NewtonSystem {
    private static final int MOST_REFINEMENTS = 10;

    private static final double GREATEST_LIFT = 1e-10;

    /** Each iteration takes more steps than the last, so after one that takes this share the next would run out. */
    private static final double LAST_SHARE = 0.6;

    private final StandardForm form;
    private final ReducedPattern pattern;
    private final ReducedMatrix reduced;
    private final Cholesky factor;
    private final Effort effort;
    private final double[] hessianDiagonal;
    private final int[] keptColumns;
    private final double[] permuted;
    private final Pair residual;
    private final List<Pair> corrections = new ArrayList<>();
    private final List<Pair> images = new ArrayList<>();
    private final double[] diagonal;
    private @Nullable ConjugateGradients gradients;
    private double allowedSquare;
    private double allowedResidual = Double.POSITIVE_INFINITY;
    private double delta;
    private int refinements;

    NewtonSystem(StandardForm form, ReducedPattern pattern, ReducedMatrix reduced, Cholesky factor, Effort effort) {
        this.form = form;
        this.pattern = pattern;
        this.reduced = reduced;
        this.factor = factor;
        this.effort = effort;
        permuted = new double[pattern.nodes];
        diagonal = new double[form.columns];
        residual = new Pair(form);
        hessianDiagonal = new double[form.columns];
        keptColumns = new int[pattern.keptCount()];
        for (int column = 0; column < form.columns; column++) {
            for (int entry = form.hessian.start()[column]; entry < form.hessian.start()[column + 1]; entry++) {
                hessianDiagonal[column] +=
                        form.hessian.index()[entry] == column ? form.hessian.value()[entry] : 0;
            }
            if (pattern.nodeOfColumn[column] != ELIMINATED) {
                keptColumns[pattern.nodeOfColumn[column] - form.rows] = column;
            }
        }
        gradients = ConjugateGradients.standingIn(form, factorWork(), effort);
    }

    /** Whether solves do without the factor, and are only as exact as {@link #allow} asks. */
    boolean isIterative() {
        return gradients != null;
    }

    /** Sets what solves without the factor may leave: of the squared error, and in the equations of the rows. */
    void allow(double square, double inG) {
        allowedSquare = square;
        allowedResidual = inG;
    }

    /** The steps of refinement so far. */
    int refinements() {
        return refinements;
    }

    /** The work of a factorisation in units of that of a direction; zero while there is no factor. */
    double factorToSolveRatio() {
        return gradients != null ? 0 : factorWork() / (solveWork() + 12.0 * form.bounds() + 1);
    }

    private double factorWork() {
        return factor.factorWork() + pattern.products / 2;
    }

    private long solveWork() {
        return factor.solveWork() + 2L * form.matrix.entries() + 6L * form.columns;
    }

    /**
     * Factorises for a diagonal to add to the Hessian. Returns false if it was stopped.
     *
     * @param shift the share by which the factor alone is regularised where columns are kept
     * @param balance the size of the duals over that of the values
     */
    boolean factorize(double[] added, double newDelta, double shift, double balance) {
        Vectors.copy(added, diagonal);
        delta = newDelta;
        for (int column = 0; column < form.columns; column++) {
            reduced.inverse[column] = 1 / (added[column] + hessianDiagonal[column]);
        }
        Arrays.fill(reduced.diagonal, delta);
        shiftRows(shift / balance, shift);
        for (int column : keptColumns) {
            reduced.inverse[column] = 0;
            reduced.diagonal[positionOf(column)] = -(added[column] + hessianDiagonal[column] + shift * balance);
        }
        if (gradients == null || gradients.usedShare() > LAST_SHARE) {
            return computeFactor();
        }
        gradients.prepare(diagonal, delta);
        return true;
    }

    private boolean computeFactor() {
        gradients = null;
        effort.spend((long) (pattern.products / 2) + 4L * form.matrix.entries());
        return factor.factorize(reduced, effort);
    }

    /** Makes later factors more stable and less exact. Returns false if they are as stable as they may be. */
    boolean stabilize() {
        if (reduced.lift > GREATEST_LIFT) {
            return false;
        }
        reduced.lift *= 100;
        return true;
    }

    /** A row gets at most a share of what its kept columns would add to its diagonal if they came first. */
    private void shiftRows(double most, double share) {
        Arrays.fill(permuted, 0);
        SparseColumns matrix = reduced.matrix;
        for (int column : keptColumns) {
            for (int entry = matrix.start()[column]; entry < matrix.start()[column + 1]; entry++) {
                permuted[matrix.index()[entry]] +=
                        matrix.value()[entry] * matrix.value()[entry] * reduced.inverse[column];
            }
        }
        for (int position = 0; position < permuted.length; position++) {
            reduced.diagonal[position] += Math.min(most, share * permuted[position]);
        }
    }

    private int positionOf(int keptColumn) {
        return reduced.position[pattern.nodeOfColumn[keptColumn]];
    }

    /** Solves without refinement. The result has no meaning if it was stopped. */
    void solve(double[] f, double[] g, double[] x, double[] y) {
        if (gradients == null || (!gradients.solve(f, g, x, y, allowedSquare, allowedResidual) && computeFactor())) {
            solveByFactor(f, g, x, y);
        }
    }

    private void solveByFactor(double[] f, double[] g, double[] x, double[] y) {
        int[] position = reduced.position;
        for (int row = 0; row < g.length; row++) {
            permuted[position[row]] = g[row];
        }
        for (int column : keptColumns) {
            permuted[positionOf(column)] = f[column];
        }
        reduced.addEliminated(f, permuted);
        factor.solve(permuted);
        reduced.recoverEliminated(f, permuted, x);
        for (int column : keptColumns) {
            x[column] = permuted[positionOf(column)];
        }
        for (int row = 0; row < g.length; row++) {
            y[row] = permuted[position[row]];
        }
        effort.spend(solveWork());
    }

    /**
     * Improves a solution until the errors of both equations are within what is allowed, or progress ends. Returns the
     * larger ratio of an error to its allowance.
     */
    double refine(double[] f, double[] g, double[] x, double[] y, double allowedInF, double allowedInG) {
        for (int column : keptColumns) {
            residual.columns[column] = f[column];
        }
        Vectors.copy(g, residual.rows);
        addProduct(-1, x, y, residual);
        double weightOfF = 1 / (allowedInF * allowedInF);
        double weightOfG = 1 / (allowedInG * allowedInG);
        double excess = residual.excess(allowedInF, allowedInG);
        double[] squares = new double[MOST_REFINEMENTS];
        int slowSteps = 0;
        for (int step = 0; excess > 1 && step < MOST_REFINEMENTS && slowSteps < 3 && !effort.isStopped(); step++) {
            if (step == corrections.size()) {
                corrections.add(new Pair(form));
                images.add(new Pair(form));
            }
            refinements++;
            Pair correction = corrections.get(step);
            Pair image = images.get(step);
            solveByFactor(residual.columns, residual.rows, correction.columns, correction.rows);
            Arrays.fill(image.columns, 0);
            Arrays.fill(image.rows, 0);
            addProduct(1, correction.columns, correction.rows, image);
            for (int earlier = 0; earlier < step; earlier++) {
                double share = image.dot(images.get(earlier), weightOfF, weightOfG) / squares[earlier];
                images.get(earlier).addTo(-share, image.columns, image.rows);
                corrections.get(earlier).addTo(-share, correction.columns, correction.rows);
            }
            squares[step] = image.dot(image, weightOfF, weightOfG);
            double length = residual.dot(image, weightOfF, weightOfG) / squares[step];
            if (!Double.isFinite(length)) {
                break;
            }
            correction.addTo(length, x, y);
            image.addTo(-length, residual.columns, residual.rows);
            double before = excess;
            excess = residual.excess(allowedInF, allowedInG);
            slowSteps = excess > 0.8 * before ? slowSteps + 1 : 0;
            effort.spend((3L * step + 6) * (form.rows + form.columns));
        }
        return excess;
    }

    private void addProduct(double multiple, double[] x, double[] y, Pair sum) {
        form.matrix.addProduct(multiple, x, sum.rows);
        Vectors.addMultiple(multiple * delta, y, sum.rows);
        effort.spend(form.matrix.entries() + 2L * form.columns);
        // The equations of the eliminated columns hold by construction.
        for (int column : keptColumns) {
            sum.columns[column] += multiple
                    * (form.matrix.dot(column, y) - form.hessian.dot(column, x) - diagonal[column] * x[column]);
        }
    }

    /** A vector of both blocks. */
    private static final class Pair {
        final double[] columns;
        final double[] rows;

        Pair(StandardForm form) {
            columns = new double[form.columns];
            rows = new double[form.rows];
        }

        double dot(Pair other, double columnWeight, double rowWeight) {
            return columnWeight * Vectors.dot(columns, other.columns) + rowWeight * Vectors.dot(rows, other.rows);
        }

        void addTo(double multiple, double[] otherColumns, double[] otherRows) {
            Vectors.addMultiple(multiple, columns, otherColumns);
            Vectors.addMultiple(multiple, rows, otherRows);
        }

        double excess(double allowedInColumns, double allowedInRows) {
            return Math.max(Vectors.maxNorm(columns) / allowedInColumns, Vectors.maxNorm(rows) / allowedInRows);
        }
    }
}
