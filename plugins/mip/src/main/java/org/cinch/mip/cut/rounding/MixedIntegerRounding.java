package org.cinch.mip.cut.rounding;

import org.cinch.mip.plugin.KnapsackCuts;
import org.cinch.mip.plugin.MixedKnapsack;
import org.cinch.mip.plugin.Rounding;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Effort;

/**
 * The complemented mixed-integer rounding inequality, with a search for the divisor and for the items to complement
 * (Marchand and Wolsey 2001; Achterberg 2007, 8.2). On a tableau row, the divisor 1 gives Gomory's mixed-integer cut.
 */
public final class MixedIntegerRounding implements Rounding {
    /** With the capacity's fractional part outside these limits, the cut is too shallow or too steep to trust. */
    private static final double LEAST_FRACTION = 0.01;

    private static final double MOST_FRACTION = 0.999;
    private static final double LEAST_VIOLATION = 1e-4;
    private static final int MOST_DIVISORS = 8;
    private static final int MOST_COMPLEMENTS = 12;

    /** A later try has to be better by this factor, so that rounding errors never decide. */
    private static final double IMPROVEMENT = 1.0001;

    private final Effort effort;
    private final double[] tried = new double[MOST_DIVISORS];
    private int triedCount;
    private double bestDivisor;
    private double bestEfficacy;

    public MixedIntegerRounding(Effort effort) {
        this.effort = effort;
    }

    @Override
    public void round(MixedKnapsack knapsack, KnapsackCuts cuts) {
        bestEfficacy = 0;
        triedCount = 0;
        tryOnce(knapsack, 1);
        for (int item = 0; item < knapsack.insideCount() && triedCount < MOST_DIVISORS; item++) {
            tryOnce(knapsack, Math.abs(knapsack.weight(item)));
        }
        if (bestEfficacy == 0) {
            return;
        }
        double divisor = bestDivisor;
        for (int parts = 2; parts <= 8; parts *= 2) {
            improves(knapsack, divisor / parts);
        }
        for (int item = 0; item < Math.min(knapsack.insideCount(), MOST_COMPLEMENTS); item++) {
            if (Math.abs(knapsack.weight(item)) * knapsack.range(item) < 1e6 * bestDivisor) {
                knapsack.complement(item);
                if (!improves(knapsack, bestDivisor)) {
                    knapsack.complement(item);
                }
            }
        }
        write(knapsack, cuts);
    }

    @Override
    public boolean handlesContinuous() {
        return true;
    }

    private void tryOnce(MixedKnapsack knapsack, double divisor) {
        for (int position = 0; position < triedCount; position++) {
            if (Math.abs(tried[position] - divisor) <= Tolerances.EPSILON * divisor) {
                return;
            }
        }
        tried[triedCount++] = divisor;
        improves(knapsack, divisor);
    }

    private boolean improves(MixedKnapsack knapsack, double divisor) {
        double efficacy = efficacy(knapsack, divisor);
        if (!(efficacy > IMPROVEMENT * bestEfficacy)) {
            return false;
        }
        bestEfficacy = efficacy;
        bestDivisor = divisor;
        return true;
    }

    /** The depth of the cut in the space of the terms that are not at a bound; 0 if it is unsafe or not violated. */
    private double efficacy(MixedKnapsack knapsack, double divisor) {
        double capacity = knapsack.capacity() / divisor;
        double fraction = capacity - Math.floor(capacity);
        if (fraction < LEAST_FRACTION
                || fraction > MOST_FRACTION
                || (1 - fraction) * divisor < knapsack.uncertainty()) {
            return 0;
        }
        double continuousFactor = 1 / (divisor * (1 - fraction));
        double violation = -Math.floor(capacity) - continuousFactor * knapsack.continuousValue();
        for (int item = 0; item < knapsack.insideCount(); item++) {
            violation += rounded(knapsack.weight(item) / divisor, fraction) * knapsack.value(item);
        }
        effort.charge(5 + 2L * knapsack.insideCount());
        if (violation < LEAST_VIOLATION) {
            return 0;
        }
        double squares = continuousFactor * continuousFactor * knapsack.continuousSquares();
        for (int item = 0; item < knapsack.insideCount(); item++) {
            double coefficient = rounded(knapsack.weight(item) / divisor, fraction);
            squares += coefficient * coefficient;
        }
        effort.charge(2L * knapsack.insideCount());
        return violation / Math.sqrt(squares);
    }

    private void write(MixedKnapsack knapsack, KnapsackCuts cuts) {
        double capacity = knapsack.capacity() / bestDivisor;
        double fraction = capacity - Math.floor(capacity);
        cuts.add(
                item -> rounded(knapsack.weight(item) / bestDivisor, fraction),
                1 / (bestDivisor * (1 - fraction)),
                Math.floor(capacity));
    }

    /** A weight a few units in the last place below a whole number is that number; the ramp would magnify the error. */
    private static double rounded(double weight, double fraction) {
        double whole = Math.floor(weight + 2e-15 * Math.abs(weight));
        double excess = weight - whole - fraction;
        return excess > 1e-10 ? whole + excess / (1 - fraction) : whole;
    }
}
