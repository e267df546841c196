package org.cinch.solution;

import org.cinch.numerics.Rationals;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/** The values that the objective can take. If they are evenly spaced, a better solution is a whole step better. */
public class ObjectiveGrid {
    private static final long LARGEST_DENOMINATOR = 1_000_000;
    private static final double LARGEST_NUMERATOR = 1e13;
    private static final double LARGEST_WHOLE = 0x1p53;

    /** An LP's objective value is good for about this many steps. */
    private static final double STEPS_IN_LP = 1e9;

    /** A cost that is further than this from a whole numerator is on no grid, however large it is. */
    private static final double LARGEST_ROUNDING = 1e-2;

    /** Without a grid, an improvement counts from this share of the objective value, plus a little. */
    private static final double RELATIVE_IMPROVEMENT = 1e-9;

    private static final double ABSOLUTE_IMPROVEMENT = 1e-7;

    private final double offset;
    private final double gap;
    private final double step;
    private final double costScale;
    private final double magnitude;

    /** With a gap, that relative amount is an improvement, and there is no grid, since finding one takes rounding. */
    public ObjectiveGrid(Problem problem, double gap) {
        this.gap = gap;
        double fixedCost = problem.offset();
        double largest = 0;
        double reach = 0;
        boolean onlyIntegers = true;
        DoubleArrayList costs = new DoubleArrayList();
        for (int column = 0; column < problem.columnCount(); column++) {
            double cost = problem.cost(column);
            if (cost != 0 && problem.lower(column) == problem.upper(column)) {
                fixedCost += cost * problem.lower(column);
            } else if (cost != 0) {
                onlyIntegers &= problem.isInteger(column);
                largest = Math.max(largest, Math.abs(cost));
                costs.add(Math.abs(cost));
                double farthest = Math.max(Math.abs(problem.lower(column)), Math.abs(problem.upper(column)));
                reach += Math.abs(cost) * (Double.isFinite(farthest) ? farthest : 1);
            }
        }
        offset = fixedCost;
        magnitude = Math.abs(fixedCost) + reach;
        costScale = largest == 0 ? 1 : Math.min(1, largest);
        boolean hasUnknownCosts = problem.isModifiable() && problem.generatedCostFactor() != 0;
        step = gap > 0 || !onlyIntegers || hasUnknownCosts ? 0 : costs.isEmpty() ? 1 : commonStep(costs, largest);
    }

    /** The highest objective value that an LP may show for a point that is better than the best one. */
    public double cutoff(double best) {
        if (best == Double.POSITIVE_INFINITY) {
            return best;
        }
        double cutoff = best - (gap > 0 ? gap * Math.max(1, Math.abs(best)) : noise(best));
        if (step > 0) {
            // A solution from a start or from before a restart need not lie on this problem's grid.
            double onGrid = Math.min(1e-3 * step, 2 * noise(best));
            double nextBetter = offset + step * (Math.ceil((best - offset - onGrid) / step) - 1);
            cutoff = nextBetter + Math.min(0.5 * step, 1e-3 * step + 10 * noise(best));
        }
        return Math.min(cutoff, Math.nextDown(best));
    }

    /** Whether the values are evenly spaced. */
    public boolean hasSteps() {
        return step > 0;
    }

    /** Whether the steps are so small beside the values that an LP solver's rounding errors could hide one. */
    public boolean isFinerThanLp() {
        return step > 0 && magnitude > STEPS_IN_LP * step;
    }

    /** Raises a proved bound to the next value that the objective can take. */
    public double roundUp(double bound) {
        if (step == 0 || !Double.isFinite(bound)) {
            return bound;
        }
        return Math.max(bound, offset + step * Math.ceil((bound - offset - 10 * noise(bound)) / step - 1e-3));
    }

    /** The difference below which two objective values of this size are the same. */
    public double noise(double objective) {
        return RELATIVE_IMPROVEMENT * Math.abs(objective) + ABSOLUTE_IMPROVEMENT * costScale;
    }

    /** The greatest number of which all costs are multiples, or 0 if they have no modest common denominator. */
    private static double commonStep(DoubleArrayList costs, double largest) {
        long denominator = 1;
        for (int position = 0; position < costs.size(); position++) {
            long factor = Rationals.denominator(costs.get(position) * denominator, LARGEST_DENOMINATOR / denominator);
            double scaled = costs.get(position) * denominator * factor;
            if (factor == 0 || Math.abs(scaled - Math.rint(scaled)) > LARGEST_ROUNDING) {
                return 0;
            }
            denominator *= factor;
        }
        if (largest * denominator > (denominator == 1 ? LARGEST_WHOLE : LARGEST_NUMERATOR)) {
            return 0;
        }
        long divisor = 0;
        for (int position = 0; position < costs.size(); position++) {
            divisor = Rationals.gcd(divisor, Math.round(costs.get(position) * denominator));
        }
        return (double) divisor / denominator;
    }
}
