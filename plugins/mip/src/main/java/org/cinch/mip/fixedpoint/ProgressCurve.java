package org.cinch.mip.fixedpoint;

import java.util.List;
import org.cinch.numerics.Tolerances;

/**
 * An engine's progress over time.
 *
 * @param engine the engine's name
 * @param samples the state before the first round, and after each
 */
public record ProgressCurve(String engine, List<Sample> samples) {
    /** Engines round differently, so each may end this far short of the other's fixed point. */
    private static final double ROUNDING = 1e-4;

    /**
     * The state after a round.
     *
     * @param seconds the time so far
     * @param infinite the percentage of the infinite bounds that will become finite and have done so
     * @param finite the mean percentage of their way that the bounds that move have come
     */
    public record Sample(double seconds, double infinite, double finite) {}

    /**
     * The time to reach a percentage of the finite progress, by linear interpolation; infinite if it never does. All of
     * it counts as reached only at the end, since an engine does not know sooner.
     */
    public double secondsTo(double percent) {
        Sample last = samples.get(samples.size() - 1);
        if (percent >= 100 || last.finite < percent) {
            return last.finite >= percent - ROUNDING ? last.seconds : Double.POSITIVE_INFINITY;
        }
        int round = 0;
        while (samples.get(round).finite < percent) {
            round++;
        }
        if (round == 0) {
            return 0;
        }
        Sample before = samples.get(round - 1);
        Sample after = samples.get(round);
        return before.seconds
                + (after.seconds - before.seconds) * (percent - before.finite) / (after.finite - before.finite);
    }

    /** How many times sooner than a baseline this engine reaches a percentage of the finite progress. */
    public double speedUp(ProgressCurve baseline, double percent) {
        return baseline.secondsTo(percent) / secondsTo(percent);
    }

    /**
     * Whether a rule that stops at slow progress would miss a later surge (definition 8 of the paper). Time and
     * progress both run from 0 to 100.
     *
     * @param slow a round stalls if it makes no bound finite and the curve's slope is below this
     * @param surge the stall is premature if the curve's second derivative later exceeds this
     */
    public boolean stallsPrematurely(double slow, double surge) {
        double[] slopes =
                derivative(samples.stream().mapToDouble(Sample::finite).toArray());
        double[] bends = derivative(slopes);
        boolean hasStalled = false;
        for (int round = 2; round < samples.size(); round++) {
            hasStalled |= samples.get(round).infinite == samples.get(round - 1).infinite && slopes[round] < slow;
            if (hasStalled && bends[round] > surge + Tolerances.EPSILON) {
                return true;
            }
        }
        return false;
    }

    /** Central differences of second order on the uneven grid of times, and one-sided ones at its ends. */
    private double[] derivative(double[] values) {
        int last = values.length - 1;
        double[] rates = new double[values.length];
        for (int round = 0; round <= last && last > 0; round++) {
            double back = round == 0 ? 0 : step(round);
            double ahead = round == last ? 0 : step(round + 1);
            double behind = round == 0 ? 0 : (values[round] - values[round - 1]) / back;
            double before = round == last ? 0 : (values[round + 1] - values[round]) / ahead;
            rates[round] =
                    round == 0 || round == last ? behind + before : (ahead * behind + back * before) / (back + ahead);
        }
        return rates;
    }

    private double step(int round) {
        double total = samples.get(samples.size() - 1).seconds;
        return Math.max(
                100 * (samples.get(round).seconds - samples.get(round - 1).seconds) / total, Tolerances.EPSILON);
    }
}
