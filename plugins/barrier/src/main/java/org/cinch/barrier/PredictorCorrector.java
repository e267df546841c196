package org.cinch.barrier;

import java.util.Arrays;
import org.cinch.barrier.effort.Effort;

/** One step: Mehrotra's predictor and corrector, then Gondzio's centrality correctors while they lengthen it. */
final class PredictorCorrector {
    /** Correctors pull the products into this range around their target. */
    private static final double LEAST_PRODUCT = 0.1;

    private static final double GREATEST_PRODUCT = 10;

    /** A direction may add this share of a residual as its own error. */
    private static final double INEXACTNESS = PathFollower.p("inex", 1e-2);

    private static final double RHO = PathFollower.p("rho", 1e-12);
    private static final double DELTA = PathFollower.p("delta", 1e-14);
    private static final double FREE = PathFollower.p("free", 1e-2);
    private static final double SHIFT = PathFollower.p("shift", 1e-11);

    /** A step goes between these shares of the way to the boundary. */
    private static final double LEAST_SHARE = 0.9;

    private static final double GREATEST_SHARE = PathFollower.p("gs", 0.9999);

    double primalStep;
    double dualStep;
    double excess;
    int used;

    /** The direction of the last step. */
    Iterate direction;

    private final StandardForm form;
    private final NewtonSystem system;
    private final Iterate point;
    private final Residuals residuals;
    private final Effort effort;
    private final double tolerance;
    private final int correctors;
    private final double[] diagonal;
    private final double[] columnSide;
    private final double[] inverseSlack;

    /** The change that a direction is to make in each product of a slack and its dual. */
    private double[] change;

    private double[] trialChange;
    private Iterate trial;
    private double damping;
    private static final double DAMP = PathFollower.p("damp", 1e-4);
    private double startingSlack;
    private double startingDual;
    private static final double PS = PathFollower.p("PS", 0.1),
            DS = PathFollower.p("DS", 0),
            DS2 = PathFollower.p("DS2", 0.1);
    private double allowedInColumns;
    private double allowedInRows;

    /** Whether the factor alone has been too inexact, so that the trial directions need refinement too. */
    private boolean refinesAll;

    PredictorCorrector(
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
        direction = new Iterate(form);
        trial = new Iterate(form);
        diagonal = new double[form.columns];
        columnSide = new double[form.columns];
        inverseSlack = new double[form.bounds()];
        change = new double[form.bounds()];
        trialChange = new double[form.bounds()];
        double ratio = system.factorToSolveRatio();
        correctors = Integer.getInteger("corr", ratio < 1.5 ? 1 : ratio < 6 ? 2 : ratio < 15 ? 3 : 4);
    }

    /** Moves the point, whose residuals must be current. Returns false if it was stopped. */
    boolean step() {
        do {
            if (!factorize()) {
                return false;
            }
            findDirection();
        } while (!(excess < USELESS) && !effort.isStopped() && system.stabilize());
        stayInside();
        point.move(direction, primalStep, dualStep);
        return !effort.isStopped();
    }

    private static final double USELESS = PathFollower.p("useless", 1e4);

    private void findDirection() {
        double mean = residuals.complementarity;
        aimAtZero();
        damping = 0;
        solve(change, direction, refinesAll);
        findSteps(direction);
        double shrinkage = mean > 0 ? point.complementarityAfter(direction, primalStep, dualStep) / mean : 0;
        double target = mean * Math.min(1, Math.max(1e-6, Math.pow(shrinkage, POWER)));
        damping = DAMP * target / startingSlack;
        addSecondOrder(target, Math.min(primalStep, dualStep) < SO ? primalStep * dualStep : 1);
        solve(change, direction, refinesAll);
        findSteps(direction);
        used = 0;
        while (used < correctors && Math.min(primalStep, dualStep) < 0.9 && !effort.isStopped() && correct(target)) {
            used++;
        }
        if (!refinesAll) {
            int before = system.refinements;
            setColumnSide(change);
            refine(direction);
            completeDirection(change, direction);
            refinesAll = system.refinements > before;
        }
    }

    private static final double POWER = PathFollower.p("pow", 3);
    private static final double SO = PathFollower.p("so", 0.1);

    private boolean factorize() {
        if (startingSlack == 0) {
            startingSlack = Vectors.geometricMean(point.slack);
            startingDual = Vectors.geometricMean(point.boundDual);
        }
        double primalSize = Vectors.rootMeanSquare(point.value) + PS * startingSlack;
        double dualSize =
                DS * Vectors.rootMeanSquare(point.dual) + DS2 * startingDual + Vectors.rootMeanSquare(form.cost);
        double balance = dualSize / primalSize;
        Arrays.fill(diagonal, 0);
        for (int bound = 0; bound < inverseSlack.length; bound++) {
            inverseSlack[bound] = 1 / point.slack[bound];
            diagonal[form.boundColumn[bound]] += point.boundDual[bound] * inverseSlack[bound];
        }
        regularize(primalSize, RHO * dualSize);
        allowedInRows = Math.max(INEXACTNESS * Vectors.maxNorm(residuals.row), floor(residuals.primalFloor()));
        allowedInColumns = Math.max(INEXACTNESS * Vectors.maxNorm(residuals.column), floor(residuals.dualSize));
        return system.factorize(diagonal, DELTA / balance, SHIFT, balance);
    }

    private double floor(double size) {
        return size * Math.max(FLOOR * tolerance, 1e-4 * FLOOR * Math.min(1e-2, residuals.relativeGap()));
    }

    private static final double FLOOR = PathFollower.p("floor", 1e-2);

