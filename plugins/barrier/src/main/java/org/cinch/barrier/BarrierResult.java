package org.cinch.barrier;

/**
 * The best iterate of the interior-point method. A positive dual or reduced cost belongs to a left side or lower bound,
 * and a negative one to a right side or upper bound.
 *
 * @param dualBound the dual objective, which bounds the optimum as far as the duals are feasible
 * @param values within their bounds
 * @param reducedCosts {@code cost + Q x - duals A}
 * @param ray the proof that the status speaks of, or else empty
 * @param work deterministic, in units of about one visit to a nonzero
 */
@SuppressWarnings("ArrayRecordComponent")
public record BarrierResult(
        BarrierStatus status,
        double objective,
        double dualBound,
        double[] values,
        double[] duals,
        double[] reducedCosts,
        double[] ray,
        int iterations,
        long work) {}
