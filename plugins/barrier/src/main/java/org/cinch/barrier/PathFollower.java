package org.cinch.barrier;

import java.util.function.Consumer;
import org.cinch.barrier.effort.Effort;
import org.jspecify.annotations.Nullable;

/** The loop of the interior-point method: it steps until the point is optimal, a ray is found, or progress ends. */
final class PathFollower {
    private static final int MOST_ITERATIONS = 400;

    /** What the tolerance is multiplied by once progress has ended. */
    private static final double CONCESSION = 100;

    /** The iterations without progress that end the method, before and after an acceptable point is known. */
    private static final int PATIENCE = 25;

    private static final int PATIENCE_AT_END = 3;
    /** The products have vanished at this share of the dual objective's excess over the primal one. */
    private static final double JAMMED_SHARE = 1e-9;

    private static final double[] NO_RAY = {};

    private final StandardForm form;
    private final NewtonSystem system;
    private final double tolerance;
    private final Effort effort;
    private final @Nullable Consumer<String> log;
    private final Iterate point;
    private final Iterate best;
    private final Residuals residuals;

    /** The values of the errors and the gap when each last fell markedly. */
    private final double[] milestones = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};

    private double bestError = Double.POSITIVE_INFINITY;
    private double bestBound = Double.NEGATIVE_INFINITY;
    private int iterations;
    private int lastProgress;

    PathFollower(
            StandardForm form, NewtonSystem system, double tolerance, Effort effort, @Nullable Consumer<String> log) {
        this.form = form;
        this.system = system;
        this.tolerance = tolerance;
        this.effort = effort;
        this.log = log;
        point = new Iterate(form);
        best = new Iterate(form);
        residuals = new Residuals(form);
    }

    BarrierResult run() {
        if (!StartingPoint.find(form, system, point)) {
            return end(BarrierStatus.STOPPED, NO_RAY);
        }
        NewtonDirections directions = new NewtonDirections(form, system, point, residuals, tolerance, effort);
        PredictorCorrector stepper = new PredictorCorrector(form, directions, point, effort);
        while (true) {
            residuals.compute(point);
            effort.spend(2L * form.matrix.entries() + form.hessian.entries() + 10L * (form.columns + form.bounds()));
            report();
            double error = residuals.error();
            noteProgress(error);
            if (error <= tolerance) {
                return end(BarrierStatus.OPTIMAL, NO_RAY);
            }
            boolean acceptable = bestError <= CONCESSION * tolerance;
            BarrierResult proof = acceptable || iterations == 0 ? null : findRay(stepper.direction());
            if (proof != null) {
                return proof;
            }
            boolean stalled = iterations - lastProgress >= (acceptable ? PATIENCE_AT_END : PATIENCE);
            if (stalled || (!acceptable && isJammed()) || iterations == MOST_ITERATIONS || !Double.isFinite(error)) {
                return end(acceptable ? BarrierStatus.OPTIMAL : BarrierStatus.FAILED, NO_RAY);
            }
            if (!stepper.step()) {
                return end(BarrierStatus.STOPPED, NO_RAY);
            }
            iterations++;
        }
    }

    /**
     * Whether the point is stuck at the bounds, with objectives that can't both be right. That is how a slightly
     * infeasible LP looks, and the simplex method will tell.
     */
    private boolean isJammed() {
        double excess = residuals.dualObjective - residuals.primalObjective;
        return form.isLinear()
                && excess > 1 + Math.abs(residuals.primalObjective)
                && residuals.complementarity * form.bounds() < JAMMED_SHARE * excess;
    }

    private void noteProgress(double error) {
        if (error < 0.8 * bestError) {
            lastProgress = iterations;
        }
        if (error < bestError) {
            bestError = error;
            bestBound = residuals.dualObjective;
            best.copyFrom(point);
        }
        // Far from the optimum the relative gap says little, and the method advances in any one of these.
        double[] measures = {
            residuals.primalError / residuals.primalFloor(),
            residuals.dualError / residuals.dualSize,
            residuals.complementarity * form.bounds() / (1 + Math.abs(residuals.primalObjective))
        };
        for (int index = 0; index < measures.length && bestError > CONCESSION * tolerance; index++) {
            if (measures[index] < 0.8 * milestones[index] && milestones[index] > tolerance) {
                milestones[index] = measures[index];
                lastProgress = iterations;
            }
        }
    }

    /** On the way to an optimum the primal objective is mostly above the dual one; along either ray it falls below. */
    private @Nullable BarrierResult findRay(Iterate lastDirection) {
        if (residuals.primalObjective > residuals.dualObjective && iterations == lastProgress) {
            return null;
        }
        effort.spend(4L * (form.matrix.entries() + form.columns));
        for (Iterate candidate : new Iterate[] {point, lastDirection}) {
            double[] multipliers = Rays.farkas(form, candidate.dual);
            if (multipliers != null) {
                return end(BarrierStatus.INFEASIBLE, form.originalDuals(multipliers));
            }
            double[] direction = Rays.descent(form, candidate.value);
            if (direction != null) {
                return end(BarrierStatus.UNBOUNDED, form.originalDirection(direction));
            }
        }
        return null;
    }

    private void report() {
        if (log == null) {
            return;
        }
        if (iterations == 0) {
            log.accept("iteration   primal objective     dual objective  primal error  dual error  complementarity");
        }
        log.accept(Figures.right(Integer.toString(iterations), 9)
                + Figures.right(Figures.scientific(residuals.primalObjective, 10), 19)
                + Figures.right(Figures.scientific(residuals.dualObjective, 10), 19)
                + Figures.right(Figures.scientific(residuals.primalError, 1), 14)
                + Figures.right(Figures.scientific(residuals.dualError, 1), 12)
                + Figures.right(Figures.scientific(residuals.complementarity, 1), 17));
    }

    private BarrierResult end(BarrierStatus status, double[] ray) {
        return form.result(status, best, bestBound, ray, iterations, effort.work());
    }
}
