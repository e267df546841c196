package org.cinch.barrier;

import java.util.Arrays;
import org.cinch.barrier.effort.Effort;

/**
 * Newton directions from one point. Each removes the residuals, and makes a wanted change in each product of a slack
 * and its dual. The regularisation is proximal: it shortens the direction, and leaves the solutions where they are.
 */
final class NewtonDirections {
    /** The proximal terms of the columns and of the rows, relative to the sizes of the values and the duals. */
    private static final double COLUMN_PROXIMITY = 1e-12;

    private static final double ROW_PROXIMITY = 1e-14;

    /** A column's diagonal is at least this share of what it would be on the central path, with a typical bound. */
    private static final double LEAST_CENTRAL_SHARE = 1e-2;

    /** The regularisation that only the factor of an augmented system has. */
    private static final double SHIFT = 1e-11;

    /**
     * A cost on the distance from each bound, relative to the target and the first slacks. Without it the iterates run
     * off along an unbounded optimal face, as split free variables make one (Waechter and Biegler's damping).
     */
    private static final double DAMPING = 1e-2;

    /** The error of a direction may be this share of a residual, or of the tolerance. */
    private static final double INEXACTNESS = 1e-2;

    /** Without a factor: the typical error in a slack or its dual, relative to that, which a direction may have. */
    private static final double ITERATIVE_ERROR = 2e-2;

    /** Its error in the rows may be this share of their residual, or of one that is as large as the gap. */
    private static final double ITERATIVE_INEXACTNESS = 0.3;

    /** While the gap is wide, so much of it is as good as the tolerance. */
    private static final double GAP_SHARE = 1e-4;

    /** An error of so many times what is allowed calls for a more stable factor. */
    private static final double USELESS_EXCESS = 1e4;

    private final StandardForm form;
    private final NewtonSystem system;
    private final Iterate point;
    private final Residuals residuals;
    private final Effort effort;
    private final double tolerance;
    private final double firstSlack;
    private final double dualSize;
    private final double[] diagonal;
    private final double[] columnSide;
    private final double[] inverseSlack;
    private double allowedInColumns;
    private double allowedInRows;
    private double damping;
    private double excess;

    /** Whether the factor alone has been too inexact, so that trial directions need refinement too. */
    private boolean refinesAll;

    /** The point must be the starting point. */
    NewtonDirections(
            StandardForm form,
            NewtonSystem system,
            Iterate point,
            Residuals residuals,
            double tolerance,
            Effort effort) {
        this.form = form;
        this.system = system;
        this.point = point;
        this.residuals = residuals;
        this.tolerance = tolerance;
        this.effort = effort;
        firstSlack = Vectors.geometricMean(point.slack);
        dualSize = 0.1 * Vectors.geometricMean(point.boundDual) + Vectors.rootMeanSquare(form.cost);
        diagonal = new double[form.columns];
        columnSide = new double[form.columns];
        inverseSlack = new double[form.bounds()];
    }

    /** Prepares for the point as it is now, whose residuals must be current. Returns false if it was stopped. */
    boolean factorize() {
        double primalSize = 0.1 * firstSlack + Vectors.rootMeanSquare(point.value);
        double balance = dualSize / primalSize;
        Arrays.fill(diagonal, 0);
        for (int bound = 0; bound < inverseSlack.length; bound++) {
            inverseSlack[bound] = 1 / point.slack[bound];
            diagonal[form.boundColumn[bound]] += point.boundDual[bound] * inverseSlack[bound];
        }
        regularize(primalSize);
        double goal = Math.max(tolerance, GAP_SHARE * Math.min(INEXACTNESS, residuals.relativeGap()));
        allowedInRows = INEXACTNESS * Math.max(Vectors.maxNorm(residuals.row), goal * residuals.primalFloor());
        allowedInColumns = INEXACTNESS * Math.max(Vectors.maxNorm(residuals.column), goal * residuals.dualSize);
        damping = 0;
        double gap = residuals.complementarity * inverseSlack.length;
        double likeGap = Math.min(1, gap / (1 + Math.abs(residuals.primalObjective))) * residuals.primalFloor();
        system.allow(
                ITERATIVE_ERROR * ITERATIVE_ERROR * gap,
                ITERATIVE_INEXACTNESS * Math.max(Vectors.maxNorm(residuals.row), likeGap));
        return system.factorize(diagonal, ROW_PROXIMITY / balance, SHIFT, balance);
    }

    /** This is all that a free column has on its diagonal. */
    private void regularize(double primalSize) {
        double product = LEAST_CENTRAL_SHARE * residuals.complementarity;
        for (int column = 0; column < diagonal.length; column++) {
            double inverseDistance = 1 / (Math.abs(point.value[column]) + primalSize);
            double central = product * inverseDistance * inverseDistance;
            double barrier = diagonal[column] > central ? diagonal[column] : central;
            diagonal[column] = barrier + COLUMN_PROXIMITY * dualSize * inverseDistance;
        }
    }

    /** The work of a factorisation in units of that of a direction; zero while there is no factor. */
    double factorCost() {
        return system.factorToSolveRatio();
    }

    /** Says which product the next directions aim at. */
    void aimAt(double target) {
        damping = DAMPING * target / firstSlack;
    }

    /** Computes a direction that is good enough to be compared with others. */
    void solve(double[] change, Iterate direction) {
        setColumnSide(change);
        system.solve(columnSide, residuals.row, direction.value, direction.dual);
        if (refinesAll) {
            refine(direction);
        }
        complete(change, direction);
        effort.spend(12L * change.length);
    }

    /** Makes the chosen direction good enough to step along. Returns false if that takes a new, more stable factor. */
    boolean finish(double[] change, Iterate direction) {
        if (!refinesAll && !system.isIterative()) {
            int before = system.refinements();
            setColumnSide(change);
            refine(direction);
            refinesAll = system.refinements() > before;
            if (refinesAll) {
                complete(change, direction);
            }
        }
        return excess < USELESS_EXCESS || !system.stabilize();
    }

    private void refine(Iterate direction) {
        excess = system.refine(
                columnSide, residuals.row, direction.value, direction.dual, allowedInColumns, allowedInRows);
    }

    /** Eliminates the slacks and their duals. */
    private void setColumnSide(double[] change) {
        Vectors.copy(residuals.column, columnSide);
        for (int bound = 0; bound < change.length; bound++) {
            double dualChange = (change[bound] + point.boundDual[bound] * residuals.bound[bound]) * inverseSlack[bound];
            columnSide[form.boundColumn[bound]] -= form.boundSign[bound] * (dualChange - damping);
        }
    }

    private void complete(double[] change, Iterate direction) {
        for (int bound = 0; bound < change.length; bound++) {
            double slackChange =
                    form.boundSign[bound] * direction.value[form.boundColumn[bound]] - residuals.bound[bound];
            direction.slack[bound] = slackChange;
            direction.boundDual[bound] = (change[bound] - point.boundDual[bound] * slackChange) * inverseSlack[bound];
        }
    }
}
