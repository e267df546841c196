package org.cinch.mip.heuristic.budget;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses among heuristics by their record, as a multi-armed bandit (Hendel 2022). Calls differ in cost by orders of
 * magnitude, so an arm's index is its reward for each unit of work. A prior reward keeps the index optimistic: arms
 * that all fail get work in proportion to their priors, and none is given up for good.
 */
public final class Bandit {
    /** Each success multiplies all earlier records by this, since what pays changes as the incumbent improves. */
    private static final double DISCOUNT = 0.9;

    private final List<Arm> arms = new ArrayList<>();
    private long offers;

    /** The record of one heuristic. */
    public final class Arm {
        private final double prior;
        private double reward;
        private double work;
        private long lastOffer;

        private Arm(double prior, double work) {
            this.prior = prior;
            this.work = work;
        }

        /**
         * Offers to run, and returns whether this arm is the best. Only those compete that have offered since this one
         * last did, so an arm that does not apply, or that is not asked, holds up no other.
         *
         * @param priorWork the work that each arm is taken to have done before its first call
         */
        boolean offer(double priorWork) {
            long previous = lastOffer;
            lastOffer = ++offers;
            double own = index(priorWork);
            for (Arm other : arms) {
                if (other.lastOffer > previous && other.index(priorWork) > own) {
                    return false;
                }
            }
            return true;
        }

        /** Notes the outcome of a call. */
        public void record(double gained, long spent) {
            if (gained > 0) {
                for (Arm arm : arms) {
                    arm.reward *= DISCOUNT;
                    arm.work *= DISCOUNT;
                }
            }
            reward += gained;
            work += spent;
        }

        /** The optimistic estimate of its reward for each unit of work. */
        public double index(double priorWork) {
            return (prior + reward) / (priorWork + work);
        }
    }

    /** Adds an arm with a prior reward, and the work that it has done before. */
    public Arm add(double prior, double work) {
        Arm arm = new Arm(prior, work);
        arms.add(arm);
        return arm;
    }
}