    /** A proximal term: a free column gets the diagonal that it would have on the central path with a distant bound. */
    private void regularize(double primalSize, double least) {
        for (int column = 0; column < diagonal.length; column++) {
            double distance = Math.abs(point.value[column]) + primalSize;
            double central = FREE * residuals.complementarity / (distance * distance);
            diagonal[column] = Math.max(diagonal[column], central) + least / distance;
        }
    }

    private void aimAtZero() {
        for (int bound = 0; bound < change.length; bound++) {
            change[bound] = -point.slack[bound] * point.boundDual[bound];
        }
    }

    private void addSecondOrder(double target, double weight) {
        for (int bound = 0; bound < change.length; bound++) {
            change[bound] += target - weight * direction.slack[bound] * direction.boundDual[bound];
        }
    }

    /** Tries to centre the point that a longer step would reach. Returns whether another try may pay. */
    private boolean correct(double target) {
        double oldPrimal = primalStep;
        double oldDual = dualStep;
        aimAtCentre(target, Math.min(1, 1.5 * oldPrimal + AIM), Math.min(1, 1.5 * oldDual + AIM));
        solve(trialChange, trial, refinesAll);
        findSteps(trial);
        double gain = primalStep * dualStep / (oldPrimal * oldDual);
        if (!(gain > 1)) {
            primalStep = oldPrimal;
            dualStep = oldDual;
            return false;
        }
        Iterate oldDirection = direction;
        direction = trial;
        trial = oldDirection;
        double[] oldChange = change;
        change = trialChange;
        trialChange = oldChange;
        return gain > 1.05;
    }

    private static final double AIM = PathFollower.p("aim", 0.1);

    private void aimAtCentre(double target, double primal, double dual) {
        double least = LEAST_PRODUCT * target;
        double greatest = GREATEST_PRODUCT * target;
        for (int bound = 0; bound < change.length; bound++) {
            double product = (point.slack[bound] + primal * direction.slack[bound])
                    * (point.boundDual[bound] + dual * direction.boundDual[bound]);
            double pull = product < least
                    ? least - product
                    : product > 2 * greatest ? -greatest : product > greatest ? greatest - product : 0;
            trialChange[bound] = change[bound] + pull;
        }
    }

    private void solve(double[] wanted, Iterate result, boolean refined) {
        setColumnSide(wanted);
        system.solve(columnSide, residuals.row, result.value, result.dual);
        if (refined) {
            refine(result);
        }
        completeDirection(wanted, result);
        effort.spend(12L * wanted.length);
    }

    private void refine(Iterate result) {
        excess = system.refine(columnSide, residuals.row, result.value, result.dual, allowedInColumns, allowedInRows);
    }

    private void setColumnSide(double[] wanted) {
        Vectors.copy(residuals.column, columnSide);
        for (int bound = 0; bound < wanted.length; bound++) {
            double dualChange = (wanted[bound] + point.boundDual[bound] * residuals.bound[bound]) * inverseSlack[bound];
            columnSide[form.boundColumn[bound]] -= form.boundSign[bound] * (dualChange - damping);
        }
    }

    private void completeDirection(double[] wanted, Iterate result) {
        for (int bound = 0; bound < wanted.length; bound++) {
            double slackChange = form.boundSign[bound] * result.value[form.boundColumn[bound]] - residuals.bound[bound];
            result.slack[bound] = slackChange;
            result.boundDual[bound] = (wanted[bound] - point.boundDual[bound] * slackChange) * inverseSlack[bound];
        }
    }

    /** The longest steps up to 1 that stay nonnegative. The Hessian ties the two together. */
    private void findSteps(Iterate along) {
        primalStep = stepTo(blocking(point.slack, along.slack), point.slack, along.slack);
        dualStep = stepTo(blocking(point.boundDual, along.boundDual), point.boundDual, along.boundDual);
        tieSteps();
    }

    private void tieSteps() {
        if (!form.isLinear()) {
            primalStep = Math.min(primalStep, dualStep);
            dualStep = primalStep;
        }
    }

    /** The element that first reaches zero, or -1 if none comes near it in a full step. */
    private static int blocking(double[] values, double[] rates) {
        int first = -1;
        double step = 1 / LEAST_SHARE;
        for (int index = 0; index < values.length; index++) {
            if (values[index] + step * rates[index] <= 0) {
                step = -values[index] / rates[index];
                first = index;
            }
        }
        return first;
    }

    private static double stepTo(int blocking, double[] values, double[] rates) {
        return blocking < 0 ? 1 : Math.min(1, -values[blocking] / rates[blocking]);
    }

    /** Mehrotra's rule: stop where the blocking product is a share of the mean that the full steps would leave. */
    private void stayInside() {
        int primalBlock = blocking(point.slack, direction.slack);
        int dualBlock = blocking(point.boundDual, direction.boundDual);
        double primal = stepTo(primalBlock, point.slack, direction.slack);
        double dual = stepTo(dualBlock, point.boundDual, direction.boundDual);
        double product = GF * point.complementarityAfter(direction, primal, dual);
        primalStep = primalBlock < 0
                ? 1
                : stepShortOf(
                        product,
                        point.slack[primalBlock],
                        direction.slack[primalBlock],
                        point.boundDual[primalBlock] + dual * direction.boundDual[primalBlock]);
        dualStep = dualBlock < 0
                ? 1
                : stepShortOf(
                        product,
                        point.boundDual[dualBlock],
                        direction.boundDual[dualBlock],
                        point.slack[dualBlock] + primal * direction.slack[dualBlock]);
        tieSteps();
    }

    private static final double GF = PathFollower.p("gf", 0.05);

    private static double stepShortOf(double product, double blocked, double rate, double partner) {
        double share = partner > 0 ? 1 - product / (partner * blocked) : 0;
        return Math.min(1, Math.max(LEAST_SHARE, Math.min(GREATEST_SHARE, share)) * -blocked / rate);
    }
}
