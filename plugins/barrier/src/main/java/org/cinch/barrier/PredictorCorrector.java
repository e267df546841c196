package org.cinch.barrier;

import org.cinch.barrier.effort.Effort;

/** One step: Mehrotra's predictor and corrector, then Gondzio's centrality correctors while they lengthen it. */
final class PredictorCorrector {
    /** The target is at least this share of the mean product. */
    private static final double LEAST_CENTRING = 1e-6;

    /** After a shorter predictor step, its second-order term would swamp the corrector unless it is scaled down. */
    private static final double SHORT_STEP = 0.1;

    private static final double LONG_STEP = 0.9;

    /** Mehrotra's corrector keeps at least this weight, since the predictor alone leaves the central path. */
    private static final double LEAST_WEIGHT = 0.1;

    /** A corrector that multiplies the mean product by more is replaced by a plain step to this share of the mean. */
    private static final double WORST_GROWTH = 10;

    private static final double CAUTIOUS_CENTRING = 0.3;

    /** Correctors pull the products into this range around their target. */
    private static final double LEAST_PRODUCT = 0.1;

    private static final double GREATEST_PRODUCT = 10;

    /** A corrector that lengthens the product of the steps by a smaller factor is the last. */
    private static final double WORTHWHILE_GAIN = 1.05;

    private final NewtonDirections directions;
    private final Iterate point;
    private final Effort effort;
    private final boolean linear;
    private final Blend blend;

    /** The best direction so far, the change that it makes in each product of a slack and its dual, and its steps. */
    private Iterate direction;

    private double[] change;
    private Steps steps = new Steps(0, 0);
    private Iterate trial;
    private double[] trialChange;

    PredictorCorrector(StandardForm form, NewtonDirections directions, Iterate point, Effort effort) {
        this.directions = directions;
        this.point = point;
        this.effort = effort;
        linear = form.isLinear();
        blend = new Blend(point);
        direction = new Iterate(form);
        trial = new Iterate(form);
        change = new double[form.bounds()];
        trialChange = new double[form.bounds()];
    }

    /** The direction of the last step. */
    Iterate direction() {
        return direction;
    }

    /** Moves the point, whose residuals must be current. Returns false if it was stopped. */
    boolean step() {
        do {
            if (effort.isStopped() || !directions.factorize()) {
                return false;
            }
            findDirection();
        } while (!directions.finish(change, direction));
        point.move(direction, tied(Steps.inside(point, direction)));
        return !effort.isStopped();
    }

    private void findDirection() {
        aimAtZero();
        steps = solve(change, direction);
        double mean = point.complementarity();
        double shrinkage = mean > 0 ? point.complementarityAfter(direction, steps) / mean : 0;
        double target = mean * Math.min(1, Math.max(LEAST_CENTRING, shrinkage * shrinkage * shrinkage));
        directions.aimAt(target);
        addSecondOrder(target, steps.shorter() < SHORT_STEP ? steps.product() : 1);
        acceptTrial(solveTrial(Math.max(LEAST_WEIGHT, steps.product())));
        boolean gaining = true;
        for (int count = 0; count < correctors() && gaining && steps.shorter() < LONG_STEP; count++) {
            gaining = correct(target) && !effort.isStopped();
        }
        if (point.complementarityAfter(direction, tied(Steps.inside(point, direction))) > WORST_GROWTH * mean) {
            // Far from the central path, the predictor can be so wrong that its second-order term throws the point off.
            aimAtZero();
            addSecondOrder(Math.max(target, CAUTIOUS_CENTRING * mean), 0);
            acceptTrial(solveTrial(1));
        }
    }

    /** The more a factorisation costs in directions, the more correctors pay. Weighted ones fail less often. */
    private int correctors() {
        double cost = directions.factorCost();
        return (linear && cost > 0 ? 1 : 0) + (cost < 1.5 ? 1 : cost < 6 ? 2 : cost < 15 ? 3 : 4);
    }

    /** Solves for the trial direction, and keeps at least a weight of its difference from the best so far. */
    private Steps solveTrial(double leastWeight) {
        if (!linear) {
            return solve(trialChange, trial);
        }
        directions.solve(trialChange, trial);
        effort.spend(3L * change.length);
        return blend.weigh(direction, trial, trialChange, leastWeight);
    }

    private void acceptTrial(Steps trialSteps) {
        Iterate oldDirection = direction;
        double[] oldChange = change;
        direction = trial;
        change = trialChange;
        steps = trialSteps;
        trial = oldDirection;
        trialChange = oldChange;
    }

    private Steps solve(double[] wanted, Iterate result) {
        directions.solve(wanted, result);
        return tied(Steps.toBoundary(point, result));
    }

    /** With a Hessian, the dual residual shrinks only if both steps are equal. */
    private Steps tied(Steps separate) {
        return linear ? separate : new Steps(separate.shorter(), separate.shorter());
    }

    private void aimAtZero() {
        for (int bound = 0; bound < change.length; bound++) {
            change[bound] = -point.slack[bound] * point.boundDual[bound];
        }
    }

    private void addSecondOrder(double target, double weight) {
        for (int bound = 0; bound < change.length; bound++) {
            trialChange[bound] =
                    change[bound] + (target - weight * direction.slack[bound] * direction.boundDual[bound]);
        }
    }

    /** Tries to centre the point that longer steps would reach. Returns whether another try may pay. */
    private boolean correct(double target) {
        aimAtCentre(target, lengthened(steps.primal()), lengthened(steps.dual()));
        Steps trialSteps = solveTrial(0);
        double gain = trialSteps.product() / steps.product();
        if (gain > 1) {
            acceptTrial(trialSteps);
        }
        return gain > WORTHWHILE_GAIN;
    }

    /** A corrector that will be weighted may aim further. */
    private double lengthened(double step) {
        return Math.min(1, 1.5 * step + (linear ? 0.3 : 0.1));
    }

    private void aimAtCentre(double target, double primalStep, double dualStep) {
        double least = LEAST_PRODUCT * target;
        double greatest = GREATEST_PRODUCT * target;
        for (int bound = 0; bound < change.length; bound++) {
            double product = (point.slack[bound] + primalStep * direction.slack[bound])
                    * (point.boundDual[bound] + dualStep * direction.boundDual[bound]);
            double pull = 0;
            if (product < least) {
                pull = least - product;
            } else if (product > greatest) {
                pull = product > 2 * greatest ? -greatest : greatest - product;
            }
            trialChange[bound] = change[bound] + pull;
        }
    }
}
